/** Whether a part takes as many writes, and keeps its data as long. */
import type { Spec } from "../../../specs/spec.js";
import { heatOf, meant, parameterRows, type Row, withoutColumns } from "../facts/rows.js";
import type { Concern } from "../result.js";
import { concern, isWritten, type Swap } from "./swap.js";

const WORDS = { Endurance: "It endures fewer writes", "Data retention": "Its figure for data retention is lower" };

export function lifetimeConcerns(swap: Swap): Concern[] {
  const subjects = isWritten(swap) ? (["Endurance", "Data retention"] as const) : (["Data retention"] as const);
  return subjects.flatMap((subject) => {
    const about = subject === "Endurance" ? "endurance" : "retention";
    // A first page and a table may disagree, and a fall in either counts.
    const found = [false, true].flatMap((inProse) => {
      const [own, wanted] = [swap.chip, swap.heldTo].map((spec) =>
        ratingOf(spec, subject, inProse, swap.board.temperature?.max),
      );
      if (!wanted) return [];
      if (!own) return concern("silence", about, `Its ${about}, against ${textOf(wanted)}`, [], wanted.ref);
      if (figureOf(own) >= figureOf(wanted)) return [];
      const caveat = heatOf(own) === heatOf(wanted) ? "" : " (not at one stated temperature)";
      return concern(
        "caution",
        about,
        `${WORDS[subject]}: ${textOf(own)}, against ${textOf(wanted)}${caveat}`,
        own.ref,
        wanted.ref,
      );
    });
    return found.slice(0, 1);
  });
}

const figureOf = (row: Row) => meant(row).min?.value ?? 0;
const textOf = (row: Row) => `${meant(row).min?.text}${heatOf(row) ? ` at ${heatOf(row)} °C` : ""}`;

/** The best figure that holds at the board's temperature or, if all are for less, the one for the hottest. */
function ratingOf(
  spec: Spec,
  subject: Row["subject"],
  inProse: boolean,
  heat = Number.NEGATIVE_INFINITY,
): Row | undefined {
  const all = [...parameterRows(spec), ...spec.timing.flatMap((row) => withoutColumns(spec, row))];
  const rows = all.filter((row) => row.subject === subject && meant(row).min);
  const preferred = rows.filter(({ table }) => (table === "prose") === inProse);
  const bestFirst = (preferred.length > 0 ? preferred : rows).toSorted((a, b) => figureOf(b) - figureOf(a));
  return bestFirst.find((row) => Number(heatOf(row) ?? Number.POSITIVE_INFINITY) >= heat) ?? bestFirst.at(-1);
}
