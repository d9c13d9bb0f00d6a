import { expect, test } from "vitest";
import { omissions } from "./omissions.js";

const walks = { seed: 1, count: 48, taken: 48, longWaits: true };

test.for([
  [{}, {}, []],
  [{}, { walks: undefined }, ["No random walk was taken, since --walks is 0."]],
  [{ sections: ["4"] }, { walks: undefined }, ["No random walk was taken, since none was selected."]],
  [{}, { walks: { ...walks, taken: 3 }, scenarios: [{ status: "error" }] }, [/^Only 3 of 48 .* broke/]],
  [{}, { walks: { ...walks, taken: 0 }, stopped: "it was interrupted" }, [/^Only 0 of 48 .* interrupted/]],
  [{}, { walks: { ...walks, longWaits: false, shortBecause: "slow" } }, [/--waits long adds them/]],
  [{}, { untestedLimits: ["spike-filter"] }, [/gives no limit: spike-filter/]],
])("with the filters %j, a run with %j says what it left out", ([selection, fields, lines]) => {
  const said = omissions({ selection }, { requirements: [], scenarios: [], walks, ...fields });
  expect(said).toEqual(lines.map((line) => expect.stringMatching(line)));
});
