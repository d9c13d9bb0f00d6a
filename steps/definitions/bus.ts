/** Conditions, bytes and bits, one at a time, and what the device answered. */
import { hex } from "../../formats/notation.js";
import type { Bench } from "../bench/bench.js";
import { levelName } from "../bench/samples.js";
import { expectAnswers, expectSilence, expectStillWhileHigh } from "../checks/acknowledges.js";
import { action, check, type Definitions } from "../definition.js";
import { Mismatch } from "../errors.js";

const lastControlByte = ({ window }: Bench) => window.sent.filter(({ role }) => role === "control byte").slice(-1);

async function clockUntilReleased({ wire }: Bench, clock: () => number): Promise<void> {
  for (let left = 9; left > 0; left--) {
    const index = clock();
    await wire.flush();
    if (wire.reply(index) === 1) return;
  }
  throw new Mismatch("SDA over nine clocks", {
    expected: "released once",
    actual: "never",
    index: wire.answered - 1,
    kind: "held",
    // One of any nine such clocks is a NACK.
  });
}

export const busSteps = {
  call: action(({ window, master }, { byte }) => {
    window.sent.push(master.start(byte));
  }),
  send: action(({ window, master }, { bytes }) => {
    for (const byte of bytes) window.sent.push(master.send(byte));
  }),
  sendWordAddress: action(({ window, master }, { address }) => {
    window.sent.push(...master.sendWordAddress(address));
  }),
  take: action(({ window, master }, { count }) => {
    for (const reading of master.receive(count, true)) window.readings.push(reading);
  }),
  takeLast: action(({ window, master }, { count }) => {
    for (const reading of master.receive(count)) window.readings.push(reading);
  }),
  stop: action(({ master }) => master.stop()),

  start: action(({ pins }) => pins.startCondition()),
  sendBits: action(({ pins }, { bits }) => {
    for (const bit of bits) pins.clock(bit);
  }),
  endControlByte: action(({ window, pins }, { byte }) => {
    pins.clock(byte & 1 ? 1 : 0);
    window.sent.push({ role: "control byte", byte, index: pins.clock(1) });
  }),
  clock: action(({ pins }, { count }) => {
    for (let left = count; left > 0; left--) pins.clock(1);
  }),
  freeSdaWithSclHigh: action(async (bench) => {
    await clockUntilReleased(bench, () => bench.pins.clock(1));
    bench.pins.free();
  }),
  freeSdaWithSclLow: action((bench) =>
    clockUntilReleased(bench, () => {
      if (bench.pins.lines.scl === 0) bench.pins.lines.high(bench.timing.high);
      return bench.pins.lowerScl();
    }),
  ),
  lowerScl: action(({ pins }) => void pins.lowerScl()),
  releaseScl: action(({ pins }) => pins.releaseScl()),
  pulseScl: action(({ pins }) => {
    pins.lowerScl();
    pins.releaseScl();
  }),
  pulseSda: action(({ pins }) => pins.pulseSda()),
  sampleThroughout: action(({ pins, timing }) => {
    pins.lines.probes = { high: [0, 1, 2, 3, 4, 5, 6, 7].map((eighths) => Math.floor((timing.high * eighths) / 8)) };
  }),

  acknowledges: check((bench) => expectAnswers(bench, bench.window.sent, 0)),
  refuses: check((bench) => expectAnswers(bench, bench.window.sent, 1)),
  acknowledgesControl: check((bench) => expectAnswers(bench, lastControlByte(bench), 0)),
  refusesControl: check((bench) => expectAnswers(bench, lastControlByte(bench), 1)),
  staysReady: check((bench) => {
    const { sent } = bench.window;
    const first = sent.findIndex(({ index }) => bench.wire.reply(index) !== 1);
    const refused = first < 0 ? undefined : sent.slice(first).find(({ index }) => bench.wire.reply(index) !== 0);
    if (!refused) return;
    const what = `the answer to ${refused.role} ${hex(refused.byte)}, after an ACK of ${hex(sent[first]?.byte ?? 0)}`;
    throw new Mismatch(what, { expected: "ACK", actual: "none", index: refused.index, kind: "no-ack" });
  }),
  idleReleased: check(async (bench) => {
    const { wire, timing } = bench;
    bench.need("pins");
    const index = wire.wait(timing.busFree);
    await wire.flush();
    if (wire.reply(index) === 1) return;
    throw new Mismatch("SDA", { expected: "released", actual: levelName(wire.reply(index)), index, kind: "held" });
  }),
  silent: check(expectSilence),
  stillWhileSclHigh: check(expectStillWhileHigh),
} satisfies Partial<Definitions>;
