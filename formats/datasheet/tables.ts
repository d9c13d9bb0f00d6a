/** Finds the tables of limits, and reads each in the way that its layout calls for. */
import type { Row } from "./datasheet.js";
import type { Stretch } from "./entries.js";
import { type Header, headerOf, isHeader } from "./header.js";
import type { Line } from "./lines.js";
import { placedRows } from "./placed-rows.js";
import { NOTE } from "./prose.js";
import { flowingRows, tabbedRows } from "./written-rows.js";

const READERS = { placed: placedRows, tabbed: tabbedRows, flow: flowingRows };
/** In lines. No table is longer between two of its heads. */
const LONGEST = 400;

export function readTables(lines: Line[], stretches: Stretch[]): Map<Stretch, Row[]> {
  const owners = new Map(stretches.flatMap((one) => [...one.prose, ...one.others].map((line) => [line, one] as const)));
  const headings = new Map(stretches.map((one) => [one.heading, one]));
  const tables = new Map<Stretch, Row[]>();
  let previous: { owner: Stretch; header: Header } | undefined;
  lines.forEach((line, index) => {
    const own = owners.get(line);
    if (!own || !isHeader(line)) return;
    const rest = lines.slice(index + 1, index + LONGEST);
    const header = headerOf(line, lines.slice(Math.max(0, index - 5), index).reverse(), rest.slice(0, 5));
    // Without positions, notes and captions may come in the middle of a table.
    const ends = (other: Line) =>
      isHeader(other) ||
      (header.layout === "flow"
        ? headings.has(other) && headings.get(other)?.kind !== "figure"
        : headings.has(other) || NOTE.test(other.text) || other.place.page !== line.place.page);
    const end = rest.findIndex(ends);
    const rows = READERS[header.layout](header, end < 0 ? rest : rest.slice(0, end));
    const goesOn =
      previous?.header.line.text === line.text &&
      /continued/i.test(
        lines
          .slice(index - 6, index)
          .map(({ text }) => text)
          .join(),
      );
    const owner = goesOn && previous && own.kind !== "table" ? previous.owner : own;
    previous = { owner, header };
    tables.set(owner, [
      ...(tables.get(owner) ?? []),
      ...rows.filter(({ limits }) => limits.some(({ quantity }) => quantity)),
    ]);
  });
  return tables;
}
