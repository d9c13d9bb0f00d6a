/** Polls a device through its write cycle, and times that cycle. */

import { duration } from "../../formats/notation.js";
import type { Bit } from "../../model/device.js";
import type { Bench } from "../bench/bench.js";
import type { Sent } from "../bench/master.js";
import { Mismatch } from "../errors.js";
import type { Bracket } from "./output-timing.js";

/** Polls begin this many times in the time that the bench allows a write cycle. */
const POLLS = 60;
/** It gives up after this many times that time. */
const PATIENCE = 3;

/** Polls one at a time, so that none follows the acknowledge. The bracket counts from the call. */
async function pollUntilReady(bench: Bench, poll: () => Sent): Promise<Bracket & { ready: boolean; last: Sent }> {
  const { wire, timing } = bench;
  const origin = wire.now;
  let after = -1;
  for (let round = 0; ; round++) {
    wire.waitUntil(origin + Math.floor((round * timing.writeCycle) / POLLS));
    const began = wire.now - origin;
    const last = poll();
    await wire.flush();
    const ready = wire.reply(last.index) === 0;
    if (ready || round === POLLS * PATIENCE) return { after, by: wire.now - origin, ready, last };
    after = began;
  }
}

export async function expectReady(bench: Bench, poll: () => Sent): Promise<void> {
  const { ready, by, last } = await pollUntilReady(bench, poll);
  if (ready) return;
  throw new Mismatch(`the answer to polls for ${duration(by)}`, {
    expected: "an ACK",
    actual: "none",
    index: last.index,
    kind: "no-ack",
  });
}

/** `write` ends with its STOP. */
export async function writeCycleTime(bench: Bench, limit: number, write: () => Promise<void>): Promise<Bracket> {
  const { wire, master, device, timing } = bench;
  // An emulator that does not claim timing may count in coarser steps than nanoseconds.
  const deadline = limit + (device.claims.has("timing") ? 0 : timing.high);
  for (let round = 0; round < 2; round++) {
    await write();
    const stopped = wire.now;
    wire.wait(deadline);
    const { index } = master.poll();
    await wire.flush();
    if (wire.reply(index) === 0) continue;
    const since = wire.now - stopped;
    const { after, by } = await pollUntilReady(bench, () => master.poll());
    return { after: Math.max(limit, after < 0 ? 0 : since + after), by: since + by, index };
  }
  await write();
  const { after, by, ready } = await pollUntilReady(bench, () => master.poll());
  // That polls disturb the cycle is another requirement's finding.
  if (!ready) return { after: -1, by: limit };
  // A poll at the deadline gives a device that judges busy at the acknowledge clock a whole byte's time too much.
  if (by > limit && device.level === "pins" && (await stalledPoll(bench, write, timing.writeCycle)).ready) {
    const exact = await stalledPoll(bench, write, deadline);
    if (!exact.ready) return { after: limit, by, index: exact.index };
  }
  return { after: Math.min(after, limit - 1), by: Math.min(by, limit) };
}

/** A poll that starts at once, but whose eighth clock rises only `ns` after the STOP. */
async function stalledPoll(bench: Bench, write: () => Promise<void>, ns: number) {
  const { wire, master, pins } = bench;
  bench.awaitWriteCycle();
  await write();
  const stopped = wire.now;
  pins.startCondition();
  for (let bit = 6; bit >= 0; bit--) pins.clock(((master.busAddress >> bit) & 1) as Bit);
  pins.lowerScl(0);
  wire.waitUntil(stopped + ns);
  pins.releaseScl();
  const index = pins.clock(1);
  master.stop();
  await wire.flush();
  return { ready: wire.reply(index) === 0, index };
}
