import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  atMost,
  type Bench,
  cliPath,
  type Faulty,
  megabytes,
  node,
  type Row,
  root,
  seconds,
  workloads,
} from "./bench.js";
import { beside, type Invocation, race } from "./measure.js";
import { releaseCli } from "./release.js";

/** In MB. */
const LARGE = { memory: 400, report: 20 };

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
  const cost = race(commands, bench.runs);
  const empty = "cucumber-js with empty steps";
  return [
    atMost(1, `Certify the model against ${spec}`, cost.model, "version 1.0.0", cost.modelThen),
    atMost(1, "The same through --exec", cost.piped, "version 1.0.0", cost.pipedThen),
    atMost(2, "The model, without walks", cost.modelNoWalks, empty, cost.empty),
    atMost(3, "Through --exec, without walks", cost.pipedNoWalks, empty, cost.empty),
  ];
}

const withFaults = (bench: Bench, { spec, faults }: Faulty): Invocation => ({
  ...certify(bench, cliPath, spec, "--module", beside("faulty-chip.js"), "--out", "report"),
  env: { ...process.env, SPEC: spec, FAULTS: faults.join(" ") },
  statuses: [faults.length > 0 ? 1 : 0],
});

export function faultRows(bench: Bench): Row[] {
  const { spec, faults } = workloads.faults;
  const commands = { correct: withFaults(bench, { spec, faults: [] }), faulty: withFaults(bench, { spec, faults }) };
  const { correct, faulty } = race(commands, bench.runs);
  return [atMost(1.5, `A ${spec} with ${faults.length} faults, through --module`, faulty, "the correct chip", correct)];
}

/** Sizes vary little, so it runs once. */
export function largeRows(bench: Bench): Row[] {
  const { spec, faults } = workloads.large;
  const { cost } = race({ cost: withFaults(bench, workloads.large) }, 1);
  const folder = join(bench.folder, "report");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const report = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0) / 1e6;
  return [
    {
      work: `An ${spec} with ${faults.length} faults, through --module`,
      measured: seconds(cost.seconds),
      baseline: "none",
      result: `${megabytes(cost.megabytes)}; a report of ${megabytes(report)}`,
      target: `at most ${megabytes(LARGE.memory)}; ${megabytes(LARGE.report)}`,
      met: cost.megabytes <= LARGE.memory && report <= LARGE.report,
    },
  ];
}

export function helpRows(bench: Bench): Row[] {
  const time = race({ bare: node(bench, "-e", "0"), help: node(bench, cliPath, "--help") }, bench.runs * 3);
  return [atMost(3, "--help", time.help, "node -e 0", time.bare)];
}
