import { describe, expect, it } from "vitest";
import { LONG_PAGES, SPEC, workplace } from "../../../cli/commands/certify.fixture.js";
import { openKnown } from "./file.js";

const SOME = ["--scenario", "page-write-wraps", "--scenario", "byte-write"];
const list = (...lines) => `format: 1\nknown:\n${lines.map((line) => `  ${line}\n`).join("")}`;

it("passes the build with a list written from the run, while the verdict stays", () => {
  const { certify, read } = workplace();
  certify(...LONG_PAGES, ...SOME, "--write-known", "ci/known.yaml");
  expect(read("ci/known.yaml")).toMatch(/\nformat: 3\nknown:\n {2}page-write-wraps: .+\n#/);
  const { status, stdout, results } = certify(...LONG_PAGES, ...SOME, "--known", "ci/known.yaml");
  expect(results.runs[0].verdict).toBe("fails");
  expect(stdout).toContain("Every deviation is listed in ci/known.yaml");
  expect(read("chipcert-report/index.html")).toContain("Known deviation:");
  expect(read("chipcert-report/junit.xml")).toMatch(/<testsuites [^>]*failures="0"/);
  expect(read("chipcert-report/badge.svg")).toContain("fails (1 known)");
  expect(status).toBe(0);
});

it("does not call an entry stale while some of its scenarios have not run", () => {
  const { certify, put } = workplace();
  put("known.yaml", list("page-write-wraps: x"));
  const { status, results } = certify("--spec", SPEC, "--scenario", "page-write-wraps.1", "--known", "known.yaml");
  expect(results.known.entries).toMatchObject([{ status: "untested" }]);
  expect(status).toBe(0);
});

describe("the file", () => {
  it("may be saved as Windows saves it", () => {
    const { put, cwd } = workplace();
    put("known.yaml", Buffer.from(`\uFEFF${list("byte-write: 5 µs").replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(openKnown({ known: "known.yaml" }, cwd)({}).entries).toEqual([{ id: "byte-write", reason: "5 µs" }]);
  });

  it.each([
    ["is empty", "", /empty/],
    ["gives no reason", list("byte-write:"), /known\.yaml:3:\d+: "byte-write" must be text/],
    ["lists an id twice", list("byte-write: a", "byte-write: b"), /known\.yaml:4:3/],
    ["is a bare list", "- byte-write\n", /must be a map/],
    ["is of a later format", "format: 4\nknown:\n", /"format" cannot be 4/],
    ["is too large", list(`a: ${"x".repeat(1 << 20)}`), /limit of 1 MiB/],
  ])("is refused when it %s", (_, text, message) => {
    const { put, cwd } = workplace();
    put("known.yaml", text);
    expect(() => openKnown({ known: "known.yaml" }, cwd)).toThrow(message);
  });

  it("is read in a Windows code page, but not rewritten on a guess", () => {
    const { put, cwd } = workplace();
    put("known.yaml", Buffer.from(list("byte-write: 5 µs"), "latin1"));
    expect(openKnown({ known: "known.yaml" }, cwd)({}).entries[0].reason).toBe("5 µs");
    expect(() => openKnown({ writeKnown: "known.yaml" }, cwd)).toThrow("save it as UTF-8");
  });

  it("is not overwritten when it is something else", () => {
    const { certify, put, read } = workplace();
    put("notes.yaml", "my: notes\n");
    expect(certify("--spec", SPEC, "--write-known", "notes.yaml").status).toBe(2);
    expect(read("notes.yaml")).toBe("my: notes\n");
  });
});
