/** Transmit-Only mode: the model says which bit each pulse of VCLK brings, and the sample after it shows which came. */

import { duration, hex } from "../../formats/notation.js";
import type { ModeEvent } from "../../model/parameters.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { PinChange, Sample } from "../lines/events.js";
import type { Candidate, Setting, StreamBit } from "./candidate.js";
import { SEEN } from "./knowledge.js";
import { learn } from "./reads.js";

const NULL_BIT = 8;
/** A chip that streams again after this long may have a timer, which is a lesser fault than a wrong count. */
const SHORTEST_TIMEOUT_NS = 1e9;

/** An emulator may give each null bit another level. In a capture, its one level is what shows the framing. */
const nullBitIsFree = ({ emulated, choices }: Setting) => emulated && choices.isOpen("null-bit");

/** Tells the modes of an event on the two-wire bus. */
export function leaveStream(chip: Candidate, event: ModeEvent, at: number): void {
  const { logic } = chip;
  const wasStreaming = logic.streaming;
  logic.signal(event, at);
  chip.sclFellAt = at;
  if (!wasStreaming || logic.streaming) return;
  chip.endRun();
  chip.streamBit = undefined;
  chip.readiness ??= { requirement: "scl-fall-ends-transmit-only", until: Number.POSITIVE_INFINITY };
}

export function vclkRise(chip: Candidate, change: PinChange): Candidate[] | undefined {
  if (meetsOpenPoint(chip, change)) return chip.fork((copy) => pulse(copy, change));
  pulse(chip, change);
  return undefined;
}

/** Few pulses do, and a fork for each of the others would be most of the referee's work. */
function meetsOpenPoint({ logic, settled, setting }: Candidate, { scl }: PinChange): boolean {
  const { exits, counts } = logic.modes;
  const counted = exits.findIndex(({ on }) => on === "vclk-pulse");
  if (counted >= 0 && (counts[counted] as number) + 1 === exits[counted]?.count) return true;
  if (counted >= 0 && scl === 0 && !settled["pulses-while-scl-low"]) return true;
  if (!logic.streaming) return false;
  if (logic.stream.bit === NULL_BIT && !settled["null-bit"] && !nullBitIsFree(setting)) return true;
  return !settled["pointer-after-streaming"] && setting.choices.isOpen("pointer-after-streaming");
}

function pulse(chip: Candidate, { at, scl }: PinChange): void {
  const { logic } = chip;
  const wasStreaming = logic.streaming;
  const { address, bit } = logic.stream;
  logic.scl = scl;
  logic.set("vclk", 1, at);
  chip.streamBit = undefined;
  if (!logic.streaming) return;
  const level = logic.output.levelAt(Number.POSITIVE_INFINITY);
  if (wasStreaming) chip.streamBit = { address, bit, level };
  else {
    chip.endRun();
    chip.command = { state: "none" };
    chip.stream = { ...chip.stream, known: true, next: "recovery-to-transmit-only" };
    // The first bit may come on this very edge.
    if (logic.stream.bit === 1) chip.streamBit = { address: logic.stream.address, bit: 0, level };
  }
  const outcome = logic.parameters.points["pointer-after-streaming"];
  const known = outcome === "first-address" || (outcome === "follows-stream" && chip.stream.known);
  if (chip.streamBit && chip.streamBit.bit >= 0) {
    chip.pointer = { known, next: "current-address-read", doubts: known ? ["pointer-after-streaming"] : [] };
  }
}

export function judgeSample(chip: Candidate, sample: Sample): void {
  const { logic, streamBit, stream } = chip;
  chip.streamBit = undefined;
  if (!stream.judged) return;
  if (streamBit && streamBit.bit >= 0 && streamBit.bit < NULL_BIT) dataBit(chip, sample, streamBit);
  else if (streamBit?.bit === NULL_BIT) {
    if (!nullBitIsFree(chip.setting)) judgeLevel(chip, sample, streamBit.level, "stream-format", "a null bit");
  } else if (streamBit) judgeLevel(chip, sample, 1, "stream-synchronises", "a synchronising pulse");
  else if (!logic.streaming && logic.parameters.transitions.length > 0) {
    const timedOut = logic.modes.exits.length > 0 && sample.at - chip.sclFellAt > SHORTEST_TIMEOUT_NS;
    const requirement =
      timedOut && sample.level === 0 ? "recovery-counts-pulses" : (`${logic.modes.mode}-holds` as const);
    judgeLevel(chip, sample, 1, requirement, "a pulse of VCLK outside Transmit-Only mode");
  }
  if (streamBit && !chip.deviation) judgeDelay(chip, sample);
}

