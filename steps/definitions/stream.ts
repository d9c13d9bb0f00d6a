/** VCLK and the Transmit-Only stream. */

import { InputError } from "../../formats/input-error.js";
import type { Bench } from "../bench/bench.js";
import { levelName } from "../bench/samples.js";
import { expectConsecutiveBytes, expectStreamStart, FRAME, streamBits } from "../checks/stream.js";
import { action, check, command, type Definitions } from "../definition.js";
import { Mismatch } from "../errors.js";

async function pulseUntilZero(bench: Bench, pulse: () => number): Promise<void> {
  const { spec, wire } = bench;
  bench.need("pins", "vclk");
  const most = (spec.stream?.syncClocks ?? 0) + spec.memory.size * FRAME;
  for (let left = most; left > 0; left--) {
    const index = pulse();
    await wire.flush();
    if (wire.reply(index) === 0) return;
  }
  bench.known.mustTell();
  throw new Mismatch(`SDA over ${most} VCLK pulses`, { expected: "a 0", actual: "none", index: wire.answered - 1 });
}

function pulse(bench: Bench, count: number): void {
  bench.need("pins", "vclk");
  for (let left = count; left > 0; left--) bench.window.pulses.push(bench.pins.pulseVclk());
}

const streamStarts = check((bench, step: { counts: number[]; address?: number }) =>
  expectStreamStart(bench, step.counts, step.address),
);

async function expectWrap(bench: Bench, { counts }: { counts: number[] }): Promise<void> {
  await expectStreamStart(bench, counts);
  if ((bench.streamed ?? 0) < bench.spec.memory.size)
    throw new InputError("too few VCLK pulses were given to pass the last address");
}

export const streamSteps = {
  pulseVclk: action((bench, { count }) => pulse(bench, count)),
  stream: action((bench, { count }) => pulse(bench, (bench.spec.stream?.syncClocks ?? 0) + count * FRAME)),
  runVclk: action((bench) => {
    bench.need("pins", "vclk");
    bench.pins.lines.vclkRuns = true;
  }),
  streamToZero: command((bench) => pulseUntilZero(bench, () => bench.pins.pulseVclk().low)),
  streamToZeroWithVclkHigh: command((bench) =>
    pulseUntilZero(bench, () => {
      const { lines } = bench.pins;
      if (lines.vclk === 1) lines.vclkPhase(0);
      return lines.vclkPhase(1);
    }),
  ),

  streamIsFramed: check(expectConsecutiveBytes),
  streamStarts,
  streamStartsAnywhere: streamStarts,
  streamRuns: streamStarts,
  streamRunsFromAnywhere: streamStarts,
  streamWraps: check(expectWrap),
  sdaAfterPulse: check((bench, { level, count: pulse }) => {
    const bit = streamBits(bench)[pulse - 1];
    if (bit === (level === 0 ? 0 : 1)) return;
    throw new Mismatch(`SDA after pulse ${pulse}`, {
      expected: level === 0 ? "low" : "high",
      actual: bit === undefined ? "no such pulse" : levelName(bit),
      index: bench.window.pulses[pulse - 1]?.low,
    });
  }),
  stillWhenVclkFalls: check((bench) => {
    const bits = streamBits(bench);
    bench.window.pulses.forEach(({ high, low }, place) => {
      const [before, after] = [bench.wire.reply(high), bits[place] as number];
      if (before === after) return;
      const evidence = { expected: `still ${levelName(before)}`, actual: levelName(after), index: low };
      throw new Mismatch(`SDA after the fall of pulse ${place + 1}`, evidence);
    });
  }),
} satisfies Partial<Definitions>;
