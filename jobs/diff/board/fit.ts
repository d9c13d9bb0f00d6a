/** Whether one part will do in another's place, from what the two datasheets say. */
import { hertz, spanText, volts } from "../../../formats/notation.js";
import { inputPins, restingLevels } from "../../../specs/lookup.js";
import type { Concern, Fit, Witness } from "../result.js";
import { lifetimeConcerns } from "./lifetime.js";
import { clockConcerns, fastest, suppliesOf, supplyConcerns, temperatureConcerns, whereItHolds } from "./ranges.js";
import { ruleConcerns } from "./rules.js";
import { concern, isUsed, type Swap } from "./swap.js";
import { timingConcerns } from "./timing.js";
import { wiringConcerns } from "./wiring.js";

const conflicts = (concerns: Concern[]) => concerns.some(({ kind }) => kind === "conflict");

/** `witnesses` are what running the models showed. They add only what the comparison of the specs did not foresee. */
export function fitOf(swap: Swap, witnesses: Witness[] = []): Fit {
  const found = concernsOf(swap, witnesses);
  const cure = conflicts(found)
    ? tiesToTry(swap).find(({ tied }) => !conflicts(concernsOf(tied, witnesses)))
    : undefined;
  // Under that tie, the conflicts are the reason for it, and nothing else that it avoids matters.
  const remaining = cure ? concernsOf(cure.tied, witnesses).map(({ about, kind }) => `${kind} ${about}`) : undefined;
  const concerns = found.flatMap((it): Concern | [] => {
    if (!remaining) return it;
    return it.kind === "conflict" ? { ...it, kind: "limit" } : remaining.includes(`${it.kind} ${it.about}`) ? it : [];
  });
  if (conflicts(concerns)) return { answer: "no", concerns };
  const answer = concerns.some(({ kind }) => kind === "silence") ? "unknown" : concerns.length > 0 ? "provided" : "yes";
  return { answer, holds: [whereItHolds(swap), cure?.words].filter(Boolean).join(", ") || undefined, concerns };
}

/** A conflict may show only at a level that most boards never give a pin. These tie one pin, or all, at rest. */
function tiesToTry(swap: Swap): { tied: Swap; words: string }[] {
  const { heldTo, board } = swap;
  const resting = restingLevels(heldTo);
  const free = inputPins(heldTo).filter(({ id }) => !(id in board.ties));
  return [...free.map((pin) => [pin]), free].map((pins) => {
    const ties = Object.fromEntries(pins.map(({ id }) => [id, resting[id] ?? 0]));
    const words = `with ${pins.map(({ id, name }) => `${name} tied to ${ties[id]}`).join(", ")}`;
    return { tied: { ...swap, board: { ...board, ties: { ...board.ties, ...ties } } }, words };
  });
}

function concernsOf(swap: Swap, witnesses: Witness[]): Concern[] {
  const first = [clockConcerns, supplyConcerns, temperatureConcerns, lifetimeConcerns].flatMap((find) => find(swap));
  const rest = [wiringConcerns, timingConcerns, ruleConcerns, assumptions].flatMap((find) => find(swap));
  rest.push(...unforeseen(swap, witnesses, rest));
  return [...first, ...rest.toSorted((a, b) => Number(b.kind === "conflict") - Number(a.kind === "conflict"))];
}

/** Only running can judge the scenarios that a spec spells out. */
const unforeseen = (swap: Swap, witnesses: Witness[], foreseen: Concern[]): Concern[] =>
  witnesses.flatMap(({ requirement, level, text, sections, given }) => {
    const rule = swap.heldTo.requirements.find(({ id }) => id === requirement);
    const known = foreseen.some(({ about, kind }) => about === requirement && kind === "conflict");
    if (level !== "must" || known || !rule?.scenarios.length || !isUsed(swap, rule)) return [];
    const open = Object.keys(given).some((trait) => trait !== "pace");
    return concern(
      open ? "silence" : "conflict",
      requirement,
      `Its model breaks this rule: ${text.replace(/\.$/, "")}`,
      [],
      sections,
    );
  });

/** What makes the question itself doubtful. */
function assumptions(swap: Swap): Concern[] {
  const { chip, heldTo, board } = swap;
  const assumed = [chip, heldTo].filter(
    ({ document }) => !document.transcribed && !document.number && document.notes.length > 0,
  );
  const concerns = assumed.map(({ id }) =>
    concern("silence", "document", `The spec ${id} cites no datasheet, so its limits are assumed`, [], []),
  );
  if (suppliesOf(swap).every((supply) => fastest(heldTo, supply) >= (board.clock ?? 1))) return concerns;
  const point = [board.clock && hertz(board.clock), board.vcc && spanText(board.vcc, volts)]
    .filter(Boolean)
    .join(" and ");
  return [
    ...concerns,
    concern(
      "caution",
      "board",
      `The ${heldTo.part} itself is not specified for ${point}`,
      [],
      heldTo.speedGrades.map(({ ref }) => ref),
    ),
  ];
}
