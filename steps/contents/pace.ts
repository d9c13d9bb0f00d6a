/** Where simulated time is costly, the bench first measures how far it may hurry this device. */
import type { Device } from "../../model/device.js";
import { gradeAtSupply, limitOf, longest, usualSupply, writableRange } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import type { Sent } from "../bench/master.js";
import type { MeasuredPace, Rig } from "../bench/rig.js";
import { MARGIN, type Timing, withFrequency } from "../bench/timing.js";
import { patternByte, patternImage } from "./patterns.js";
import { queueWrites, readEach, runsOf } from "./transfer.js";

/** The usual wait is measured off in so many steps. */
const STEPS = 32;
/** How many bytes try the fast clock. */
const SAMPLE = 64;

type OnNewPart = <T>(experiment: (rig: Rig) => Promise<T>) => Promise<T>;

/** Each figure has a margin over what was seen to work. */
export async function measurePace(spec: Spec, { claims, level }: Device, onNewPart: OnNewPart): Promise<MeasuredPace> {
  const grade = gradeAtSupply(spec, usualSupply(spec));
  const hertz = level === "pins" && claims.has("timing") && grade && limitOf(spec, "clock-frequency", grade);
  const answers = (clock: Partial<Timing>) => onNewPart((rig) => answersAt(rig, clock));
  const fast = hertz && (await answers(withFrequency(spec, grade, hertz))) === (await answers({}));
  return {
    ...(claims.has("write") && (await measureWaits(onNewPart))),
    ...(fast && { clock: withFrequency(spec, grade, hertz / MARGIN) }),
  };
}

/** It goes by what is stored, and never polls. */
async function measureWaits(onNewPart: OnNewPart): Promise<MeasuredPace> {
  let [tooFew, enough, step, limit] = [0, STEPS, 0, 0];
  while (enough - tooFew > 1) {
    const steps = (tooFew + enough) >> 1;
    const takes = await onNewPart((rig) => {
      [step, limit] = [Math.ceil(rig.timing.writeCycle / STEPS), longest(rig.spec, "write-cycle-time")];
      return takesNextWrite(rig, steps * step, steps);
    });
    if (takes) enough = steps;
    else tooFew = steps;
  }
  if (enough >= STEPS - 1) return {};
  // A correct device may take its full time on any one write.
  return { betweenWrites: (enough + 1) * step, afterWrite: Math.max(enough * step, limit) + step };
}

/** Each trial has its own bytes, in case a reset keeps the array. */
async function takesNextWrite(rig: Rig, ns: number, trial: number): Promise<boolean> {
  const { spec, master, wire } = rig;
  const { from, to } = writableRange(spec);
  const next = from + spec.memory.pageSize;
  if (next > to) return false;
  const byteFor = (address: number) => patternByte("B", address) ^ trial;
  for (const run of [Array.from({ length: next - from }, (_, place) => from + place), [next]]) {
    master.write(run[0] as number, run.map(byteFor));
    wire.wait(ns);
  }
  const looks = [next, from, next - 1];
  const stored = (await readEach(rig, looks)).every((byte, place) => byte === byteFor(looks[place] as number));
  if (!stored) rig.awaitWriteCycle();
  return stored;
}

/** SDA at every high SCL of some writes and reads, at this clock. */
async function answersAt(rig: Rig, clock: Partial<Timing>): Promise<string> {
  const { spec, device, master, wire, timing } = rig;
  const { from, to } = writableRange(spec);
  const addresses = Array.from({ length: Math.min(SAMPLE, to - from) }, (_, place) => from + place);
  if (device.claims.has("load")) wire.push({ op: "load", contents: patternImage("A", spec.memory.size) });
  Object.assign(timing, clock);
  if (device.claims.has("write")) queueWrites(rig, addresses, spec.memory.pageSize, (at) => patternByte("C", at));
  // Reads end on either bit.
  for (const count of [addresses.length, 1, 2, 3, 4, 5]) master.read(count, from);
  await wire.flush();
  return wire.requests.flatMap((one, index) => (one.op === "bus" && one.scl ? wire.reply(index) : [])).join("");
}

/** As `queueWrites`. A write that the device refuses after a short wait is sent again after the usual one. */
export async function writeAtPace(
  rig: Rig,
  addresses: readonly number[],
  length: number,
  byteFor: (address: number) => number,
): Promise<Sent[]> {
  const { master, wire, pace } = rig;
  if (pace.betweenWrites === undefined) return queueWrites(rig, addresses, length, byteFor);
  const runs = runsOf(addresses, length);
  const sent: Sent[] = [];
  for (const [place, run] of runs.entries()) {
    if (place > 0) wire.wait(pace.betweenWrites);
    const write = rig.briskly(addresses.length, () => master.write(run[0] as number, run.map(byteFor)));
    await wire.flush();
    if (place > 0 && write.some(({ index }) => wire.reply(index) !== 0)) {
      rig.awaitWriteCycle();
      return sent.concat(queueWrites(rig, runs.slice(place).flat(), length, byteFor));
    }
    sent.push(...write);
  }
  if (runs.length > 0) rig.awaitWriteCycle();
  return sent;
}
