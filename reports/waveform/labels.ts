/** What to write under a waveform: the referee's reading of the bus, and the count of VCLK's pulses. */

import type { Signal, Trace } from "../../formats/trace.js";
import { Decoder } from "../../referee/lines/decoder.js";
import type { Byte } from "../../referee/lines/events.js";
import { changes, lastAtOrBefore, valueAt } from "./signal.js";

export type BusEvent = { from: number; to: number } & (
  | { kind: "start" | "restart" | "stop" | "ack" | "nack" }
  /** `value` is absent when a bit was unresolved. */
  | { kind: "control" | "data"; value?: number }
  /** A byte that was cut short. */
  | { kind: "bits"; bits: string }
  /** A VCLK pulse, numbered from the last edge of SCL or of the supply. */
  | { kind: "pulse"; number: number }
);

/** Well under any phase of a real clock, so a shorter pulse is drawn but not decoded. */
const GLITCH_NS = 150;

export function busEvents(trace: Trace): BusEvent[] {
  const [scl, sda, vclk, vcc] = ["SCL", "SDA", "VCLK", "VCC"].map((name) => {
    const signal = trace.signals.find((candidate) => candidate.name === name);
    return signal && changes(signal, trace.drawn ? 0 : GLITCH_NS);
  });
  if (!scl || !sda) return [];
  const pulses = vclk ? countPulses(vclk, vcc ? [scl, vcc] : [scl]) : [];
  return withoutStreamBits([...labelTransfers(scl, sda, trace.end), ...pulses].sort((a, b) => a.from - b.from));
}

/** The clock that is under way just before `at`, or one of those before it, from one fall of SCL to the next. */
export function clockAt(trace: Trace, at: number, before: number) {
  const signal = trace.signals.find(({ name }) => name === "SCL");
  const { times = [], values = "" } = signal ? changes(signal, trace.drawn ? 0 : GLITCH_NS) : {};
  const last = lastAtOrBefore(times, at - 0.001);
  const fall = last - (values[last] === "0" ? 0 : 1) - 2 * before;
  const [from, rise = at, to = Infinity] = fall > 0 ? times.slice(fall, fall + 3) : [];
  // The last clock may stay high for good.
  return from === undefined ? undefined : { from, rise, to: Math.min(to, Math.max(at, 2 * rise - from), trace.end) };
}

/** A stream's 0 that a fall of SCL cuts off looks like a START, but no whole byte follows it. */
function withoutStreamBits(events: BusEvent[]): BusEvent[] {
  const kept: BusEvent[] = [];
  let dropped = false;
  for (const [i, event] of events.entries()) {
    if (event.kind === "start" && events[i - 1]?.kind === "pulse" && events[i + 1]?.kind !== "control") dropped = true;
    else if (!dropped || event.kind === "pulse") kept.push(event);
    else if (event.kind !== "bits") {
      if (event.kind !== "stop") kept.push(event.kind === "restart" ? { ...event, kind: "start" } : event);
      dropped = false;
    }
  }
  return kept;
}

function labelTransfers(scl: Signal, sda: Signal, end: number): BusEvent[] {
  const events: BusEvent[] = [];
  let inTransfer = false;
  let startedAt: number | undefined;
  const condition = (kind: "start" | "restart" | "stop", at: number) => {
    events.push({ kind, from: at, to: at });
    inTransfer = kind !== "stop";
  };
  // Only a START that a clock follows counts, since a Transmit-Only stream also moves SDA while SCL is high.
  const bus = new Decoder((event) => {
    if (event.kind === "byte") events.push(...labelByte(event, scl, end));
    if (event.kind === "stop" && inTransfer) condition("stop", event.at);
    if (event.kind === "fall" && startedAt !== undefined) condition(inTransfer ? "restart" : "start", startedAt);
    startedAt = event.kind === "start" ? event.at : undefined;
  });
  const levelOf = (signal: Signal, at: number) => (valueAt(signal, at) === "0" ? 0 : 1);
  [bus.scl, bus.sda] = [levelOf(scl, -Infinity), levelOf(sda, -Infinity)];
  for (const at of [...scl.times, ...sda.times].sort((a, b) => a - b)) {
    bus.move(levelOf(scl, at), valueAt(sda, at) === "x" ? "x" : levelOf(sda, at), at);
  }
  // A failed scenario ends with SCL high, in the very bit that matters.
  if (startedAt === undefined) bus.move(0, bus.sda, end);
  bus.breakOff();
  return events;
}

/** Each bit is drawn from the fall of SCL before it to the fall after it. */
function labelByte(byte: Byte, scl: Signal, end: number): BusEvent[] {
  const edge = (rise: number, step: number) => scl.times[lastAtOrBefore(scl.times, rise) + step] ?? end;
  const span = { from: edge(byte.at, -1), to: byte.end };
  const value = byte.unresolved ? undefined : byte.value;
  if (byte.bits < 8) {
    const bits = (value?.toString(2).padStart(8, "0") ?? "????????").slice(0, byte.bits);
    return bits ? [{ kind: "bits", bits, ...span }] : [];
  }
  const whole: BusEvent = { kind: byte.index === 0 ? "control" : "data", value, ...span };
  if (byte.ack === undefined || byte.brokenAt !== undefined) return [whole];
  const kind = byte.ack && !byte.answerUnresolved ? "ack" : "nack";
  return [whole, { kind, from: byte.end, to: edge(byte.answerAt, 1) }];
}

function countPulses(vclk: Signal, restarters: Signal[]): BusEvent[] {
  const runs = new Map<string, BusEvent[]>();
  for (let i = 1; i < vclk.times.length; i++) {
    if (vclk.values[i] !== "1") continue;
    const from = vclk.times[i] as number;
    const since = restarters.map(({ times }) => lastAtOrBefore(times, from)).join();
    const run = runs.get(since) ?? [];
    runs.set(since, run);
    run.push({ kind: "pulse", number: run.length + 1, from, to: vclk.times[i + 1] ?? from });
  }
  // A lone rise enables writing; it is no clock.
  return [...runs.values()].filter((run) => run.length > 1).flat();
}
