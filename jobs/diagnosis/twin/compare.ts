/** Holds the twin's replies against the emulator's. */
import { type Request, UNRESOLVED } from "../../../model/device.js";
import { byteIn, type Recording, wordsOf } from "../recording.js";
import type { Phase } from "./habits.js";
import type { Twin } from "./twin.js";

/** A recording, and the part of it that is in question. */
export interface Case extends Recording {
  /** Requests whose replies were wrong. They count even where a host would not look. */
  wrong?: number[];
  from?: number;
  to?: number;
}

export interface Comparison {
  /** Replies that differ where SDA is the chip's to drive. */
  misses: number;
  /** Replies that were low at other times, in phases that the twin does not know of. */
  strays: Phase[];
  /** The first miss, and the first of either. */
  miss?: number;
  first?: number;
  /** From where the twin says nothing more. */
  lost?: number;
}

/** SDA is given so long to settle, in nanoseconds. */
const SETTLED = 200;
const TRANSMITS = 1 << 12;
export const replyIn = (course: Uint16Array, index: number): number => (course[index] as number) & 0xff;

const readings = new WeakMap<readonly Request[], Uint8Array>();

/** A host reads SDA when it has released it, SCL is high and it is about to do something else. */
export function looksIn(requests: readonly Request[]): Uint8Array {
  if (readings.get(requests)?.length === requests.length) return readings.get(requests) as Uint8Array;
  let [released, still] = [true, 0];
  const looks = Uint8Array.from(requests, (request, index) => {
    if (request.op === "start" || request.op === "write" || request.op === "read") return 1;
    if (request.op === "bus") released = request.scl === 1 && request.sda === 1;
    still = request.op === "wait" ? still + request.ns : request.op === "bus" ? request.ns : 0;
    return Number(released && still >= SETTLED && requests[index + 1]?.op !== "wait");
  });
  readings.set(requests, looks);
  return looks;
}

/** For each request, the twin's reply and where it stood in its byte. */
export function courseOf(twin: Twin, one: Case): Uint16Array {
  const course = new Uint16Array(Math.min(one.to ?? Infinity, one.replies.length));
  compare(twin, one, course.length, course);
  return course;
}

export function compare(twin: Twin, one: Case, end = one.to ?? Infinity, course?: Uint16Array): Comparison {
  const { requests, replies, wrong = [], from = 0 } = one;
  const to = Math.min(end, replies.length);
  const { low = [], late, inert, inverted } = twin.habits;
  const pins = twin.device.level === "pins";
  const looks = looksIn(requests);
  const result: Comparison = { misses: 0, strays: [] };
  let [index, place, held, before] = [0, 0, true, "idle"];
  /** The byte whose first clock, or whose acknowledge, is yet to come. */
  function upcoming(clock: number): number[] {
    const words = wordsOf(one);
    const passed = (word = words[place]) => word && (word.is !== "bits" || (word.at[clock] ?? -1) < index - 1);
    while (passed()) place++;
    const word = words[place];
    return word?.is === "bits" ? word.heard : [];
  }
  const { chip, eeprom, twoWire } = twin.newPart({
    acknowledges: () => (pins ? upcoming(8)[8] : replies[index]) === 0,
    byte: () => (pins ? byteIn(upcoming(7).map((level) => level & 1)) : (replies[index] as number)),
  });
  const part = pins ? chip : eeprom;

  for (; index < to; index++) {
    const request = requests[index] as Request;
    let reply = 0;
    let phase: Phase | undefined;
    if (request.op === "load") part.load(request.contents);
    else if (request.op === "set") {
      const { name, value } = request;
      if (!inert?.includes(name)) part.set(name, inverted?.includes(name) && value !== "z" ? 1 - value : value);
    } else if (request.op === "bus") reply = chip.bus(request.scl, request.sda, request.ns);
    else if (request.op === "wait") reply = part.wait(request.ns) ?? 0;
    else if (request.op === "start") reply = Number(!eeprom.start(request.byte));
    else if (request.op === "write") reply = Number(!eeprom.write(request.byte));
    else if (request.op === "stop") eeprom.stop();
    else {
      if (eeprom.phase !== "read") phase = eeprom.ended;
      reply = eeprom.read(request.ack);
    }
    if (eeprom.lost) {
      course?.fill(UNRESOLVED, index);
      return { ...result, lost: index };
    }
    const { state, rises } = twoWire;
    if (course)
      course[index] = reply | (state === "idle" ? 0 : ((rises + 1) << 8) | (state === "transmit" ? TRANSMITS : 0));
    const heard = replies[index];
    const looked = looks[index] === 1 && (pins || request.op !== "wait");
    // Each byte, and each change of state, may leave the line low afresh.
    const wasHeld: boolean = held || state !== before || (state !== "idle" && rises >= 8);
    held = !pins || (wasHeld && (heard === 0 || !looked || (state !== "idle" && rises >= 8)));
    before = state;
    if (index < from || heard === reply || !(looked || wrong.includes(index))) continue;
    // A simulator answers x for a pointer or a cell that nothing has set.
    if (heard === UNRESOLVED && pins && state === "transmit" && !wrong.includes(index)) continue;
    // No host looks before SCL has risen, so the twin does not say what a careless emulator shows then.
    if (!looked && (late || (heard === 0 && low.length > 0))) continue;
    if (pins && !(chip.logic.streaming && chip.logic.stream.bit > -chip.parameters.syncClocks)) phase = twoWire.phase;
    const unsure = eeprom.unsure && (pins ? state === "transmit" : request.op === "read");
    // A line that is let go and pulled again carries data, or an acknowledge.
    const stray = heard === 0 && wasHeld ? phase : undefined;
    if (phase === undefined ? unsure : stray && low.includes(stray)) continue;
    if (stray && looked) result.strays.push(stray);
    else if (result.misses++ === 0) result.miss = index;
    result.first ??= index;
  }
  return result;
}

export const isExact = ({ first }: Comparison): boolean => first === undefined;
