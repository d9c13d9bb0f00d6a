/** Holds a host to the spec while it drives a model, with the checks that a capture gets. */
import { FLOATING, withLevel } from "../../formats/capture/capture.js";
import type { Bit, PinValue } from "../../model/device.js";
import type { Eeprom } from "../../model/eeprom.js";
import { gradeAtSupply, inputPins } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { Findings } from "../findings.js";
import type { LineEvent } from "../lines/events.js";
import type { Finding } from "../result.js";
import { Rules } from "../rules.js";
import type { Intent } from "../transfers.js";
import { Host } from "./host.js";
import { judgeGauges } from "./limits.js";

export type Mistake = Omit<Finding, "by" | "severity">;

export class LiveHost {
  private readonly pins: string[];
  private levels = 0;
  private checks: ReturnType<LiveHost["begin"]>;
  /** Made at a supply of another speed grade. */
  private earlier: Mistake[] = [];

  /** At byte level the edges are made up, so no time of theirs is judged. */
  constructor(
    private readonly spec: Spec,
    private readonly eeprom: Eeprom,
    private readonly level: "pins" | "bytes",
  ) {
    this.pins = ["scl", "sda", "vcc", ...inputPins(spec).map(({ id }) => id)];
    const resting: Record<string, PinValue> = { scl: 1, sda: 1, vcc: 1, vclk: 0 };
    for (const pin of this.pins) this.put(pin, resting[pin] ?? "z");
    this.checks = this.begin(eeprom.inputs.vcc, 0);
  }

  /** One entry for each rule that was broken, in the order of time. */
  mistakes(now: number): Mistake[] {
    const { filter, host, findings } = this.checks;
    filter.settle(now);
    const soFar = findings.copy();
    judgeGauges(host.gauges, host.rules, soFar);
    host.writes.retries.conclude(now, soFar);
    const all = soFar.list().sort((a, b) => a.at - b.at);
    return [...this.earlier, ...all.map(({ by: _, severity: __, ...mistake }) => mistake)];
  }

  /** What the transfers from now on are for, which the bus does not show of one that is refused. */
  announce(intent: Intent | undefined): void {
    this.checks.host.intent = intent;
  }

  lines(scl: Bit, sda: Bit, at: number): void {
    this.levels = withLevel(withLevel(this.levels, 0, scl), 1, sda);
    this.checks.filter.sink(at, this.levels);
  }

  set(name: string, value: PinValue, at: number): void {
    this.put(name, value);
    this.checks.filter.sink(at, this.levels);
    const supply = name === "vcc" && Number(value);
    if (!supply || this.rangeOf(supply) === this.checks.range) return;
    this.checks.filter.flush();
    this.earlier = this.mistakes(at);
    this.checks = this.begin(supply, at);
  }

  /** The edges of a START (0) or a STOP (1). */
  condition(to: Bit, at: number): void {
    const from = to ? 0 : 1;
    this.lines(0, from, at);
    this.lines(1, from, at);
    this.lines(1, to, at);
  }

  /** The edges of a byte and its answer. */
  byte(value: number, ack: boolean, at: number): void {
    for (let place = 7; place >= -1; place--) {
      const bit = (place < 0 ? !ack : (value >> place) & 1) ? 1 : 0;
      for (const scl of [0, 1, 0] as const) this.lines(scl, bit, at);
    }
  }

  private begin(supply: number, at: number) {
    const rules = new Rules(this.spec, 0, supply, this.level);
    const findings = new Findings(rules, false);
    const host = new Host(rules, findings);
    // Events come late through the spike filter, so they are held to the pins as they then were.
    const inputs = this.eeprom.inputs.clone();
    const chip = {
      selects: (control: number) => inputs.selects(control),
      protects: (address: number) => !inputs.allowsWrite(address, this.eeprom.cells.fuse),
      pointer: undefined,
    };
    const hear = (event: LineEvent) => {
      if (event.kind === "pin") inputs.set(event.name, event.value);
      // The supply is known, so a dark bus is only a slow host.
      if (event.kind !== "dark") host.hear(event, chip);
    };
    const { filter } = host.stretch(hear, { pins: this.pins });
    filter.sink(at, this.levels);
    return { findings, host, filter, range: this.rangeOf(supply) };
  }

  /** Two supplies in one range have the same limits, and both allow writes or neither does. */
  private rangeOf(supply: number): string {
    return `${gradeAtSupply(this.spec, supply)?.id} ${supply < this.eeprom.parameters.lockout}`;
  }

  private put(name: string, value: PinValue): void {
    this.levels = withLevel(this.levels, this.pins.indexOf(name), value === "z" ? FLOATING : Math.sign(value));
  }
}
