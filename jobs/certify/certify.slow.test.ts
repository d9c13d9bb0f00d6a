import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { idsWith, LONG_PAGES, SPEC, workplace } from "../../cli/commands/certify.fixture.js";
import { cliPath } from "../../tools/testing/environment.js";

it("loses one scenario to an emulator that dies once, and shows its last words", () => {
  const { certify, troubled, read } = workplace();
  const dying = troubled(10, "if (later === 0) { console.error('<last words>'); process.exit(3); }");
  const { status, stdout, results } = certify(...dying);
  expect(idsWith(results.runs[0], "error")).toHaveLength(1);
  expect(idsWith(results.runs[0], "not-run", "failed")).toEqual([]);
  expect(results.runs[0].verdict).toBe("fails");
  expect(stdout).toMatch(/✕ It broke in 1 scenario\n.*status 3.*\n(.*\n){3} +\| <last words>/);
  expect(read("chipcert-report/index.html")).toContain("&lt;last words&gt;");
  expect(status).toBe(1);
});

it("stops when it keeps dying, and writes the results so far", () => {
  const { certify, troubled } = workplace();
  const { status, stdout, results } = certify(...troubled(10, "process.exit(3)"), "--spec", "24LC21A-G");
  expect(idsWith(results.runs[0], "passed")).not.toEqual([]);
  expect(idsWith(results.runs[0], "not-run")).not.toEqual([]);
  expect(results.leftOut).toEqual([{ spec: "24LC21A-G", reason: expect.stringContaining("kept breaking") }]);
  expect(stdout).toContain(`Stopped early: ${results.stopped}`);
  expect(status).toBe(1);
});

it("still judges the parts of its own size when an array of another size breaks it", () => {
  const { certify, troubled } = workplace();
  const fixedSize = troubled(1, "if (contents.length !== 128) process.exit(3)");
  const { status, results } = certify("--spec", "24LC64F", ...fixedSize, "--scenario", "page-write");
  expect(results.runs.map(({ verdict }) => verdict)).toEqual(["fails", "partial"]);
  expect(results.stopped).toBeUndefined();
  expect(results.closest).toEqual([SPEC]);
  expect(status).toBe(1);
});

it("stops at the first deviation with --fail-fast", () => {
  const { status, results } = workplace().certify(...LONG_PAGES, "--fail-fast");
  expect(idsWith(results.runs[0], "failed")).toHaveLength(1);
  expect(idsWith(results.runs[0], "not-run")).not.toEqual([]);
  expect(status).toBe(1);
});

it.each(["SIGINT", "SIGTERM"])("on %s ends a hung emulator and writes the results so far", async (signal) => {
  const { troubled, cwd, path, read } = workplace();
  const hanging = troubled(10, "fs.writeFileSync('pid', String(process.pid)); fs.writeFileSync('hung', ''); for (;;);");
  const child = spawn(process.execPath, [cliPath, "certify", ...hanging, "--timeout", "3600"], {
    cwd,
    stdio: "ignore",
  });
  onTestFinished(() => child.kill("SIGKILL"));
  await vi.waitUntil(() => existsSync(path("hung")), { timeout: 120_000 });
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([2, null]);
  const { stopped, runs } = JSON.parse(read("chipcert-report/results.json"));
  expect(stopped).toMatch(/interrupted/);
  expect(idsWith(runs[0], "passed")).not.toEqual([]);
  expect(idsWith(runs[0], "error", "failed")).toEqual([]);
  expect(read("chipcert-report/index.html")).toContain("<h1>Unfinished");
  expect(read("chipcert-report/badge.svg")).toContain(">unfinished<");
  expect(read("chipcert-report/junit.xml")).toMatch(/<testsuites [^>]*errors="1"/);
  await vi.waitFor(() => expect(() => process.kill(Number(read("pid")), 0)).toThrow("ESRCH"), { timeout: 30_000 });
});