function judgeLevel(
  chip: Candidate,
  { at, level }: Sample,
  expected: number,
  requirement: RequirementId,
  when: string,
): void {
  if (level === expected) chip.borneOut.push(requirement);
  else if (level !== undefined) {
    const [wanted, actual] = [expected ? "high" : "low", level ? "high" : "low"];
    loseStream(chip, { requirement, at, message: `SDA was ${actual} during ${when}.`, expected: wanted, actual });
  }
}

function dataBit(chip: Candidate, sample: Sample, { address, bit, level }: StreamBit): void {
  const { knowledge, stream } = chip;
  const basis = stream.known ? knowledge.basis(address) : undefined;
  chip.streamByte = (bit === 0 ? 1 : chip.streamByte) * 2 + (sample.level ?? Number.NaN);
  const requirement = basis && basis !== SEEN ? chip.setting.rules.weakest(stream.next, basis) : stream.next;
  if (basis && sample.level === 1 - level) {
    const when = `bit ${7 - bit} of address ${hex(address)}, which holds ${hex(chip.eeprom.contents[address] ?? 0)}`;
    judgeLevel(chip, sample, level, requirement, `the stream's ${when}`);
    return;
  }
  if (bit < NULL_BIT - 1) return;
  const byte = Number.isNaN(chip.streamByte) ? undefined : chip.streamByte & 0xff;
  chip.streamed = byte !== undefined;
  if (!stream.known) placeByte(chip, sample.at, byte);
  else if (byte !== undefined && basis) {
    chip.predicted = true;
    chip.borneOut.push(requirement);
  } else if (byte !== undefined) learn(chip, address, byte, sample.at);
  const next = stream.known && address === chip.eeprom.parameters.size - 1 ? "stream-wraps" : "stream-format";
  if (next !== stream.next) chip.stream = { ...chip.stream, next };
}

function placeByte(chip: Candidate, at: number, byte: number | undefined): void {
  const fits = chip.extendRun(byte, "stream-format");
  const lapped = Boolean(chip.run?.lapped);
  const requirement = lapped ? "stream-wraps" : "stream-format";
  chip.predicted = byte !== undefined && (lapped || chip.knowledge.complete);
  if (fits && chip.predicted) chip.borneOut.push(requirement);
  if (fits) return;
  const expected = lapped ? "the same bytes as in the frame before" : "the array's next byte";
  const message = "No start address and no framing of its bits make the stream that of the array.";
  loseStream(chip, { requirement, at, message, expected, actual: hex(byte ?? 0) });
}

export function forgetPlace(chip: Candidate): void {
  if (!chip.logic.streaming) return;
  chip.stream = { ...chip.stream, known: false, next: "stream-format" };
  chip.streamByte = Number.NaN;
  chip.run = undefined;
  chip.knowledge.forget();
}

/** Nothing tells how a broken stream goes on, so it is judged again only after a power cycle. */
function loseStream(chip: Candidate, deviation: Candidate["deviation"]): void {
  chip.deviation = deviation;
  chip.run = undefined;
  chip.stream = { ...chip.stream, judged: false };
  chip.knowledge.forget();
}

function judgeDelay(chip: Candidate, { at, delay, afterFall }: Sample): void {
  const { rules } = chip.setting;
  const role = "vclk-output-valid-time";
  const limit = rules.limit(role);
  if (limit === undefined || delay === undefined || !(rules.showsDelays || afterFall)) return;
  if (delay + rules.resolution <= limit)
    chip.borneOut.push(role, ...(afterFall ? [] : (["stream-on-rising-edge"] as const)));
  if (!rules.surelyOver(delay, limit)) return;
  const [expected, actual] = [`at most ${duration(limit)}`, duration(Math.round(delay))];
  chip.deviation = {
    requirement: afterFall ? "stream-on-rising-edge" : role,
    at,
    message: `The stream's bit came ${actual} after the rise of VCLK, where ${rules.symbol(role)} is ${expected}.`,
    expected,
    actual,
  };
}
