import { describe, expect, test } from "vitest";
import { FOUNDATIONS_FIRST } from "../../generators/foundations.js";
import { printed } from "../../generators/scenario.js";
import { generateSuite } from "../../generators/suite.js";
import { loadSpec, validateSpec } from "../loader/load.js";
import { extending, refusalOf, saved } from "../spec.fixture.js";
import { POINTS, TIMING_ROLES } from "../vocabulary.js";
import { catalogue } from "./catalogue.js";
import { FACTS } from "./facts.js";

const geometry = (more = "") =>
  saved(`format: 1\npart: Mine\nmemory: { size: 256 bytes, pageSize: 4 bytes, addressBytes: 1 }\n${more}\n`);
const requirement = (spec, wanted) => spec.requirements.find(({ id }) => id === wanted);
const protectedBy = (pin) =>
  `writeProtect: { rows: [{ ${pin}: 0, array: writable }, { ${pin}: 1, array: read-only }] }`;

test("the catalogue has every requirement that has scenarios, with known facts and the bench's outcomes", () => {
  expect([...catalogue().keys()]).toEqual(expect.arrayContaining([...FOUNDATIONS_FIRST, ...Object.keys(TIMING_ROLES)]));
  for (const [id, { needs = [], outcomes }] of catalogue()) {
    expect(Object.keys(FACTS), id).toEqual(expect.arrayContaining(needs));
    expect(outcomes && Object.keys(outcomes), id).toEqual(POINTS[id]);
  }
});

test("the type of its ids is up to date; `npx vitest run catalogue -u` writes it", async () => {
  const ids = [...catalogue().keys()].map((id) => `\n  | "${id}"`).join("");
  const head = "/** Generated from requirements.yaml by `npx vitest run catalogue -u`. */";
  await expect(`${head}\nexport type RequirementId =${ids};\n`).toMatchFileSnapshot("ids.ts");
});

test("a rule's text follows the outcome that the datasheet states, unless the spec has its own", () => {
  const text = (own) =>
    requirement(loadSpec(extending(`requirements: { protected-data: ${own} }`)), "protected-data").text;
  expect(text("{}")).toMatch(/acknowledged or not/);
  expect(text("{ level: must, outcomes: [nack] }")).toMatch(/acknowledges no data byte/);
  expect(text("{ text: Mine. }")).toBe("Mine.");
});

test("a misspelt id gets the catalogue's", () => {
  expect(refusalOf(geometry("requirements: { page-write-wrap: { level: should } }"))).toMatch(/"page-write-wraps"/);
});

describe("a spec of geometry alone", () => {
  test("cites topics and no section, and holds nothing that the part lacks", () => {
    const spec = loadSpec(geometry());
    expect(spec.document.transcribed).toBe(false);
    expect(spec.outline.filter(({ ref }) => /\d/.test(ref))).toEqual([]);
    expect(requirement(spec, "page-write-wraps")).toMatchObject({ level: "must", refs: ["Writing"] });
    expect(spec.requirements.filter(({ id, lacks }) => lacks || /protect|stream/.test(id))).toEqual([]);
  });

  test("gets the rules of a protect pin, whatever its name", () => {
    const scenarios = (pin) => {
      const lines = `${protectedBy(pin)}
requirements: { wp-sampled-at-stop: { level: must } }
timing: { hold: { name: Hold time, role: wp-hold-time, standard: { min: 1 µs } } }`;
      const spec = loadSpec(geometry(lines));
      return generateSuite(spec).scenarios.map((one) => `${one.id} ${printed(spec, one).steps}`);
    };
    const renamed = scenarios("wc");
    expect(renamed.join()).toMatch(/wp-sampled-at-stop\.1 .*WC is high.*wp-hold-time\.1 .*WC goes high/);
    expect(renamed).toEqual(scenarios("wp").map((text) => text.replaceAll("WP", "WC")));
  });
});

test("a larger part is told what no longer applies, and of the range that it inherits", () => {
  const [{ spec, remarks }] = validateSpec(extending("memory: { size: 64 KiB }", "24LC64F-B"), ".", () => {});
  expect(requirement(spec, "unused-address-bits-ignored").untestable).toBe("not-applicable");
  expect(remarks).toEqual([
    expect.stringMatching(/range 1800h to 1FFFh is inherited/),
    "unused-address-bits-ignored cannot apply: every bit of its word address is used",
  ]);
});

test("a spec that drops the rule for the pointer after a write is not held to it after a wrap either", () => {
  const tested = (lines) =>
    generateSuite(loadSpec(extending(lines, "24LC64F-B"))).scenarios.map((one) => one.requirement);
  expect(tested("")).toContain("pointer-after-wrap");
  expect(tested("requirements: { pointer-after-write: null }")).not.toContain("pointer-after-wrap");
});
