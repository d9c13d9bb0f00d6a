/** Holds each byte that the chip sends against the model, or learns it. */
import { duration, hex, hexBytes } from "../../formats/notation.js";
import type { Byte } from "../lines/events.js";
import type { Candidate } from "./candidate.js";
import { type Basis, SEEN } from "./knowledge.js";

/** A chip that misses one of these may send anything. One that misses another doubt still reads from its array. */
const BEYOND_THE_ARRAY = ["sequential-read-wraps", "unused-address-bits-ignored"];

export function readByte(chip: Candidate, byte: Byte): void {
  const { eeprom } = chip;
  if (eeprom.phase !== "read") {
    judgeSilence(chip, byte);
    return;
  }
  const address = eeprom.pointer;
  const expected = eeprom.send();
  if (byte.bits < 8) judgeFirstBits(chip, byte, address, expected);
  else if (chip.pointer.known) judgeCell(chip, byte, address, expected);
  else judgeRun(chip, byte);
  judgeDelay(chip, byte);
  const next = byte.ack ? "sequential-read" : "current-address-read";
  if (chip.pointer.next !== next) chip.pointer = { ...chip.pointer, next };
  if (chip.pointer.known && eeprom.pointer === 0) chip.doubtPointer("sequential-read-wraps");
  if (byte.ack !== false) return;
  eeprom.hostAnswers(false);
  chip.command = { state: "own", silence: "nack-ends-read" };
}

const shown = ({ unresolved, value }: Byte) => (unresolved ? "x" : hex(value));
const unlike = (due: number, byte: Byte) => ({
  expected: hex(due),
  actual: shown(byte),
  wrongBits: byte.unresolved ? 0 : due ^ byte.value,
});

function judgeSilence(chip: Candidate, byte: Byte): void {
  if (byte.bits < 8) return;
  const requirement = chip.command.silence ?? "unaddressed-stays-silent";
  if (byte.value === 0xff && !byte.unresolved) chip.borneOut.push(requirement);
  else {
    const message = "The chip drove SDA while it had nothing to send.";
    chip.deviation = { requirement, at: byte.at, message, ...unlike(0xff, byte) };
    chip.setPointer(false);
  }
}

function judgeCell(chip: Candidate, byte: Byte, address: number, expected: number): void {
  const { knowledge, pointer } = chip;
  const { next, doubts, astray } = pointer;
  const { rules } = chip.setting;
  const basis = knowledge.basis(address);
  const fitsElsewhere = doubts.length > 0 && chip.extendRun(byte.unresolved ? undefined : byte.value, next);
  if (doubts.length > 0 && !fitsElsewhere) chip.run = undefined;
  if (basis === undefined) {
    if (!byte.unresolved && !astray) learn(chip, address, byte.value, byte.at, rules.weakest(SEEN, ...doubts));
    return;
  }
  chip.predicted = true;
  const restsOn = basis === SEEN ? [] : [basis];
  if (byte.value === expected && !byte.unresolved) {
    if (astray) return;
    chip.borneOut.push(next, ...restsOn, ...doubts);
    if (doubts.length === 0 && basis !== SEEN) learn(chip, address, expected, byte.at);
    return;
  }
  const excuses = doubts.filter((id) => fitsElsewhere || BEYOND_THE_ARRAY.includes(id));
  const cellIsSuspect = basis !== SEEN && (next === "random-read" || next === "sequential-read");
  const requirement = rules.weakest(
    astray ?? (cellIsSuspect ? basis : (excuses.at(-1) ?? next)),
    ...excuses,
    ...restsOn,
  );
  const message = `The chip sent ${shown(byte)} for address ${hex(address)}, which ${holds(basis)} ${hex(expected)}.`;
  chip.deviation = { requirement, at: byte.at, message, ...unlike(expected, byte) };
  const firm = rules.level(requirement) === "must";
  if (firm || requirement !== basis) chip.pointer = { ...pointer, astray: requirement };
  if (firm || requirement === basis) knowledge.forget([address]);
}

const holds = (basis: Basis) => (basis === SEEN ? "was known to hold" : "should hold");

/** Learning a cell may leave no place for bytes that were read earlier, from an address that was not known. */
export function learn(chip: Candidate, address: number, value: number, at: number, basis: Basis = SEEN): void {
  const misfit = chip.knowledge.learn(address, value, basis);
  if (!misfit) return;
  const wraps = misfit.mayFailToWrap && misfit.mayPassTheEnd(chip.knowledge.certain);
  chip.deviation = {
    requirement: wraps ? "sequential-read-wraps" : misfit.requirement,
    at,
    message: `With ${hex(value)} at ${hex(address)}, the array has no place left for bytes that the chip sent earlier.`,
    expected: `${hexBytes(misfit.tail())} somewhere in the array`,
    actual: "nowhere",
  };
}

function judgeRun(chip: Candidate, byte: Byte): void {
  const { knowledge, pointer } = chip;
  if (pointer.astray || chip.setting.emulated) return;
  const fits = chip.extendRun(byte.unresolved ? undefined : byte.value, pointer.next);
  chip.predicted = Boolean(chip.run?.lapped) || knowledge.complete;
  if (fits) {
    if (chip.predicted) chip.borneOut.push(pointer.next);
    return;
  }
  const requirement = chip.run?.mayPassTheEnd(knowledge.certain) ? "sequential-read-wraps" : pointer.next;
  const message = `The chip sent ${shown(byte)}, which fits no place in the array that its pointer could be at.`;
  chip.deviation = { requirement, at: byte.at, message, expected: "the array's next byte", actual: shown(byte) };
  chip.run = undefined;
  chip.pointer = { ...pointer, astray: requirement };
}

/** The host can break into a read only at a 1, so SDA cannot move during a 0 unless the chip moves it. */
function judgeFirstBits(chip: Candidate, byte: Byte, address: number, expected: number): void {
  const { known, doubts, astray, next } = chip.pointer;
  if (!known || astray || doubts.length > 0 || chip.knowledge.certain(address) === undefined) return;
  const binary = (value: number) => value.toString(2).padStart(8, "0");
  const [wanted, sent] = [binary(expected), binary(byte.value).slice(0, byte.bits)];
  if (!wanted.startsWith(sent)) {
    const message = `The chip began to send ${sent} for address ${hex(address)}, which holds ${wanted}.`;
    chip.deviation = { requirement: next, at: byte.at, message, expected: wanted.slice(0, byte.bits), actual: sent };
  } else if (byte.brokenAt !== undefined && wanted[byte.bits] === "0") {
    const message = `SDA was high during a clock pulse in which the chip had to send a 0 of address ${hex(address)}.`;
    const requirement = "sda-changes-while-scl-low";
    chip.deviation = { requirement, at: byte.brokenAt, message, expected: "SDA low", actual: "SDA changed" };
  }
}

function judgeDelay(chip: Candidate, { delay, delayAt }: Byte): void {
  const { rules } = chip.setting;
  const requirement = "output-valid-time";
  const limit = rules.limit(requirement);
  if (limit === undefined || delay === 0 || !rules.showsDelays) return;
  if (delay + rules.resolution <= limit) chip.borneOut.push(requirement);
  if (!rules.surelyOver(delay, limit)) return;
  const [expected, actual] = [`at most ${duration(limit)}`, duration(Math.round(delay))];
  chip.deviation ??= {
    requirement,
    at: delayAt,
    message: `The chip's bit came ${actual} after the fall of SCL, where ${rules.symbol(requirement)} is ${expected}.`,
    expected,
    actual,
  };
}
