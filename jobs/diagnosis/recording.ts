/** All that passed between the host and one new part, and the bytes and conditions that the host meant by it. */
import type { Request } from "../../model/device.js";

export interface Recording {
  requests: readonly Request[];
  replies: Uint8Array;
  /** Why the emulator gave no replies. */
  error?: string;
}

/** `from` is its first request, and `to` is one past its last. */
export type Word = { from: number; to: number } & (
  | { is: "START" | "STOP" | "load" }
  | { is: "pause" | "spike"; ns: number }
  | { is: "set"; name: string; value: number | "z" }
  | Bits
);

/** Up to nine clocks: what the host drove, what the emulator answered, and the request that holds each answer. */
export interface Bits {
  is: "bits";
  host: number[];
  heard: number[];
  at: number[];
  /** Which byte of its command it is, and whether the control byte of that command asks for a read. */
  place: number;
  read: boolean;
}

/** A shorter wait is only the bus-free time, and a shorter pulse is noise that the host added on purpose. */
const [PAUSE, SPIKE] = [100_000, 200];

/** Of a command with more bytes, only those near the reply in question are kept. */
const [LONGEST, NEAR] = [1024, 2000];

const cache = new WeakMap<Uint8Array, Word[]>();

export const byteIn = (bits: readonly number[]): number => bits.slice(0, 8).reduce((byte, bit) => 2 * byte + bit, 0);

/** It goes by the host's requests. On the wired line, a careless emulator would draw STARTs and STOPs of its own. */
export function wordsOf(recording: Recording & { index?: number }): Word[] {
  const { requests, replies } = recording;
  const words = cache.get(replies) ?? [];
  if (words.length > 0) return words;
  cache.set(replies, words);
  let [scl, sda, fell, place, read] = [1, 1, 0, 0, false];
  let byte: (Word & Bits) | undefined;

  function clock(from: number, at: number, host: number, heard: number): void {
    if (!byte || byte.at.length === 9) {
      byte = { is: "bits", from, to: at, host: [], heard: [], at: [], place: place++, read };
      if (place < LONGEST || Math.abs(at - (recording.index ?? 0)) < NEAR) words.push(byte);
    }
    byte.to = at + 1;
    byte.host.push(host);
    byte.heard.push(heard);
    byte.at.push(at);
    if (byte.place === 0 && byte.at.length === 8) read = host === 1;
  }

  function condition(is: "START" | "STOP", at: number, to = at + 1): void {
    words.push({ is, from: at, to });
    [byte, place, read] = [undefined, Number(is === "STOP"), false];
  }

  function nine(at: number, host: number, heard: number): void {
    for (let bit = 8; bit >= 0; bit--) clock(at, at, (host >> bit) & 1, (heard >> bit) & 1);
  }

  for (let at = 0; at < replies.length; at++) {
    const [request, next, reply] = [requests[at] as Request, requests[at + 1], replies[at] as number];
    const span = { from: at, to: at + 1 };
    if (request.op === "load") words.push({ is: "load", ...span });
    if (request.op === "set") words.push({ is: "set", name: request.name, value: request.value, ...span });
    if (request.op === "wait" && request.ns >= PAUSE) words.push({ is: "pause", ns: request.ns, ...span });
    if (request.op === "start") condition("START", at, at);
    if (request.op === "start" || request.op === "write") nine(at, 2 * request.byte + 1, 0x1fe | reply);
    if (request.op === "read") nine(at, 0x1fe | Number(!request.ack), 2 * reply + 1);
    if (request.op === "stop") condition("STOP", at);
    if (request.op !== "bus" || (request.scl === scl && request.sda === sda)) continue;
    if (request.ns > 0 && request.ns < SPIKE && next?.op === "bus" && next.scl === scl && next.sda === sda) {
      words.push({ is: "spike", ns: request.ns, from: at, to: at + 2 });
      continue;
    }
    if (request.scl < scl) fell = at;
    else if (request.scl > scl) {
      let end = at;
      while (end + 1 < replies.length && requests[end + 1]?.op === "wait") end++;
      clock(fell, end, request.sda, replies[end] as number);
    } else if (scl === 1) {
      // The clock that a START or a STOP needs is no bit.
      if (byte && byte.at.length < 9) for (const list of [byte.host, byte.heard, byte.at]) list.pop();
      if (byte?.at.length === 0 && words.includes(byte, -8)) words.splice(words.lastIndexOf(byte), 1);
      condition(request.sda ? "STOP" : "START", at);
    }
    ({ scl, sda } = request);
  }
  return words;
}
