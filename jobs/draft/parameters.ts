/** Drafts the tables that are not tested: the ratings, the DC limits, and endurance and retention. */
import type { Entry, Limit } from "../../formats/datasheet/datasheet.js";
import { figuresIn } from "../../formats/datasheet/figures.js";
import { sentencesOf } from "../../formats/datasheet/prose.js";
import { mainEntries } from "../../formats/datasheet/statements.js";
import { parseQuantity } from "../../formats/quantity.js";
import type { Drafting } from "./chip.js";
import type { Remarks } from "./writer.js";

type Drafted = Remarks & { key: string; row: Record<string, string | undefined> };

export function draftParameters({ sheet, out }: Drafting): void {
  const entries = mainEntries(sheet.entries);
  const isRatings = ({ title }: Entry) => /maximum rating/i.test(title);
  const tables: [string, Drafted[]][] = [
    ["temperatureGrades", temperatures(entries)],
    ["ratings", entries.filter(isRatings).flatMap((entry) => (entry.rows.length > 0 ? ofRows(entry) : ofLines(entry)))],
    ["dc", entries.filter((entry) => !isRatings(entry)).flatMap(ofRows)],
  ];
  for (const [name, rows] of tables) {
    if (rows.length === 0) out.top(name, {}, { check: "none were read" });
    else out.open(name);
    const keys = new Set(["ref", "notes"]);
    for (const { key: stem, row, ...remarks } of rows) {
      let key = stem;
      for (let count = 2; keys.has(key); count++) key = `${stem}-${count}`;
      keys.add(key);
      out.put(key, { ...row, symbol: row.symbol === key ? undefined : row.symbol }, remarks);
    }
  }
}

const keyOf = (name: string) =>
  (name.toLowerCase().match(/[a-z]{2,}/g) ?? []).slice(0, 3).join("-").slice(0, 40) || "row";

/** A row for each line of limits. */
function ofRows({ ref, rows }: Entry): Drafted[] {
  return rows.flatMap(({ symbols: [symbol], name, limits }) => {
    const lines: Limit[][] = [];
    // No memory draws amperes.
    const lostMicro =
      limits.some(({ text }) => text.endsWith(" A")) &&
      'the text has A, and may have lost a µ; if so, record it in "readings"';
    for (const limit of limits.filter(({ quantity }) => quantity && quantity.unit !== "ns" && quantity.unit !== "Hz")) {
      const last = lines.at(-1);
      if (
        last?.every(
          ({ bound, place, quantity }) =>
            bound !== limit.bound && place.line === limit.place.line && quantity?.unit === limit.quantity?.unit,
        )
      )
        last.push(limit);
      else lines.push([limit]);
    }
    return lines.map((line) => {
      const values = line.flatMap(({ quantity }) => (quantity && !quantity.term ? quantity.value : []));
      const isOrdered = values.every((value, at) => value >= (values[at - 1] ?? value));
      const figures = Object.fromEntries(
        (isOrdered ? line : line.slice(-1)).map(({ bound, text }) => [bound, text.replace("μ", "µ")]),
      );
      const row = {
        name: name.slice(0, 80) || symbol || "Unnamed",
        symbol,
        ...figures,
        conditions: line[0]?.conditions.slice(0, 80) || undefined,
        ref,
      };
      return {
        key: symbol ?? keyOf(name),
        row,
        place: line[0]?.place,
        check: isOrdered
          ? lostMicro || line.find(({ doubt }) => doubt)?.doubt
          : "its limits are out of order, and only the last is kept",
      };
    });
  });
}

/** "Storage temperature ...... -65°C to +150°C" */
function ofLines({ ref, lines }: Entry): Drafted[] {
  return lines.flatMap(({ text, place }) => {
    const [name = "", ...rest] = text.split(/(?:\. ?){3,}|\t/);
    const figures = figuresIn(rest.join(" "))
      .filter((figure) => parseQuantity(figure.text))
      .slice(0, 2);
    const [min, max] = figures[0]?.end === "min" ? figures : [undefined, figures[0]];
    if (!max || !/^\p{L}{2}/u.test(name)) return [];
    const limits = /≥/.test(text) ? { min: max.text } : { min: min?.text, max: max.text };
    return {
      key: keyOf(name),
      row: { name: name.trim().slice(0, 80), ...limits, ref },
      place,
      check: min && !min.text.startsWith("-") && "a minus may be lost",
    };
  });
}

function temperatures(entries: Entry[]): Drafted[] {
  const found = new Map<string, Drafted>();
  for (const entry of entries) {
    for (const { text, place } of [...entry.lines, ...sentencesOf(entry)]) {
      const [name] = /\b(?:commercial|industrial|automotive|extended)\b/i.exec(text) ?? [];
      const [min, max] = figuresIn(text).filter((figure) => figure.text.endsWith("°C"));
      if (name && min?.end === "min" && max && !found.has(keyOf(name)))
        found.set(keyOf(name), {
          key: keyOf(name),
          row: { name, min: min.text, max: max.text, ref: entry.ref },
          place,
        });
    }
  }
  return [...found.values()];
}
