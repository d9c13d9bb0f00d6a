import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch } from "../tools/testing/environment.js";

const manual = (page: string, language: string) =>
  [...readFileSync(join(root, "docs", page), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)].flatMap(([, tag, code]) =>
    tag === language ? code : [],
  );

/** A user's project that has chipcert and Cucumber, and an emulator. */
function project(files: Record<string, string>) {
  const folder = scratch();
  mkdirSync(join(folder, "node_modules"));
  mkdirSync(join(folder, "features/support"), { recursive: true });
  symlinkSync(root, join(folder, "node_modules/chipcert"));
  symlinkSync(join(root, "node_modules/@cucumber"), join(folder, "node_modules/@cucumber"));
  const emulator = `import { createModel, loadSpec } from "chipcert";
    export default function () { return createModel(loadSpec(process.env.PART ?? "24LC21A")); }`;
  const all = { "package.json": '{"type":"module"}', "emulator.js": emulator, ...files };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  return (args: string[], env = {}) =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", env: { ...process.env, ...env } });
}

test("the manual's examples of the model and of certify run", () => {
  const [model = "", certifying = ""] = manual("library.md", "js");
  const node = project({ "model.js": model, "certify.js": certifying });
  expect(node(["model.js"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\[ 66 \]\nThe host wrote 2 bytes at 17h, across the end of a page/),
  });
  expect(node(["certify.js"])).toMatchObject({ status: 0, stdout: "conforms\n" });
  expect(node(["certify.js"], { PART: "24LC21" }).stdout).toMatch(/^fails\n.*foreign-address-ignored/s);
});

test("a user's own feature runs in their own Cucumber, and can fail", () => {
  const [feature = ""] = manual("steps.md", "gherkin");
  const cucumber = [join(root, "node_modules/@cucumber/cucumber/bin/cucumber.js")];
  const support = { "features/support/steps.js": manual("library.md", "js")[2] ?? "" };
  const passing = project({ ...support, "features/mine.feature": feature })(cucumber);
  expect(passing).toMatchObject({ status: 0, stdout: expect.stringContaining("1 scenario (1 passed)") });
  const failing = project({ ...support, "features/mine.feature": feature.replace("holds 33 44", "holds 33 45") })(
    cucumber,
  );
  expect(failing).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("the contents of 01h: expected 45, got 44"),
  });
});
