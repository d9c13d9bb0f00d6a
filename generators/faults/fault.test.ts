import { expect, test } from "vitest";
import { loadSpec } from "../../specs/loader/load.js";
import { builder, combined } from "./fault.js";
import { deriveFaults } from "./index.js";

test("no two faults of a spec have one id", () => {
  for (const spec of ["24LCS21A", "24LC64F", "AT24C16A"].map((name) => loadSpec(name))) {
    const ids = deriveFaults(spec).map(({ id }) => id);
    expect(ids.filter((id, place) => ids.indexOf(id) !== place)).toEqual([]);
  }
});

test("any two faults of the modes make one chip, in either order", () => {
  const spec = loadSpec("24LC21A");
  const faults = deriveFaults(spec).filter(({ id }) => id.includes("/the-transition-"));
  expect(faults.length).toBeGreaterThan(8);
  for (const first of faults) {
    for (const second of faults) expect(builder(spec, combined([first, second]))().wait(0)).toBe(1);
  }
});
