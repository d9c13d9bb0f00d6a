/** A clocked design on Verilator against Icarus, and the simulated time of its suite. It runs once, whatever `--runs`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openHdl } from "../../adapters/hdl/device.js";
import { benchTiming } from "../../adapters/hdl/timing.js";
import { readTarget } from "../../adapters/target.js";
import type { Device } from "../../model/device.js";
import { loadSpec } from "../../specs/loader/load.js";
import { Rig } from "../../steps/bench/rig.js";
import { atMost, type Bench, cliPath, node, type Row, root, seconds, workloads } from "./bench.js";
import { execute } from "./measure.js";

const LEAST_GAIN = 20;

export async function hdlRows(bench: Bench): Promise<Row[]> {
  const { releaseSimulatedS } = workloads.hdl;
  const target = await readTarget(workloads.hdl.target, root);
  if (!target.hdl) throw new Error(`${workloads.hdl.target} is not a design`);
  const hertz = 1e15 / (2 * benchTiming(target.hdl).halfPeriodFs);
  const rate = ({ simulatedS, realS }: Timed) => (simulatedS * hertz) / realS;
  const millions = (timed: Timed) => `${(rate(timed) / 1e6).toPrecision(3)} million cycles a second`;
  const verilator = wholeSuite(bench);
  const { claims, folder, name } = target;
  const icarus = await sample(await openHdl({ ...target.hdl, simulator: "icarus" }, { name, claims, folder }));
  const scenarios = wholeSuite(bench, "--walks", "0");
  const gain = rate(verilator) / rate(icarus);
  return [
    {
      work: `Certify ${workloads.hdl.target} on Verilator, build included`,
      measured: `${seconds(verilator.realS)}; ${millions(verilator)}`,
      baseline: `Icarus: ${millions(icarus)}`,
      result: `${gain.toFixed(1)} times as fast`,
      target: `at least ${LEAST_GAIN} times`,
      met: gain >= LEAST_GAIN,
    },
    atMost(1, "Its simulated time, walks included", { seconds: verilator.simulatedS }, "version 1.0.0", {
      seconds: releaseSimulatedS,
    }),
    atMost(1, "Its simulated time without walks", { seconds: scenarios.simulatedS }, "version 1.0.0", {
      seconds: releaseSimulatedS,
    }),
  ];
}

interface Timed {
  simulatedS: number;
  realS: number;
}

/** The first has nothing in the cache. The protocol log counts the simulated time, and keeps the run to one copy. */
function wholeSuite(bench: Bench, ...options: string[]): Timed {
  const { spec, target } = workloads.hdl;
  const log = join(bench.folder, "protocol.log");
  const command = node(
    bench,
    cliPath,
    "certify",
    "--spec",
    spec,
    "--target",
    join(root, target),
    "--log-protocol",
    log,
    ...options,
  );
  const began = performance.now();
  execute({ ...command, env: { ...process.env, XDG_CACHE_HOME: join(bench.folder, "cache") } });
  const realS = (performance.now() - began) / 1000;
  let ns = 0;
  for (const [, time] of readFileSync(log, "latin1").matchAll(/^> (?:bus . .|wait) (\d+)$/gm)) ns += Number(time);
  return { simulatedS: ns / 1e9, realS };
}

/** The whole suite would take Icarus many minutes. It gets the suite's staple, and is not charged for starting. */
async function sample(device: Device): Promise<Timed> {
  const rig = new Rig(loadSpec(workloads.hdl.spec), device);
  const page = Array.from({ length: rig.spec.memory.pageSize }, (_, place) => place);
  rig.board.connect();
  for (const address of [0, page.length]) {
    rig.master.write(address, page);
    rig.awaitWriteCycle();
    rig.master.read(page.length, address);
  }
  const began = performance.now();
  try {
    await rig.wire.flush();
    return { simulatedS: rig.wire.now / 1e9, realS: (performance.now() - began) / 1000 };
  } finally {
    await device.close();
  }
}
