/** Whether a part keeps the rules that the board's own part states. */

import type { Requirement } from "../../../specs/spec.js";
import { TIMING_ROLES } from "../../../specs/vocabulary.js";
import { contraryIn, isAskedOf } from "../facts/statements.js";
import type { Concern } from "../result.js";
import { concern, isUsed, type Swap } from "./swap.js";

export function ruleConcerns(swap: Swap): Concern[] {
  const promised = swap.heldTo.requirements.filter(
    (it) => it.level !== "open" && !it.untestable && !Object.hasOwn(TIMING_ROLES, it.id) && isUsed(swap, it),
  );
  return promised.flatMap((wanted) => (isAskedOf(swap.chip, wanted) ? shortfall(swap, wanted) : []));
}

const clause = (sentence: string) =>
  sentence.replace(/\.$/, "").replace(/^[A-Z](?![A-Z\d])/, (first) => first.toLowerCase());

function shortfall({ chip, heldTo }: Swap, wanted: Requirement): Concern[] {
  const own = chip.requirements.find(({ id }) => id === wanted.id);
  const raise = (kind: Concern["kind"], text: string) => [concern(kind, wanted.id, text, own?.refs, wanted.refs)];
  const stated = own && own.level !== "open";
  const allowed = (outcome: string) => wanted.outcomes?.includes(outcome) ?? true;
  if (stated && own.outcomes && !own.outcomes.some(allowed)) {
    const kind = wanted.level === "must" ? "conflict" : "caution";
    return raise(kind, `${own.text} For the ${heldTo.part}, ${clause(wanted.text)}`);
  }
  const contrary = !own && contraryIn(chip, wanted.id);
  if (contrary) return raise("caution", `For the ${heldTo.part}, ${clause(wanted.text)}. Here ${contrary}`);
  // A board cannot count on what its own datasheet only implies.
  if (wanted.level !== "must") return [];
  if (!stated || !(own.outcomes ?? []).every(allowed)) return raise("silence", `That ${clause(wanted.text)}`);
  return own.level === "should" ? raise("silence", `That ${clause(wanted.text)} (only implied)`) : [];
}
