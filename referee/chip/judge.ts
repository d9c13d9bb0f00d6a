/**
 * Follows every state that a correct chip could be in. An event rules out the candidates that would have answered
 * otherwise, and the chip is at fault only when it rules out all of them.
 */
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Findings } from "../findings.js";
import type { Byte, LineEvent, PinChange } from "../lines/events.js";
import type { Candidate, Setting } from "./candidate.js";
import { controlByte, hostByte, start, stop } from "./commands.js";
import { merge } from "./merge.js";
import { type Beginning, brownOut, firstCandidates, powerDown, powerUp } from "./power.js";
import { readByte } from "./reads.js";
import { forgetPlace, judgeSample, leaveStream, vclkRise } from "./stream.js";
import { protectionChanges } from "./writes.js";

const MANY = 8;
const CROWD = 64;
/** In pulses of VCLK. */
const LONG_SILENCE = 256;

const deviates = ({ deviation }: Candidate) => deviation !== undefined;

export class Judge {
  /** How many answers bore out each requirement. */
  readonly checks = new Map<string, number>();
  bytesChecked = 0;
  bytesStreamed = 0;
  private candidates: Candidate[];
  private crowdedFor = 0;
  /** By control byte, until a pin changes. All candidates have the same pins. */
  private selected: boolean[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly findings: Pick<Findings, "add">,
    beginning: Beginning,
  ) {
    this.candidates = firstCandidates(setting, beginning);
  }

  /** The outcomes of open points on which all candidates agree, as `point outcome`. */
  get outcomes(): string[] {
    return this.common(({ outcomes }) => outcomes);
  }

  /** Where the next read starts, if that is known. */
  get pointer(): number | undefined {
    return this.common(({ pointer, eeprom }) => (pointer.known ? [eeprom.pointer] : []))[0];
  }

  /** Whether a correct chip may be sending the bytes of a read. */
  get sending(): boolean {
    return this.candidates.some(({ eeprom, command }) => eeprom.phase === "read" || command.state === "unjudged");
  }

  get streaming(): boolean {
    return this.candidates.some(({ logic }) => logic.streaming);
  }

  /** The requirement that keeps the chip silent in the rest of this command. */
  get silence(): RequirementId | undefined {
    return this.candidates[0]?.command.silence;
  }

  /** After a gap in the recording, in which anything may have happened. What was proved before it stands. */
  restart(beginning: Omit<Beginning, "history" | "image">): void {
    const { outcomes } = this;
    this.candidates = firstCandidates(this.setting, { ...beginning, history: "unknown" });
    for (const chip of this.candidates) chip.outcomes = [...new Set([...outcomes, ...chip.outcomes])];
    this.selected = [];
  }

  selects(control: number): boolean {
    const { inputs } = (this.candidates[0] as Candidate).eeprom;
    this.selected[control] ??= inputs.vcc > 0 && inputs.selects(control);
    return this.selected[control];
  }

  /** Whether the pins, the supply or the fuse keep every candidate from writing here. */
  protects(address: number): boolean {
    return this.candidates.every(({ eeprom }) => !eeprom.inputs.allowsWrite(address, eeprom.cells.fuse));
  }

  take(event: LineEvent): void {
    if (event.kind === "fall" && !this.setting.rules.spec.modes) return;
    if (event.kind === "pin" && event.name !== "vclk") this.selected = [];
    const own = event.kind === "byte" && event.index === 0 && this.selects(event.value);
    const before = this.candidates.length;
    const after = this.stepAll(event, own);
    this.candidates = after.some(deviates) ? this.survivors(after) : after;
    if (!this.setting.emulated) this.countChecks();
    if (event.kind === "sample") this.thinOut();
    // Comparing costs time, so it waits for the events that wipe out differences: a new address, the end of a stream.
    const addressed = event.kind === "byte" && event.ack && event.index < 3;
    const mayCoincide = after.length > before || addressed || (event.kind === "fall" && before > MANY);
    if (mayCoincide && this.candidates.length > 1) this.candidates = merge(this.candidates);
  }

  private stepAll(event: LineEvent, own: boolean): Candidate[] {
    const { candidates } = this;
    // Most events fork no candidate, and then the list stays as it is.
    let after: Candidate[] | undefined;
    for (let place = 0; place < candidates.length; place++) {
      const chip = candidates[place] as Candidate;
      this.setting.choices.made = chip.settled;
      if (chip.borneOut.length > 0) chip.borneOut = [];
      chip.deviation = undefined;
      chip.predicted = chip.streamed = false;
      const forks = step(chip, event, own);
      if (forks) after ??= candidates.slice(0, place);
      after?.push(...(forks ?? [chip]));
    }
    return after ?? candidates;
  }

