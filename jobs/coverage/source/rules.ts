/** Holds a spec's choice of rules, their levels and their citations against its datasheet. */
import { placeText } from "../../../formats/datasheet/places.js";
import { citation, citations } from "../../../formats/notation.js";
import { catalogue } from "../../../specs/catalogue/catalogue.js";
import { whyNot } from "../../../specs/catalogue/facts.js";
import type { Requirement, Spec } from "../../../specs/spec.js";
import type { RuleCheck } from "../result.js";
import type { Mention, Mentions } from "./mentions.js";

const where = ({ ref, place }: Mention): string => `${citation(ref)} (${placeText(place)})`;

export const applies = (spec: Spec, id: string): boolean => !whyNot(spec, { id, scenarios: [] });

export function checkRules(spec: Spec, mentions: Mentions): RuleCheck[] {
  const own = new Set(spec.requirements.map(({ id }) => id));
  const absent = [...catalogue()].flatMap(([id, { level }]): RuleCheck[] => {
    if (own.has(id) || !applies(spec, id)) return [];
    const [stated] = mentions.stating(id);
    // A rule without a level in the catalogue holds only where a datasheet gives it.
    if (!level && !stated) return [];
    const reason = spec.omitted?.[id];
    const ref = stated?.ref ?? "";
    if (reason) return [{ id, status: "omitted", ref, message: `${id} is left out: ${reason}` }];
    const message = `the rule ${id} applies to this part${stated ? `, as ${where(stated)} shows,` : ""} and is left out; add it, or say why under "omitted"`;
    return [{ id, status: "gap", ref, message }];
  });
  return [
    ...absent,
    ...spec.requirements.filter(({ lacks }) => !lacks).flatMap((requirement) => checkRule(requirement, mentions)),
  ];
}

function checkRule(
  { id, level, refs, text, evidence, untestable, outcomes }: Requirement,
  mentions: Mentions,
): RuleCheck[] {
  const usual = catalogue().get(id);
  const stating = mentions.stating(id);
  const cited = new Set(refs.flatMap((ref) => mentions.within(ref)).map(({ ref }) => ref));
  const stated = stating.find(({ ref }) => cited.has(ref));
  const [ref = ""] = refs;
  const check = (status: RuleCheck["status"], message: string, at = ref): RuleCheck => ({
    id,
    status,
    ref: at,
    message,
  });

  if (level !== "must" && usual?.level === "must" && !evidence) {
    const shown = stated ?? stating[0];
    const cause = shown ? `${where(shown)} states it` : "it holds for every such part";
    return [
      check(
        "gap",
        `${id} is ${level === "open" ? "open" : "a should"}, but ${cause}; make it a must, or say why not in "evidence"`,
      ),
    ];
  }
  const [settled] = stating.filter(({ outcome }) => outcome);
  if (settled && level === "open")
    return [check("unsure", `${id} is open, but ${where(settled)} seems to settle it as ${settled.outcome}`)];
  if (settled && !stating.some(({ outcome = "" }) => outcomes?.includes(outcome)))
    return [
      check("gap", `${id} has the outcome ${outcomes?.join(" or ")}, but ${where(settled)} states ${settled.outcome}`),
    ];
  if (level === "open") return [];
  const elsewhere = stating[0] && !stated ? `; ${where(stating[0])} does` : "";
  const silent = refs.filter((one) => mentions.speaksOf(id, one) === false);
  // A further citation may be for the context, in other words than the cues.
  const isContext = (one: string) => one !== ref && mentions.likeness(text, one) > 2;
  if (silent.length > 0)
    return silent.map((one) =>
      check(
        isContext(one) ? "unsure" : "gap",
        `${id} cites ${citation(one)}, which does not speak of it${elsewhere}`,
        one,
      ),
    );
  if (level === "should" && stated && !settled && !evidence)
    return [check("unsure", `${id} is a should, but ${where(stated)} may state it`, stated.ref)];
  if (level !== "must" || stated || evidence || untestable) return [];
  if (elsewhere) return [check("unsure", `no sentence of ${citations(refs)} was found to state ${id}${elsewhere}`)];
  return usual?.level === "must"
    ? []
    : [check("unsure", `${id} is a must here, though not for every part, and no sentence was found that states it`)];
}
