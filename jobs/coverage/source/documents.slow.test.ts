/** Every bundled spec against its maker's document: as it is, with one value changed at a time, and as drafted. */
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDatasheet } from "../../../formats/datasheet/read.js";
import { blockMask } from "../../../specs/addressing.js";
import { bundledSpecIds, coreSpecIds, loadSpec } from "../../../specs/loader/load.js";
import { needData, scratch } from "../../../tools/testing/environment.js";
import { draftFrom } from "../../draft/draft.js";
import { judgeCoverage } from "../gaps.js";
import { checkSource } from "./check.js";
import { checkValues } from "./values.js";

const specs = bundledSpecIds()
  .map((id) => loadSpec(id))
  .filter(({ document }) => document.transcribed);
const TIMEOUT = 600_000;
const cache = { pairs: undefined };

/** Each spec with each document of it. A PDF is the spec's if the check of identity says so. */
function documents(context) {
  const folder = needData(context, "datasheets");
  cache.pairs ??= (async () => {
    const pairs = [];
    for (const id of coreSpecIds())
      pairs.push({ spec: loadSpec(id), sheet: await readDatasheet(`${id}.txt`, folder, loadSpec(id).outline) });
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".pdf"))) {
      const plain = await readDatasheet(file, folder);
      const { number, parts } = plain.identity;
      const own = specs.filter(({ document, part }) =>
        number ? document.number?.includes(number) : parts.includes(part),
      );
      const sheet = own[0] && (await readDatasheet(file, folder, own[0].outline));
      pairs.push(...own.map((spec) => ({ spec, sheet, plain })));
    }
    return pairs;
  })();
  return cache.pairs;
}

test("every spec has its document, and no gap against it", { timeout: TIMEOUT }, async (context) => {
  const pairs = await documents(context);
  expect(new Set(pairs.map(({ spec }) => spec.id))).toEqual(new Set(specs.map(({ id }) => id)));
  const review = { outline: [], requirements: [], orphans: [], failing: [], values: [] };
  const gaps = pairs.flatMap(({ spec, sheet }) =>
    judgeCoverage([{ ...review, ...checkSource(spec, sheet) }]).specs[0].gaps.map(
      ({ message }) => `${spec.id}: ${message}`,
    ),
  );
  expect(gaps).toEqual([]);
});

/** Slips of the pen: a neighbouring figure, a power of ten, another unit, another column. */
function changesOf(spec, seed) {
  const timing = spec.timing.flatMap((row, at) =>
    Object.entries(row.limits).flatMap(([grade, limits]) =>
      Object.entries(limits).map(([bound, { value }]) => {
        const columns = Object.values(row.limits).map((other) => other[bound]?.value ?? value);
        const wrong = [value + 50, value * 2, value * 10, value / 1000, ...columns].filter((one) => one !== value);
        return [`${row.id} ${grade} ${bound}`, (copy) => copy.timing[at].limits[grade][bound], "value", wrong];
      }),
    ),
  );
  const { size, pageSize, addressBytes, unbuffered } = spec.memory;
  const memory = (key, wrong) => [key, (copy) => copy.memory, key, wrong];
  const geometry = [
    memory("size", [size * 2, size / 2]),
    unbuffered ? memory("unbuffered", [undefined]) : memory("pageSize", [pageSize * 2, pageSize / 2]),
    memory("addressBytes", [3 - addressBytes]),
    ["device code", (copy) => copy.address.bits, 3, ["1"]],
    // The loader itself refuses a pattern that lacks a bit of the array's address.
    ...(blockMask(spec) ? [] : [["last address bit", (copy) => copy.address.bits, 6, ["1"]]]),
  ];
  const chosen = [
    ...geometry,
    ...fc.sample(fc.shuffledSubarray(timing, { minLength: 15, maxLength: 15 }), { seed, numRuns: 1 })[0],
  ];
  return chosen.map(([name, owner, key, wrong]) => {
    const copy = structuredClone(spec);
    owner(copy)[key] = fc.sample(fc.constantFrom(...wrong), { seed: seed + name.length, numRuns: 1 })[0];
    return { name: `${spec.id} ${name}`, copy };
  });
}

test("at least 95% of the changes to one figure of timing or geometry are contradicted", {
  timeout: TIMEOUT,
}, async (context) => {
  const changes = (await documents(context)).flatMap(({ spec, sheet }, seed) =>
    changesOf(spec, seed).map((one) => ({ ...one, sheet })),
  );
  const missed = changes.filter(
    ({ copy, sheet }) => !checkValues(copy, sheet).some(({ status }) => status === "contradicted"),
  );
  await context.annotate(
    `${changes.length - missed.length} of ${changes.length}; missed: ${missed.map(({ name }) => name).join(", ")}`,
  );
  expect(missed.length / changes.length).toBeLessThan(0.05);
});

test("drafts of the PDFs are valid, with 95% of the timing limits right and none wrong unmarked", {
  timeout: TIMEOUT,
}, async (context) => {
  const path = join(scratch(), "draft.yaml");
  const limitsOf = ({ timing, speedGrades }) =>
    new Map(
      speedGrades.flatMap(({ id }) => {
        const clock = timing.find(({ role }) => role === "clock-frequency").limits[id].max.value;
        const rows = timing.flatMap((row) =>
          Object.entries(row.limits[id] ?? {}).map(([bound, one]) => [
            `${row.role ?? row.symbol} ${clock} ${bound}`,
            one,
          ]),
        );
        return rows.filter(([, { unit }]) => unit !== "cycles").map(([key, { value }]) => [key, value]);
      }),
    );
  const pairs = (await documents(context)).filter(({ plain }) => plain);
  const compared = pairs.flatMap(({ spec, plain }) => {
    const { yaml, checks } = draftFrom(plain, spec.part);
    writeFileSync(path, yaml);
    const draft = loadSpec(path);
    const marked = draft.timing
      .filter(({ id }) => checks.some((one) => one.startsWith(`timing.${id}:`)))
      .map(({ role, symbol }) => role ?? symbol);
    const drafted = limitsOf(draft);
    return [...limitsOf(spec)].map(([key, value]) => ({
      key: `${spec.id} ${key}`,
      value,
      drafted: drafted.get(key),
      isMarked: marked.includes(key.split(" ")[0]),
    }));
  });
  const missing = compared.filter(({ value, drafted }) => drafted !== value);
  await context.annotate(
    `${compared.length - missing.length} of ${compared.length}; not right: ${missing.map(({ key }) => key).join(", ")}`,
  );
  expect(missing.filter(({ drafted, isMarked }) => drafted !== undefined && !isMarked)).toEqual([]);
  expect(missing.length / compared.length).toBeLessThan(0.05);
});
