/** Conditions, and the chip's answers to the host's bytes. Each step returns the candidates that follow from one. */

import { duration, hex, roughDuration } from "../../formats/notation.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { hasWriteCycle } from "../../specs/lookup.js";
import type { Byte } from "../lines/events.js";
import type { Candidate } from "./candidate.js";
import { leaveStream } from "./stream.js";
import { endArrivals, noteArrival } from "./unbuffered.js";
import { discardData, endWrite, protectionBasis } from "./writes.js";

export function start(chip: Candidate, at: number): void {
  chip.eeprom.advanceTo(at);
  if (chip.eeprom.phase === "data" && chip.eeprom.buffer.size > 0) {
    if (chip.eeprom.parameters.unbuffered) endArrivals(chip, chip.command, "start");
    else discardData(chip, at);
  }
  abandonCommand(chip);
  chip.eeprom.begin();
  chip.command = { state: chip.logic.streaming ? "streaming" : "started" };
}

export function stop(chip: Candidate, at: number): Candidate[] {
  const { eeprom, command } = chip;
  eeprom.advanceTo(at);
  abandonCommand(chip);
  chip.command = { state: "none" };
  if (eeprom.parameters.unbuffered && eeprom.buffer.size > 0) endArrivals(chip, command, "stop");
  else if (eeprom.phase === "data") return chip.fork((copy, made) => endWrite(copy, at, command, made));
  eeprom.stop();
  // What went unheard may have been a write.
  if (command.state === "unjudged" && !eeprom.cells.cycle?.page.size) eeprom.program(new Map());
  return [chip];
}

/** No datasheet says where the pointer stands after half an address, or after a read that ends without a NACK. */
function abandonCommand(chip: Candidate): void {
  const { phase, bytesReceived } = chip.eeprom;
  if (phase === "read" || (phase === "address" && (bytesReceived > 0 || chip.command.cut))) chip.setPointer(false);
  else if (phase === "address") chip.doubtPointer("poll-keeps-pointer");
}

export function controlByte(chip: Candidate, byte: Byte, own: boolean): Candidate[] {
  const { eeprom, command } = chip;
  // Only a read that follows at once is promised the word address.
  if (chip.pointer.next === "random-read" && !(own && byte.value & 1)) chip.doubtPointer("address-only-sets-pointer");
  if (byte.bits < 8) return [chip];
  eeprom.advanceTo(byte.end);
  if (!own) {
    // A busy chip refuses every control byte alike, so to it this is one more poll.
    if (eeprom.busyAtStart) doubtAfterRefusal(chip, byte);
    chip.command = { state: "foreign", silence: "unaddressed-stays-silent" };
    if (chip.setting.alone) judgeAnswer(chip, byte, false, "foreign-address-ignored");
    return [chip];
  }
  // A write cycle may end at any time up to its limit, and an acknowledge shows that it has.
  if (byte.ack && (eeprom.busy || eeprom.busyAtStart)) {
    if (eeprom.cells.cycle?.page.size && hasWriteCycle(chip.setting.rules.spec)) judgeReady(chip, byte);
    eeprom.cells.finishWrite();
    eeprom.busyAtStart = false;
  }
  if (command.state === "streaming" || eeprom.busy !== eeprom.busyAtStart || readsOtherBlock(chip, byte)) {
    return chip.fork((copy) => ownControlByte(copy, byte));
  }
  ownControlByte(chip, byte);
  return [chip];
}

/** A poll is a control byte for writing. A read that is refused has sent nothing, so it cannot have moved the pointer. */
function doubtAfterRefusal(chip: Candidate, { value }: Byte): void {
  if ((value & 1) === 0) chip.doubtPointer("poll-keeps-pointer");
}

/** Whether it is a read whose control byte names another block than the one that the pointer is known to be in. */
function readsOtherBlock({ eeprom, pointer }: Candidate, { value }: Byte): boolean {
  const { blockMask, addressBytes } = eeprom.parameters;
  if (blockMask === 0 || addressBytes === 0 || !(value & 1) || !pointer.known) return false;
  return eeprom.blockIn(value) !== eeprom.pointer >> (8 * addressBytes);
}

function judgeReady(chip: Candidate, { end, answerAt: at }: Byte): void {
  chip.borneOut.push("write-cycle-time", "acknowledge-polling");
  if (!(end - (chip.readiness?.since ?? Number.NaN) <= (chip.setting.promptest ?? Number.NaN))) return;
  const message = "The chip acknowledged its control byte straight after the STOP of a write.";
  chip.deviation = { requirement: "busy-after-write", at, message, expected: "NACK", actual: "ACK", ackDue: false };
}

