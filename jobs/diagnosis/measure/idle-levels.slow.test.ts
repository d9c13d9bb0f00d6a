import { expect, test } from "vitest";
import { certify } from "../../certify/library.js";
import { createModel } from "../../model.js";

/** Like many emulators, it acts on a change from the levels that it remembers. */
const remembering = (part, first, options) => () => {
  const chip = createModel(part, options);
  let [seen, sent] = [first, [1, 1]];
  return {
    level: "pins",
    claims: chip.claims.filter((claim) => claim !== "reset"),
    load: (contents) => chip.load(contents),
    set: (name, value) => chip.set(name, value),
    wait: (ns) => chip.wait(ns),
    bus(scl, sda, ns) {
      if ((scl === sent[0]) === (sda === sent[1])) throw new Error("a request changes exactly one line");
      const edge = (scl === seen[0]) === (scl === sent[0]);
      seen = sent = [scl, sda];
      return edge ? chip.bus(scl, sda, ns) : chip.wait(ns);
    },
  };
};

const select = ({ topic, requirement }) => topic === "modes" || /^(own-address|random-read)/.test(requirement);

test.each([
  ["24C02", [0, 0], {}],
  ["24C02", [1, 1], {}],
  ["24LC21A", [0, 0], {}],
  ["24LC21A", [0, 0], { outcomes: { "start-before-first-fall": "ignored" } }],
])("a %s that remembers its lines as %j has no finding, and no request repeats them", async (part, first, options) => {
  const run = await certify(part, remembering(part, first, options), { select, walks: 0 });
  expect(run).toMatchObject({ verdict: "partial", findings: [], hints: [] });
  expect(run.scenarios.filter(({ status }) => status === "error")).toEqual([]);
});
