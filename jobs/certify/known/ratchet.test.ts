import { beforeEach, expect, it } from "vitest";
import { renderJunit } from "../../../reports/certificate/junit.js";
import { renderCertificate } from "../../../reports/certificate/page/page.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { createModel } from "../../model.js";
import { judged } from "../suite/run.fixture.js";
import { withList as certificate } from "./builds.fixture.js";

const spec = loadSpec("24LC21A");

/** A chip that also answers at the bus addresses that `alias` accepts. */
const aliased =
  (alias, change = {}) =>
  () => {
    const chip = createModel(spec, { level: "bytes" });
    const start = chip.start.bind(chip);
    chip.start = (control) => start(alias(control >> 1) ? 0xa0 | (control & 1) : control);
    return Object.assign(chip, typeof change === "function" ? change(chip) : change);
  };
const one = (address) => address === 0x51;

async function found(create, options = {}) {
  const run = { ...(await judged(spec, create, options)), command: "", hints: [] };
  const selection = options.select ? { tags: "some" } : {};
  return { format: 1, command: "", selection, reference: false, leftOut: [], runs: [run] };
}

const listed = await found(aliased(one));
let list = "";
beforeEach(() => {
  list = certificate(listed, "", "writeKnown").text;
});

it("passes the run that wrote the list, and writes the same list again", () => {
  expect(listed.runs[0].verdict).toBe("fails");
  expect(certificate(listed, list)).toMatchObject({ build: "passes", known: { losses: [], notes: [] } });
  expect(certificate(listed, list, "writeKnown").text).toBe(list);
  expect(list.split("\n").length).toBeLessThan(spec.requirements.length + 30);
});

it.each([
  ["always answers 1", aliased(one, { start: () => false, write: () => false, read: () => 0xff }), /passed before/],
  ["misspells a claim", aliased(one, { claims: ["reset", "load", "wirte", "vcc", "vclk"] }), /claim "write" is gone/],
  ["answers at every address", aliased(() => true), /foreign-address-ignored/],
])("fails an emulator that now %s, even with all its findings listed", async (_, create, loss) => {
  const result = await found(create);
  const entries = certificate(result, list, "writeKnown").text.split("# What held")[0];
  const { build, summary, issued } = certificate(result, entries + list.slice(list.indexOf("# What held")));
  expect(issued.known.entries.filter(({ problem }) => problem)).toEqual([]);
  expect(build).toBe("fails");
  for (const output of [summary, renderJunit(issued), renderCertificate(issued)]) {
    expect(output.replaceAll("&quot;", '"')).toMatch(loss);
  }
});

it.each([
  ["moves", (address) => address === 0x52, /in another way: before ".*A2h.*", now ".*A4h/],
  ["grows", (address) => address === 0x51 || address === 0x70, /in another way: .*now 2 wrong answers/],
])("fails a listed fault that %s, and shows what changed", async (_, alias, change) => {
  const { build, summary } = certificate(await found(aliased(alias)), list);
  expect([build, summary]).toEqual(["fails", expect.stringMatching(change)]);
});

it("takes no notice of how a failure is worded", () => {
  expect(certificate(listed, list.replaceAll("expected", "wanted")).build).toBe("passes");
});

it("passes the same failures under another name, unless an entry was struck off", () => {
  const [run] = listed.runs;
  const [finding] = run.findings;
  const other = run.scenarios.find(({ status }) => status === "blocked");
  const refiled = (one) => {
    if (one.status !== "failed" && one.status !== "blocked") return one;
    return one === other ? { ...one, status: "failed" } : { ...one, status: "blocked", blockedBy: [other.requirement] };
  };
  const result = {
    ...listed,
    runs: [{ ...run, findings: [other.requirement], scenarios: run.scenarios.map(refiled) }],
  };
  const regrouped = [{ id: other.requirement, reason: expect.stringContaining(`listed as ${finding}`) }];
  expect(certificate(result, list)).toMatchObject({ build: "passes", known: { regrouped } });
  expect(certificate(result, list.replace(new RegExp(`^  ${finding}: .*\n`, "m"), "")).build).toBe("fails");
});

it("gives the cause as the reason", () => {
  const [run] = listed.runs;
  const requirements = run.requirements.map((one) => ({ ...one, cause: "it ignores bit 1" }));
  const { text } = certificate({ ...listed, runs: [{ ...run, requirements }] }, "", "writeKnown");
  expect(text).toContain(`${run.findings[0]}: it ignores bit 1\n`);
});

it("fails a new fault that a listed one blocks", () => {
  const [run] = listed.runs;
  const hidden = (one) => (one.id === "byte-write.1" ? { ...one, status: "blocked", blockedBy: run.findings } : one);
  const { build, summary } = certificate({ ...listed, runs: [{ ...run, scenarios: run.scenarios.map(hidden) }] }, list);
  expect(summary).toContain("byte-write.1 (blocked) passed before");
  expect(build).toBe("fails");
});

it("fails the reference model in the emulator's place", () => {
  expect(certificate({ ...listed, reference: true }, list).summary).toContain("ran in place of your implementation");
});

it("compares only counts with another version's list, and says so", () => {
  const older = list.replace(/chipcert: .*/, "chipcert: 0.9.0").replace(/ \[\w{8}\]/g, "");
  const fewer = certificate(listed, older.replace(/random-read: 1-\d+/, "random-read: 40"));
  expect(fewer).toMatchObject({ build: "passes", summary: expect.stringContaining("is from chipcert 0.9.0") });
  const more = certificate(
    listed,
    older
      .replace(/ +foreign-address-ignored: [\d, -]+\n/, "")
      .replace("passed:\n", "passed:\n      foreign-address-ignored: 1-9\n"),
  );
  expect(more).toMatchObject({ build: "fails", summary: expect.stringContaining("passed before") });
});

it("takes a list of format 1 as it always did, with a note", () => {
  const { build, summary } = certificate(listed, list.split("# What held")[0].replace("format: 3", "format: 1"));
  expect(summary).toContain("--write-known known.yaml adds it");
  expect(build).toBe("passes");
});

it("neither misses nor forgets what a filter leaves out", async () => {
  const some = await found(aliased(one), { select: ({ requirement }) => requirement === "byte-write" });
  expect(certificate(some, list).build).toBe("passes");
  expect(certificate(some, list, "writeKnown").text).toBe(list);
});
