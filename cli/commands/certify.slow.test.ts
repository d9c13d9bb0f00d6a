import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { bundledSpecIds, coreSpecIds } from "../../specs/loader/load.js";
import { needTools } from "../../tools/testing/environment.js";
import { idsWith, LONG_PAGES, serve, workplace } from "./certify.fixture.js";

const verdicts = ({ runs }) => Object.fromEntries(runs.map(({ spec, verdict }) => [spec, verdict]));
const specs = (...ids) => ids.flatMap((id) => ["--spec", id]);

describe("the model", () => {
  it("conforms to every core spec in process", () => {
    const { status, stdout, results } = workplace().certify();
    expect(verdicts(results)).toEqual(Object.fromEntries(coreSpecIds().map((id) => [id, "conforms"])));
    expect(results.runs.flatMap((run) => [...run.findings, ...idsWith(run, "not-run", "not-claimed")])).toEqual([]);
    expect(results.closest).toEqual([]);
    expect(stdout).toMatch(/Report: chipcert-report.index\.html\n$/);
    expect(status).toBe(0);
  });

  it("conforms to every other bundled spec", { timeout: 600_000 }, () => {
    const others = bundledSpecIds().filter((id) => !coreSpecIds().includes(id));
    const { results } = workplace().certify(...specs(...others));
    expect(verdicts(results)).toEqual(Object.fromEntries(others.map((id) => [id, "conforms"])));
    expect(results.runs.flatMap((run) => [...run.findings, ...idsWith(run, "not-run", "not-claimed")])).toEqual([]);
  });

  it.each(coreSpecIds())("conforms to %s through --exec", (id) => {
    const { status, results } = workplace().certify("--spec", id, "--exec", serve(id));
    expect(results.runs).toMatchObject([{ spec: id, verdict: "conforms", findings: [], hints: [] }]);
    expect(status).toBe(0);
  });

  it.each([
    ["24LC21-1998", { "24LC21-F": "conforms", "24LC21A-G": "fails", "24LCS21A-H": "fails" }, "24LC21-F"],
    ["24LC21A-G", { "24LC21-F": "fails", "24LC21A-G": "conforms", "24LCS21A-H": "partial" }, "24LC21A-G"],
    ["24LCS21A-E", { "24LC21-1998": "fails", "24LCS21A-H": "conforms" }, "24LCS21A-H"],
  ])("of %s fails the parts that it is not, and is closest to its own", (id, expected, closest) => {
    const { status, stdout, results } = workplace().certify(...specs(...Object.keys(expected)), "--exec", serve(id));
    expect(verdicts(results)).toEqual(expected);
    expect(results.closest).toEqual([closest]);
    expect(stdout).toContain(`Closest: ${closest}\n`);
    expect(status).toBe(1);
  });
});

it("a deviation can be rerun alone, and the run repeated, by the commands printed", (context) => {
  needTools(context, "sh");
  const { certify, cwd, read } = workplace();
  const { stdout, results } = certify(...LONG_PAGES, "--tags", "@section:4.2 and @must");
  const paste = (command) => spawnSync("sh", ["-c", command], { cwd }).status;
  const latest = (folder = "chipcert-report") => JSON.parse(read(`${folder}/results.json`));
  const [, rerun, id] = /^Rerun one alone: (.* --scenario (\S+))$/m.exec(stdout);
  expect(paste(rerun)).toBe(1);
  expect(idsWith(latest("chipcert-rerun").runs[0], "passed", "failed")).toEqual([id]);
  expect(paste(results.command)).toBe(1);
  expect(latest()).toEqual(results);
});

it("gives the same results from several copies as from one", () => {
  const { certify } = workplace();
  const run = (...jobs) => certify(...LONG_PAGES, "--section", "4.2", ...jobs).results;
  expect(run("--jobs", "3")).toEqual(run());
});
