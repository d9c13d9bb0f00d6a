import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { around, builder } from "../../generators/faults/fault.js";
import { renderBadge } from "../../reports/certificate/badge.js";
import { certificateOf } from "../../reports/certificate/certificate.fixture.js";
import { renderJunit } from "../../reports/certificate/junit.js";
import { renderCertificate } from "../../reports/certificate/page/page.js";
import { renderSummary } from "../../reports/certificate/summary.js";
import { loadSpec } from "../../specs/loader/load.js";
import { createModel } from "../model.js";
import { certify } from "./library.js";
import { runDirectly } from "./suite/direct.js";

const spec = loadSpec("AT24C02C");

async function run(scope, claims, { create = builder(spec, {}), against = spec, ...options } = {}) {
  const device = await connectEmulator("subject", create);
  const requests = [];
  const exchange = (batch) => {
    for (const request of batch) if (request.op === "set") requests.push(request);
    return device.exchange(batch);
  };
  const held = { ...device, exchange, claims: claims ? new Set(["reset", ...claims]) : device.claims };
  const result = await runDirectly(against, held, { scope, walks: 12, dictionary: "none", ...options });
  return { ...result, command: "chipcert certify", hints: [], requests };
}
const summaryOf = (one) => renderSummary(certificateOf([one]), (_, text) => text);

test.for([
  ["full", ["load", "write"], "partial", "memory"],
  ["full", ["load"], "partial", "rom"],
  ["memory", ["load"], "partial", "rom"],
  ["memory", ["load", "write"], "conforms", undefined],
  ["rom", ["load"], "conforms", undefined],
  ["rom", ["write"], "conforms", undefined],
  ["rom", [], "partial", undefined],
])("in the scope %s, a correct chip that claims %j is %s", async ([scope, claims, verdict, wouldMeet]) => {
  const result = await run(scope, claims, { walks: 2 });
  expect([result.scope, result.verdict, result.wouldMeet]).toEqual([scope, verdict, wouldMeet]);
  expect(summaryOf(result).includes(`--scope ${wouldMeet} gives`)).toBe(wouldMeet !== undefined);
});

test("a chip that sees whole bytes can conform as a memory, and every output names the scope", async () => {
  const result = await run("memory", ["load", "write"], { create: () => createModel(spec, { level: "bytes" }) });
  const certificate = certificateOf([result]);
  expect(summaryOf(result)).toContain("conforms as a memory");
  expect(renderBadge(certificate)).toMatch(/conforms as a memory.*byte level/);
  expect(renderCertificate(certificate)).toContain("<h1>Conforms to AT24C02C-A as a memory</h1>");
  expect(renderJunit(certificate)).toContain('<property name="scope" value="memory"/>');
});

test("a filter keeps a run from meeting any scope", async () => {
  const result = await run("memory", ["load", "write"], { walks: 0, select: ({ id }) => id !== "random-read.1" });
  expect([result.verdict, result.wouldMeet]).toEqual(["partial", undefined]);
});

const ignoresWp = ({ eeprom }) => around(eeprom, "set", (set, name, value) => set(name, name === "wp" ? 0 : value));
const neverBusy = ({ eeprom }) =>
  around(eeprom, "stop", (stop) => {
    stop();
    eeprom.cells.finishWrite();
  });

test.for([
  ["ignores the WP that it claims", ignoresWp, ["load", "write", "wp"], "write-protect-table"],
  ["is never busy, and is filled by writes", neverBusy, ["write"], "busy-after-write"],
])("a chip that %s is found as a memory, and not as a ROM", async ([, wrap, claims, finding]) => {
  const create = builder(spec, { wrap });
  expect((await run("memory", claims, { create, walks: 0 })).findings).toContain(finding);
  expect(await run("rom", claims, { create })).toMatchObject({ verdict: "conforms", findings: [] });
});

test("as a memory, a dual-mode part that never streams conforms, and its supply is left alone", async () => {
  const against = loadSpec("24LC21A-G");
  const wrap = ({ stream }) => around(stream, "next", () => 1);
  const options = { against, create: builder(against, { wrap }) };
  const result = await run("memory", undefined, options);
  expect([result.verdict, result.requests.filter(({ name }) => name === "vcc")]).toEqual(["conforms", []]);
  expect(result.requirements.find(({ id }) => id === "stream-format").outOfScope).toBe(true);
  expect(result.requirements.find(({ id }) => id === "vclk-low-protects").status).toBe("passed");
  expect((await run("full", undefined, { ...options, scenarios: [] })).verdict).toBe("fails");
});

test("the library refuses a scope that does not exist", async () => {
  await expect(certify(spec, builder(spec, {}), { scope: "ram" })).rejects.toThrow('rom, memory or full, not "ram"');
});
