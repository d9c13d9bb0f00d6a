/** Follows docs/walk-through.md block by block, in a project that has chipcert installed. */
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cliPath, root, scratch } from "../../tools/testing/environment.js";

test("the walk-through goes from a failure to a green build, and to conforms", () => {
  const project = scratch();
  mkdirSync(join(project, "node_modules"));
  symlinkSync(root, join(project, "node_modules/chipcert"));
  const emulator = join(project, "eeprom.mjs");
  const statuses: number[] = [];
  let printed = "";
  const page = readFileSync(join(root, "docs/walk-through.md"), "utf8");
  for (const [, kind, block] of page.matchAll(/^```(\w+)\n(.*?)^```/gms)) {
    const lines = block.trimEnd().split("\n");
    if (kind === "sh") {
      const command = block.replace("npx chipcert", `"${process.execPath}" "${cliPath}"`);
      const { status, stdout } = spawnSync(command, { cwd: project, shell: true, encoding: "utf8" });
      statuses.push(status);
      printed = stdout;
    }
    if (kind === "text") for (const line of lines) expect(printed).toContain(line);
    if (kind !== "diff") continue;
    const without = (sign) => lines.flatMap((line) => (line.startsWith(sign) ? [] : line.slice(1))).join("\n");
    expect(readFileSync(emulator, "utf8")).toContain(without("+"));
    writeFileSync(emulator, readFileSync(emulator, "utf8").replace(without("+"), without("-")));
  }
  expect(statuses).toEqual([0, 1, 0, 0, 0]);
  expect(printed).not.toContain("warning");
});
