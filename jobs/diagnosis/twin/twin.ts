/** The twin: a chip built from the answers, which is sent what the emulator was sent. */
import { around, combined } from "../../../generators/faults/fault.js";
import { modelParameters } from "../../../generators/parameters.js";
import { Chip } from "../../../model/chip.js";
import type { Bit, Device } from "../../../model/device.js";
import { Inputs } from "../../../model/inputs.js";
import { Logic } from "../../../model/logic.js";
import type { ChipParameters } from "../../../model/parameters.js";
import { TwoWire } from "../../../model/two-wire.js";
import { selectPins } from "../../../specs/addressing.js";
import { longest, ownAddresses, restingLevels } from "../../../specs/lookup.js";
import type { PinLevel, Spec } from "../../../specs/spec.js";
import { TwinEeprom, type Upcoming } from "./eeprom.js";
import { type Answer, type Habits, habitsOf, type Phase, type Place } from "./habits.js";

/** An emulator that does not claim timing may count in coarser steps than nanoseconds. */
const COARSE = 5000;

/** The spec's own answer to which control bytes are acknowledged. */
export const addressingOf = (spec: Spec): Required<Pick<Habits, "controls" | "flips">> => ({
  controls: new Set(ownAddresses(spec).flatMap((address) => [2 * address, 2 * address + 1])),
  flips: Object.fromEntries(selectPins(spec).map((pin) => [pin, 128 >> spec.address.bits.indexOf(pin)])),
});

export class TwinWire extends TwoWire {
  declare eeprom: TwinEeprom;
  private answer = false;
  private doubted = false;

  /** The phase that the clock is in, unless SDA is the chip's to drive in it. */
  get phase(): Phase | undefined {
    const { state, rises } = this;
    if (state === "idle") return this.eeprom.ended;
    if (state === "transmit") return rises === 9 ? "answer" : undefined;
    return rises === 9 ? undefined : rises === 8 ? "eighth" : state;
  }

  override start(): void {
    const habit = this.eeprom.habits[`START ${this.place}` as "START inside"];
    // A read after the word address is part of every random read, and works.
    if (habit === "unknown" && this.place === "addressed") this.doubted = true;
    else this.eeprom.lost ||= habit === "unknown";
    // One that takes its bit as SCL falls finds SDA low.
    if (habit === "missed-low" && this.state !== "transmit") this.shift &= 0xfe;
    if (!habit?.startsWith("missed")) super.start();
    if (habit === "lost") this.state = "idle";
  }

  override stop(): void {
    const habit = this.eeprom.habits[`STOP ${this.place}` as "STOP inside"];
    this.eeprom.lost ||= habit === "unknown";
    if (!habit) {
      super.stop();
      if (this.eeprom.habits.listensAfterStop) Object.assign(this, { state: "control", rises: 0 });
    }
  }

  override nextByte(): void {
    const refused = this.state === "control" && this.eeprom.phase === "idle";
    super.nextByte();
    if (refused && this.eeprom.habits.listensAfterRefusal) this.state = "control";
  }

  override rise(sda: Bit): void {
    super.rise(sda);
    if (this.doubted && this.rises === 8) [this.eeprom.lost, this.doubted] = [this.eeprom.lost || sda === 0, false];
    if (this.state === "receive" && this.rises <= 8) this.eeprom.takeBit(this.rises, this.shift);
    if (this.eeprom.habits.eager && this.state !== "idle" && this.rises === 8) this.answer = super.acknowledge();
  }

  override acknowledge(): boolean {
    return this.eeprom.habits.eager ? this.answer : super.acknowledge();
  }

  /** A START or a STOP takes one rise of SCL itself. */
  private get place(): Place | "new" | "idle" {
    const { state, rises } = this;
    if (state === "idle") return this.eeprom.ended;
    if (state === "transmit") return rises === 9 ? "answer" : rises === 8 ? "last-sent" : "sending";
    if (rises === 8) return "last-bit";
    if (state === "control") return "control";
    if (rises > 1 && rises < 8) return "inside";
    return this.eeprom.bytesReceived === 0 ? "called" : this.eeprom.buffer.size > 0 ? "written" : "addressed";
  }
}

type Plain = { rests: [string, PinLevel][]; addressing: ReturnType<typeof addressingOf> } & {
  [Pace in NonNullable<Answer["pace"]>]?: ChipParameters;
};

/** Cached per spec: a fit makes thousands of twins. */
const plain = new WeakMap<Spec, Plain>();