function ownControlByte(chip: Candidate, byte: Byte): void {
  const { eeprom, logic, readiness } = chip;
  const { blockMask, addressBytes } = logic.parameters;
  const strays = readsOtherBlock(chip, byte);
  const heard = chip.command.state !== "streaming" || logic.parameters.points["start-before-first-fall"] === "counts";
  if (!heard || !eeprom.control(byte.value)) {
    const reason = heard ? "busy-acknowledges-nothing" : "start-before-first-fall";
    chip.command = { state: "own", silence: reason };
    if (heard) doubtAfterRefusal(chip, byte);
    else chip.doubtPointer("poll-keeps-pointer");
    if (byte.ack || eeprom.cells.cycle?.page.size) judgeAnswer(chip, byte, false, reason);
    return;
  }
  chip.command = { state: "own" };
  if (addressBytes === 0) chip.setPointer(true, "random-read");
  else if (strays) chip.doubtPointer("block-in-read");
  // A chip that follows the block bits may jump between two reads from a place that is not known.
  else if (blockMask > 0 && !chip.pointer.known) chip.endRun();
  const owed = addressBytes > 0 && eeprom.block > 0 ? "block-select" : "own-address-acknowledged";
  const suspect = readiness && byte.at <= readiness.until ? readiness.requirement : owed;
  if (byte.ack === false) {
    judgeAnswer(chip, byte, true, suspect);
    return;
  }
  judgeAnswer(chip, byte, true, owed);
  if (suspect === "scl-fall-ends-transmit-only" || suspect === "ready-after-write") chip.borneOut.push(suspect);
  if (eeprom.inputs.levels.vclk !== undefined) leaveStream(chip, "control-byte", byte.end);
  chip.readiness = undefined;
}

export function hostByte(chip: Candidate, byte: Byte): Candidate[] {
  const { eeprom, command } = chip;
  // The condition's own rise of SCL was an eighth clock, on which such a chip may have stored the byte.
  if (byte.bits === 7 && eeprom.phase === "data" && eeprom.parameters.unbuffered) {
    chip.knowledge.forget([eeprom.pointer]);
    chip.setPointer(false);
  }
  if (byte.bits < 8) chip.command = { ...command, cut: true };
  else if (eeprom.phase === "idle") judgeAnswer(chip, byte, false, command.silence ?? "unaddressed-stays-silent");
  else if (eeprom.phase === "address") addressByte(chip, byte);
  else if (eeprom.writable(eeprom.pointer)) dataByte(chip, byte, "data-acknowledged");
  else return chip.fork((copy) => dataByte(copy, byte, "protected-data"));
  return [chip];
}

function addressByte(chip: Candidate, byte: Byte): void {
  const { eeprom } = chip;
  const { addressBytes, size } = eeprom.parameters;
  const aliased = chip.command.aliased || byte.value * 256 ** (addressBytes - byte.index) >= size;
  chip.command = { ...chip.command, aliased };
  const doubts: RequirementId[] = aliased ? ["unused-address-bits-ignored"] : [];
  chip.setPointer(byte.index === addressBytes, "random-read", doubts);
  const requirement = aliased && !byte.ack ? doubts[0] : undefined;
  judgeAnswer(chip, byte, eeprom.write(byte.value), requirement ?? "word-address-acknowledged");
}

function dataByte(chip: Candidate, byte: Byte, requirement: RequirementId): void {
  const { eeprom } = chip;
  const address = eeprom.pointer;
  const protection = protectionBasis(chip, address);
  const expected = eeprom.write(byte.value);
  if (eeprom.parameters.unbuffered) noteArrival(chip, address, protection);
  const doubtful = protection && expected !== byte.ack;
  judgeAnswer(chip, byte, expected, doubtful ? chip.setting.rules.weakest(requirement, protection) : requirement);
  // Chips differ on a byte whose acknowledge was never clocked, as they do on any byte that is cut short.
  if (byte.brokenAt !== undefined) chip.command = { ...chip.command, cut: true };
}

const answer = (ack: boolean | undefined) => (ack ? "ACK" : "NACK");

function overdue({ readiness, setting: { rules } }: Candidate, { at }: Byte): string {
  const limit = rules.limit("write-cycle-time");
  if (readiness?.since === undefined || limit === undefined) return " although its write cycle had to be over";
  // Just past the limit, a rounded time would read as the limit itself.
  const waited = Math.round(at - readiness.since);
  const measured = roughDuration(waited) === roughDuration(limit) ? duration(waited) : roughDuration(waited);
  return `, sent ${measured} after a write's STOP, where ${rules.symbol("write-cycle-time")} is at most ${duration(limit)}`;
}

function judgeAnswer(chip: Candidate, byte: Byte, expected: boolean, requirement: RequirementId): void {
  if (byte.ack === undefined) return;
  if (byte.ack === expected && !byte.answerUnresolved) {
    chip.borneOut.push(requirement);
    return;
  }
  const what = `the ${byte.index === 0 ? "control byte" : "byte"} ${hex(byte.value)}`;
  const actual = byte.answerUnresolved ? "x" : answer(byte.ack);
  const verb = byte.answerUnresolved ? "left SDA unresolved after" : byte.ack ? "acknowledged" : "did not acknowledge";
  const late = requirement === "write-cycle-time" ? overdue(chip, byte) : "";
  const message = `The chip ${verb} ${what}${late}.`;
  chip.deviation = { requirement, at: byte.answerAt, message, expected: answer(expected), actual, ackDue: expected };
  if (byte.index > 0 || byte.ack || byte.answerUnresolved) chip.loseTrack();
  else {
    chip.eeprom.endCommand();
    chip.command = { state: "own", silence: requirement };
  }
}
