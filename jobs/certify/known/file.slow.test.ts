import { expect, it } from "vitest";
import { LONG_PAGES, SPEC, workplace } from "../../../cli/commands/certify.fixture.js";

const SOME = ["--scenario", "page-write-wraps", "--scenario", "byte-write"];
const list = (...lines) => `format: 1\nknown:\n${lines.map((line) => `  ${line}\n`).join("")}`;

it.each([
  ["a failure is not listed", [], /✕ .* page-write-wraps/],
  ["it is listed for another spec", ["page-write-wraps: { reason: x, specs: [24LC21-F] }"], /✕ .* page-write-wraps/],
  ["a listed one passes", ["page-write-wraps: x", "byte-write: x"], /byte-write now passes .*: take it off/],
  ["an id matches nothing", ["page-write-wraps: x", "no-such: x"], /no-such is no requirement of/],
])("fails the build when %s", (_, entries, message) => {
  const { certify, put, read } = workplace();
  put("known.yaml", list(...entries));
  expect(certify(...LONG_PAGES, ...SOME, "--known", "known.yaml")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(message),
  });
  expect(read("chipcert-report/junit.xml")).toContain("<failure");
});

it("never excuses an emulator that breaks", () => {
  const { certify, put, troubled } = workplace();
  put("known.yaml", list("page-write-wraps: x"));
  const dying = troubled(4, "if (later === 0) process.exit(3)");
  const { status, results } = certify(...dying, "--scenario", "page-write-wraps", "--known", "known.yaml");
  expect(results.runs[0].requirements).toContainEqual(expect.objectContaining({ status: "error" }));
  expect(status).toBe(1);
});

it("updates a list, keeping its reasons, its comments and what the run did not test", () => {
  const { certify, put, read } = workplace();
  const kept = ["# ours", "page-write-wraps: Too long # see the tracker", "stream-format: Not run here"];
  put("known.yaml", list(...kept, "byte-write: Mended since", "no-such: Gone"));
  expect(certify(...LONG_PAGES, ...SOME, "--write-known", "known.yaml").status).toBe(0);
  expect(read("known.yaml").split("# What held")[0]).toBe(list(...kept).replace("format: 1", "format: 3"));
});

it("names the specs of an entry that fails only some", () => {
  const { certify, read } = workplace();
  expect(certify(...LONG_PAGES, "--spec", "./long-pages.yaml", ...SOME, "--write-known", "known.yaml").status).toBe(0);
  expect(read("known.yaml")).toMatch(new RegExp(`page-write-wraps:\n +reason: .+\n +specs: \\[${SPEC}\\]\n#`));
});
