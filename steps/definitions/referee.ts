/** Steps that leave it to the referee to say what was due. */
import type { Breach } from "../../model/traffic.js";
import type { Bench } from "../bench/bench.js";
import { check, type Definitions } from "../definition.js";
import { Mismatch } from "../errors.js";

async function expectNone(bench: Bench, counts: (breach: Breach) => boolean): Promise<void> {
  await bench.wire.flush();
  const breach = bench.breaches().find(counts);
  if (!breach) return;
  const { requirement: _, message, ...evidence } = breach;
  const what = message.replace(/^The chip/, "it").replace(/\.$/, "");
  throw new Mismatch(what, evidence);
}

export const refereeSteps = {
  refereeAllows: check((bench) => expectNone(bench, () => true)),
  noBreach: check((bench, { outcome: id }) => expectNone(bench, ({ requirement }) => requirement === id)),
} satisfies Partial<Definitions>;
