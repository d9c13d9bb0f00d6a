import { execFileSync } from "node:child_process";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import schema from "../../reports/certificate/results.schema.json" with { type: "json" };
import { needTools } from "../../tools/testing/environment.js";
import { idsWith, LONG_PAGES, SPEC, serve, workplace } from "./certify.fixture.js";

const specs = (...ids) => ids.flatMap((id) => ["--spec", id]);

describe("a deviation", () => {
  it("leads the summary, and is in results.json as its schema says", () => {
    const { status, stdout, results } = workplace().certify(...LONG_PAGES, "--section", "4.2");
    expect(stdout.split("\n")[1]).toMatch(/^Ordinary use/);
    expect(stdout.split("\n")[2]).toMatch(/^✕ §4\.2.* page-write-wraps \(must\): a page is 16 bytes$/);
    expect(results.runs[0].requirements).toContainEqual(
      expect.objectContaining({ id: "page-write-wraps", level: "must", status: "failed" }),
    );
    const ajv = new Ajv();
    expect(ajv.validate(schema, results), ajv.errorsText()).toBe(true);
    expect(status).toBe(1);
  });
});

it("saves a VCD from which sigrok-cli reads the bytes that the scenario sent", (context) => {
  needTools(context, "sigrok-cli");
  for (const level of ["pins", "bytes"]) {
    const { certify, path } = workplace();
    const exec = serve(SPEC, "--level", level);
    const { results } = certify("--spec", SPEC, "--exec", exec, "--scenario", "page-write-wraps.1");
    const { steps, vcd } = results.runs[0].scenarios.find(({ id }) => id === "page-write-wraps.1");
    const [, data, address] = /writes ((?:[\dA-F]{2} )+)at ([\dA-F]{2})h/.exec(steps.join("\n"));
    const input = ["-I", "vcd:compress=10000", "-i", path(`chipcert-report/${vcd}`)];
    const decoded = execFileSync("sigrok-cli", [...input, "-P", "i2c:scl=SCL:sda=SDA", "-A", "i2c=addr-data"]);
    const bytes = `${address} ${data}`.trim().split(" ");
    expect(String(decoded).replaceAll("i2c-1: ", "")).toContain(
      ["Address write: 50", ...bytes.map((byte) => `Data write: ${byte}`), "Stop"].join("\nACK\n"),
    );
  }
});

it("writes Cucumber's messages, with a test case for each scenario run", () => {
  const { certify, read } = workplace();
  const { results } = certify("--spec", SPEC, "--section", "7.2");
  const envelopes = read(`chipcert-report/messages/${SPEC}.ndjson`).trim().split("\n").map(JSON.parse);
  const ran = idsWith(results.runs[0], "passed", "observed");
  expect(envelopes.filter(({ testCaseFinished }) => testCaseFinished)).toHaveLength(ran.length);
  expect(envelopes.at(-1).testRunFinished.success).toBe(true);
});

it("warns of a missed should, and fails it under --strict", () => {
  const { certify, altered } = workplace();
  const neverBusy = altered("const stop = chip.stop.bind(chip); chip.stop = () => { stop(); chip.wait(1e8); };");
  const instant = [...neverBusy, "--scenario", "busy-after-write"];
  expect(certify(...instant)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^! .* busy-after-write/m) });
  expect(certify(...instant, "--strict")).toMatchObject({ status: 1, results: { runs: [{ verdict: "fails" }] } });
});

it("shows the probe's hints in the summary and on the page", () => {
  const { certify, altered, read } = workplace();
  const misspelt = altered('Object.defineProperty(chip, "claims", { value: ["load", "wirte"] });');
  expect(certify(...misspelt, "--scenario", "random-read.1").stdout).toMatch(/^Hint: .*Did you mean "write"/m);
  expect(read("chipcert-report/index.html")).toMatch(/Hint:<\/strong> .*wirte/);
});

it("a generic name is told which part it led to", () => {
  const { stdout, results } = workplace().certify("--spec", "24c02", "--scenario", "byte-write.1");
  expect(results.runs).toMatchObject([{ spec: "AT24C02C-A" }]);
  expect(stdout).toContain("24C02 stands for the AT24C02C");
});

describe("an image", () => {
  it("gets a note when the bench had no use for it", () => {
    const { certify, put } = workplace();
    put(
      "image.bin",
      Uint8Array.from({ length: 128 }, (_, i) => 255 - i),
    );
    const { stdout } = certify("--spec", SPEC, "--image", "image.bin", "--scenario", "random-read");
    expect(stdout).toContain("The image was not used");
  });

  it("leaves out the parts of another size, unless the user named them", () => {
    const { certify, put } = workplace();
    put(
      "image.bin",
      Uint8Array.from({ length: 8192 }, (_, i) => i * 7),
    );
    const options = ["--image", "image.bin", "--scenario", "byte-write.1"];
    const { status, results } = certify(...options);
    expect(results.runs.map(({ spec }) => spec)).toEqual(["24LC64F-B"]);
    expect(results.leftOut).toContainEqual({ spec: SPEC, reason: expect.stringContaining("8192") });
    expect(status).toBe(0);
    expect(certify(...options, ...specs("24LC64F-B", SPEC)).status).toBe(2);
  });
});

it("finds the part of an emulator that comes with no --spec, and runs only the specs that fit", () => {
  const exec = serve("24C04", "--level", "bytes");
  const { status, stdout, results } = workplace().certify("--exec", exec, "--tags", "@requirement:byte-write");
  expect(results.runs.map(({ spec }) => spec)).toEqual(["AT24C04-0180Z1"]);
  expect(stdout).toContain("512 bytes, one address byte, pages of 16 bytes: try AT24C04.");
  expect(status).toBe(0);
});
