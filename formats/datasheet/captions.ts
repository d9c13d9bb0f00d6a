/** The captions of tables and figures. A sentence that only mentions one is no caption. */
import type { Piece } from "./columns.js";
import { latinised, type Sighting } from "./lines.js";

const CAPTION =
  /^(?:[-•] )?(TABLE|Table|FIGURE|Figure) {0,3}((?:\d{1,3}|[A-Z](?=[-.]\d))(?:(?: ?- ?| ?\.| \. )\d{1,2})?[a-z]?|[IVX]{1,4})\b ?([:.]|[-–—] )?\s*(.*)$/;

export function findCaptions(lines: Piece[], kind: "Table" | "Figure"): Sighting[] {
  return lines.flatMap(({ text, line }, index) => {
    const [, word, number = "", mark, title = ""] = CAPTION.exec(latinised(text.slice(0, 200))) ?? [];
    if (word?.toUpperCase() !== kind.toUpperCase()) return [];
    const endsSentence = mark === "." && /(?:\b(?:in|see|and|to|of)|\()$/i.test(lines[index - 1]?.text.slice(-6) ?? "");
    const titled = /^[\p{Lu}\d]/u.test(title) && !endsSentence;
    const isCaption = mark === ":" || titled || (title === "" && word !== kind);
    return isCaption
      ? [{ name: `${kind} ${number.replaceAll(" ", "")}`, title: title.replace(/\s+/g, " "), line }]
      : [];
  });
}