export class Twin {
  readonly habits: Habits;
  private readonly parameters: ChipParameters;
  private readonly recipe;
  private readonly plain: Plain;
  private readonly lesser = new Map<string, Twin>();

  constructor(
    readonly spec: Spec,
    readonly device: Pick<Device, "level" | "claims">,
    readonly answers: readonly Answer[] = [],
  ) {
    this.habits = habitsOf(answers);
    const timed = device.claims.has("timing");
    this.recipe = combined(answers);
    const pace = timed ? (this.recipe.pace ?? "typical") : "untimed";
    const known = plain.get(spec) ?? { rests: Object.entries(restingLevels(spec)), addressing: addressingOf(spec) };
    const usual = known[pace] ?? modelParameters(spec, { pace });
    this.plain = Object.assign(known, { [pace]: usual });
    plain.set(spec, known);
    const copy = answers.some(({ change }) => change) ? structuredClone(usual) : usual;
    const grades = copy.grades.map((grade) => ({ ...grade })) as ChipParameters["grades"];
    this.parameters = { ...copy, grades, points: { ...copy.points, ...this.recipe.outcomes } };
    const { size = spec.memory.size, addressBytes = spec.memory.addressBytes, pageSize, writeTime } = this.habits;
    if (size !== spec.memory.size || addressBytes !== spec.memory.addressBytes) {
      const blockMask = Math.max(0, size / 256 ** addressBytes - 1);
      Object.assign(this.parameters, { size, addressBytes, blockMask, preset: undefined });
    }
    if (pageSize) Object.assign(this.parameters, { pageSize });
    const limit = longest(spec, "write-cycle-time");
    for (const grade of this.parameters.grades) grade.writeCycle = writeTime ?? (limit && limit + (timed ? 0 : COARSE));
    this.recipe.change?.(this.parameters);
  }

  with(answer: Answer): Twin {
    const { spec, device, answers } = this;
    return new Twin(spec, device, [...answers.filter(({ question }) => question !== answer.question), answer]);
  }

  /** The same twin for the same answers, so that what it has replied is not worked out twice. */
  without(unwanted: (answer: Answer) => unknown): Twin {
    const key = this.answers.map((answer) => Number(!unwanted(answer))).join("");
    if (!key.includes("0")) return this;
    const kept = this.answers.filter((_, place) => key[place] === "1");
    if (!this.lesser.has(key)) this.lesser.set(key, new Twin(this.spec, this.device, kept));
    return this.lesser.get(key) as Twin;
  }

  newPart(upcoming: Upcoming): { chip: Chip; eeprom: TwinEeprom; twoWire: TwinWire } {
    const { parameters, habits, device } = this;
    const isOwn = (control: number) => Inputs.prototype.selects.call(eeprom.inputs, control);
    const eeprom: TwinEeprom = new TwinEeprom(parameters, habits, upcoming, isOwn);
    const twoWire = new TwinWire(eeprom);
    const logic = new Logic(eeprom, twoWire);
    const chip = new Chip(parameters, logic);
    for (const [pin, level] of this.plain.rests) {
      if (device.claims.has(pin) && !habits.inert?.includes(pin)) continue;
      eeprom.set(pin, level === "open" ? "z" : level);
    }
    if (habits.controls || habits.flips) {
      const { controls, flips } = { ...this.plain.addressing, ...habits };
      const flip = (control: number, [pin, bits]: [string, number]) =>
        eeprom.inputs.levels[pin] === 1 ? control ^ bits : control;
      around(eeprom.inputs, "selects", (_, control) => controls.has(Object.entries(flips).reduce(flip, control)));
    }
    if (habits.latches) {
      let first: Inputs["levels"] | undefined;
      around(eeprom.inputs, "selects", (selects, control) => {
        const { levels } = eeprom.inputs;
        first ??= { ...levels };
        eeprom.inputs.levels = first;
        const selected = selects(control);
        eeprom.inputs.levels = levels;
        return selected;
      });
    }
    if (habits.hearsHost) {
      around(logic, "sdaEdge", (edge, level, at) => {
        const [held, before] = [logic.output.levelAt(at), `${twoWire.state} ${twoWire.rises}`];
        if (logic.scl === 0 || logic.streaming || held === 1) return edge(level, at);
        logic.output.level = 1;
        edge(level, at);
        if (`${twoWire.state} ${twoWire.rises}` === before) logic.output.level = 0;
      });
    }
    this.recipe.wrap?.({ chip, logic, eeprom, twoWire, stream: logic.stream });
    return { chip, eeprom, twoWire };
  }
}