  /** An answer bears a requirement out only if it does so for every candidate. */
  private countChecks(): void {
    const { candidates, checks } = this;
    const { borneOut, predicted, streamed } = candidates[0] as Candidate;
    if (predicted && candidates.every((chip) => chip.predicted)) this.bytesChecked++;
    if (streamed && candidates.every((chip) => chip.streamed)) this.bytesStreamed++;
    if (borneOut.length === 0) return;
    for (const id of this.common((chip) => chip.borneOut)) checks.set(id, (checks.get(id) ?? 0) + 1);
  }

  /** A long silence fits a blank array at every place in the stream, and following them all would be slow. */
  private thinOut(): void {
    this.crowdedFor = this.candidates.length > CROWD ? this.crowdedFor + 1 : 0;
    if (this.crowdedFor < LONG_SILENCE) return;
    this.crowdedFor = 0;
    for (const chip of this.candidates) forgetPlace(chip);
    this.candidates = merge(this.candidates);
  }

  /** With none left, those that the mildest finding explains go on, each having recovered from it. */
  private survivors(candidates: Candidate[]): Candidate[] {
    const correct = candidates.filter(({ deviation }) => !deviation);
    const [first, ...others] = candidates.flatMap(({ deviation }) => deviation ?? []);
    // A chip that misses a `should` may answer by chance as another candidate has to, and is not held to that one.
    for (const { deviation, knowledge } of candidates) {
      if (!deviation || this.setting.rules.level(deviation.requirement) !== "should") continue;
      for (const chip of correct) chip.knowledge.doubtAgainst(knowledge, deviation.requirement);
    }
    if (correct.length > 0 || !first) return correct;
    const mildest = this.setting.rules.weakest(first.requirement, ...others.map(({ requirement }) => requirement));
    const blamed = candidates.filter(({ deviation }) => deviation?.requirement === mildest);
    this.findings.add("chip", blamed[0]?.deviation ?? first);
    return blamed;
  }

  private common<T>(of: (chip: Candidate) => readonly T[]): T[] {
    const { candidates } = this;
    const shared = (item: T, index: number, items: readonly T[]) =>
      items.indexOf(item) === index && candidates.every((chip) => of(chip).includes(item));
    return of(candidates[0] as Candidate).filter(shared);
  }
}

/** Returns the candidates that follow, unless that is just this one. */
function step(chip: Candidate, event: LineEvent, own: boolean): Candidate[] | undefined {
  if (event.kind === "pin") return pinChange(chip, event);
  if (chip.eeprom.inputs.vcc === 0) return undefined;
  if (event.kind === "byte") return byte(chip, event, own);
  if (event.kind === "stop") return stop(chip, event.at);
  if (event.kind === "dark") return [chip, ...powerDown(chip.clone(), event.at).flatMap(powerUp)];
  if (event.kind === "brown-out") return brownOut(chip, event.at);
  if (event.kind === "sample") judgeSample(chip, event);
  else if (event.kind === "start") start(chip, event.at);
  else leaveStream(chip, "scl-fall", event.at);
  return undefined;
}

function byte(chip: Candidate, event: Byte, own: boolean): Candidate[] | undefined {
  const { state } = chip.command;
  if (state === "none" || state === "unjudged" || (state === "foreign" && !chip.setting.alone)) return undefined;
  if (event.read) readByte(chip, event);
  else if (event.unresolved) chip.loseTrack();
  else if (event.bits === 7 && event.rising !== undefined) return lastBitTakenOrNot(chip, event, event.rising);
  else return event.index === 0 ? controlByte(chip, event, own) : hostByte(chip, event);
  return undefined;
}

/** A chip may act on a byte at the eighth rise of SCL, before a START or STOP shows that clock to be none of its bits. */
function lastBitTakenOrNot(chip: Candidate, cut: Byte, bit: number): Candidate[] {
  const [taker, whole] = [chip.clone(), { ...cut, bits: 8, value: cut.value | bit }];
  if (cut.index > 0) return [...hostByte(chip, cut), ...hostByte(taker, whole)];
  return [...controlByte(chip, cut, false), ...controlByte(taker, whole, taker.eeprom.inputs.selects(whole.value))];
}

function pinChange(chip: Candidate, change: PinChange): Candidate[] | undefined {
  const { name, value, at } = change;
  const { eeprom, setting } = chip;
  if (name === "vcc") {
    const chips = value === 0 ? powerDown(chip, at) : [chip];
    for (const each of chips) each.logic.set(name, value, at);
    return value === 0 ? chips : powerUp(chip);
  }
  eeprom.advanceTo(at);
  if (setting.rules.spec.writeProtect?.pins.includes(name)) protectionChanges(chip, change);
  if (name === "vclk" && value === 1 && eeprom.inputs.vcc > 0) return vclkRise(chip, change);
  eeprom.set(name, value);
  return undefined;
}
