import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSpec } from "../../../specs/loader/load.js";
import { withHabits } from "../../../tools/testing/habits.fixture.js";
import { found, withList } from "./builds.fixture.js";

const EARLIER = join(import.meta.dirname, "../../../tools/testing/earlier-lists");
const PART = join(EARLIER, "small.yaml");
const listBy = (version, habits) => readFileSync(join(EARLIER, version, `${habits}.yaml`), "utf8");
const runOf = (habits) => found(loadSpec(PART), withHabits(PART, ...habits.split("+")), { walks: 8 });

test.for([
  ["low-while-receiving", ["1.0.0", "1.1.0"]],
  ["lines-low", ["1.0.0", "1.1.0"]],
  ["stores-shift-register+write-pointer-stuck+never-busy", ["1.1.0"]],
  ["zeroed+sends-after-nack+sees-the-line", ["1.1.0"]],
])(
  "an unchanged chip with %s stays green with the lists of %j, and with each once it is renewed",
  async ([habits, versions]) => {
    const result = await runOf(habits);
    for (const version of versions) {
      expect(withList(result, listBy(version, habits))).toMatchObject({ build: "passes", known: { losses: [] } });
      const renewed = withList(result, listBy(version, habits), "writeKnown").text;
      expect(withList(result, renewed)).toMatchObject({ build: "passes", known: { notes: [], regrouped: [] } });
    }
  },
);

test("a deviation that 1.0.0 did not find fails the build, and the summary speaks of the upgrade", async () => {
  const { build, summary } = withList(await runOf("select-latched"), listBy("1.0.0", "select-latched"));
  expect([build, summary]).toEqual([
    "fails",
    expect.stringMatching(/chip-select may have failed all along.*this version finds more/),
  ]);
});

test.for(["spills", "select-shifted"])(
  "a chip that has since gained %s fails with either version's list",
  async (habit) => {
    const result = await runOf(`low-while-receiving+${habit}`);
    const builds = ["1.0.0", "1.1.0"].map((version) => withList(result, listBy(version, "low-while-receiving")).build);
    expect(builds).toEqual(["fails", "fails"]);
  },
);
