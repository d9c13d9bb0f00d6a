import { join } from "node:path";
import { loadSpec } from "../../specs/loader/load.js";
import { atMost, type Bench, cliPath, megabytes, node, type Row, root, workloads } from "./bench.js";
import { beside, type Invocation, peakMemory, race } from "./measure.js";
import { releaseCli } from "./release.js";

const MEMORY_LIMIT = 200;
const OF_RELEASE = 1.25;

const certify = (bench: Bench, cli: string, spec: string, ...options: string[]): Invocation =>
  node(bench, cli, "certify", "--spec", spec, ...options);

const served = (cli: string, spec: string): string[] => [
  "--exec",
  [process.execPath, cli, "serve", "--spec", spec].map((word) => `"${word}"`).join(" "),
];

export function certifyRows(bench: Bench): Row[] {
  const { spec } = workloads.certify;
  const cucumber = join(root, "node_modules/@cucumber/cucumber/bin/cucumber.js");
  const release = releaseCli(bench);
  const commands = {
    empty: node(bench, cucumber, "--import", beside("empty-steps.js"), join(root, "features", spec)),
    model: certify(bench, cliPath, spec),
    modelThen: certify(bench, release, spec),
    modelNoWalks: certify(bench, cliPath, spec, "--walks", "0"),
    piped: certify(bench, cliPath, spec, ...served(cliPath, spec)),
    pipedThen: certify(bench, release, spec, ...served(release, spec)),
    pipedNoWalks: certify(bench, cliPath, spec, "--walks", "0", ...served(cliPath, spec)),
  };
  const time = race(commands, bench.runs);
  const memory = peakMemory(commands.model);
  const first = atMost(OF_RELEASE, `Certify the model against ${spec}`, time.model, "version 1.0.0", time.modelThen);
  const empty = "cucumber-js with empty steps";
  return [
    {
      ...first,
      result: `${first.result}; ${megabytes(memory)}`,
      target: `${first.target}; under ${megabytes(MEMORY_LIMIT)}`,
      met: first.met && memory < MEMORY_LIMIT,
    },
    atMost(OF_RELEASE, "The same through --exec", time.piped, "version 1.0.0", time.pipedThen),
    atMost(1.5, "The model, without walks", time.modelNoWalks, empty, time.empty),
    atMost(3, "Through --exec, without walks", time.pipedNoWalks, empty, time.empty),
  ];
}

/** Neither time nor memory may grow faster than the array. */
export function sizeRows(bench: Bench): Row[] {
  const [small, large] = workloads.sizes;
  const commands = { small: certify(bench, cliPath, small), large: certify(bench, cliPath, large) };
  const time = race(commands, bench.runs);
  const memory = { small: peakMemory(commands.small), large: peakMemory(commands.large) };
  const kib = (spec: string) => loadSpec(spec).memory.size / 1024;
  const named = (spec: string) => `${spec} (${kib(spec)} KiB)`;
  const growth = kib(large) / kib(small);
  const row = atMost(growth, `Certify the model of the ${named(large)}`, time.large, named(small), time.small);
  return [
    {
      ...row,
      result: `${row.result}; ${megabytes(memory.large)} against ${megabytes(memory.small)}`,
      target: `${row.target}, memory too`,
      met: row.met && memory.large <= growth * memory.small,
    },
  ];
}

export function helpRows(bench: Bench): Row[] {
  const time = race({ bare: node(bench, "-e", "0"), help: node(bench, cliPath, "--help") }, bench.runs * 3);
  return [atMost(3, "--help", time.help, "node -e 0", time.bare)];
}
