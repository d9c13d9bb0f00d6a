import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSpecs } from "../../specs/loader/load.js";
import { root } from "./environment.js";
import { projectFiles } from "./repository.js";

/** The family's naming scheme, so that a part with no spec here is noticed too. */
const PART_NAME = /(?:24(?:AA|LCS?|FC|XX|C[LM]?|M)|85RC)\d{2,}/i;

test("the pattern for part names knows every bundled part", () => {
  const parts = loadSpecs(["all"]).map(({ part }) => part);
  expect(parts.length).toBeGreaterThan(0);
  for (const part of parts) expect(part).toMatch(PART_NAME);
});

test("no source file or template names a part", () => {
  const sources = projectFiles().filter(
    (path) => /\.(?:ts|js|hbs|css|h)$/.test(path) && !/\.(?:test|fixture)\.ts$|^examples\//.test(path),
  );
  expect(sources).toContain("cli/main.ts");
  const naming = sources.flatMap((path) => {
    const name = PART_NAME.exec(readFileSync(join(root, path), "utf8"))?.[0];
    return name ? `${path}: ${name}` : [];
  });
  expect(naming).toEqual([]);
});
