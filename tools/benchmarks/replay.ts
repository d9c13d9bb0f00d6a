import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { atMost, type Bench, cliPath, megabytes, node, type Row, root, seconds, times, workloads } from "./bench.js";
import { race } from "./measure.js";

const LEAST_GAIN = 5;
const LONGER = 10;
/** What "bounded" is taken to mean: memory that grew with the capture would be several times as much. */
const MEMORY_GROWTH = 1.5;

export function replayRows(bench: Bench): Row[] {
  const { spec, options } = workloads.replay;
  const capture = resolve(process.env.CHIPCERT_TEST_DATA ?? join(root, "..", "shared"), workloads.replay.capture);
  if (!existsSync(capture)) throw new Error(`the test data ${workloads.replay.capture} is missing`);
  const long = join(bench.folder, "long.sr");
  writeFileSync(long, repeated(readFileSync(capture), LONGER));
  const replay = (file: string) => node(bench, cliPath, "replay", file, "--spec", spec, ...options);
  const commands = {
    sigrok: { file: "sigrok-cli", args: ["-i", capture, "-P", "i2c:scl=SCL:sda=SDA"], cwd: bench.folder },
    usual: replay(capture),
    // Each repeat finds the chip as the recording began, not as the last repeat left it, and that is a finding.
    long: { ...replay(long), statuses: [0, 1] },
  };
  const cost = race(commands, bench.runs);
  const scaling = atMost(LONGER + 1, `A capture ${LONGER} times as long`, cost.long, "the usual one", cost.usual);
  return [
    {
      work: `Replay ${basename(capture)}`,
      measured: seconds(cost.usual.seconds),
      baseline: `sigrok-cli's i2c decoder: ${seconds(cost.sigrok.seconds)}`,
      result: `${times(cost.sigrok.seconds / cost.usual.seconds)} as fast`,
      target: `at least ${LEAST_GAIN} times`,
      met: cost.sigrok.seconds >= LEAST_GAIN * cost.usual.seconds,
    },
    {
      ...scaling,
      result: `${scaling.result}; ${megabytes(cost.long.megabytes)} against ${megabytes(cost.usual.megabytes)}`,
      target: `${scaling.target}; ${MEMORY_GROWTH} times the memory`,
      met: scaling.met && cost.long.megabytes <= MEMORY_GROWTH * cost.usual.megabytes,
    },
  ];
}

/** A sigrok session whose chunks of samples come `count` times over. */
function repeated(session: Uint8Array, count: number): Uint8Array {
  const files = unzipSync(session);
  const chunks = Object.entries(files)
    .filter(([name]) => name.startsWith("logic-1-"))
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  const all = Array.from({ length: count }, () => chunks).flat();
  return zipSync({
    ...files,
    ...Object.fromEntries(all.map(([, samples], index) => [`logic-1-${index + 1}`, samples])),
  });
}
