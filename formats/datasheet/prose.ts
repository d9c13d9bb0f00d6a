/** Tells prose from the lines of tables and figures, and joins it into paragraphs and sentences. */
import type { Entry, Paragraph } from "./datasheet.js";
import type { Line } from "./lines.js";

export const BULLET = /^(?:(?:[-–•·■❐□●▪*»«\ue000-\uf8ff]|\u0336)\s+)+/u;
export const NOTE = /^(?:- )?(?:\*?Notes? ?\d?\b[:.]?(?: |$)|\*?\d{1,2} ?[:.] +\S)/i;
export const endsSentence = (text: string): boolean => /[.:!?][)”’"']?$/.test(text);

/** As a full line of a paragraph is. */
export function isWordy(text: string): boolean {
  const words = text.slice(0, 300).split(/\s+/);
  const small = words.filter((word) => /^[a-z][a-z-]+[,.;]?$/.test(word)).length;
  return words.length >= 5 && small >= 3 && small >= words.length / 4;
}

/** As a row of limits has, where a dash stands for an empty cell. */
export const hasDashedFigures = (text: string): boolean =>
  /(?:^|\s)[—_]\s*[\d.]+\s|\d\s+[—_](?:\s|$)|^[—\s]+$/.test(text) && !/\d-(?:lead|pin|pad|ball)/i.test(text);

/** Or the whole of a short paragraph, or an item of a list. */
export function isProse({ text, cells }: Line): boolean {
  if (/\S\t+\S|\.{5}/.test(text) || hasDashedFigures(text)) return false;
  if (cells.length === 2 && /^[-–+≥>]? ?\d[\d.]* ?(?:°C|k?V|mA)/.test(cells[1]?.text ?? "")) return false;
  if (BULLET.test(text)) return cells.length < 4 && /\p{L}{3}/u.test(text);
  const hasFigureCell = cells.length > 2 && cells.slice(1).some((cell) => /^[-–—+±\d.,]+$/.test(cell.text));
  return !hasFigureCell && (isWordy(text) || /^\p{Lu}\S* .*\b[a-z]{2,} .*\.$/u.test(text));
}

/** Whether `line` is drawn or written as the next line of the paragraph that `before` is in. */
export function isNextLine(line: Line, before: Line): boolean {
  const [cell, above] = [line.cells[0], before.cells[0]];
  if (line.place.page === undefined || !cell || !above) return !line.afterBlank;
  return cell.y > above.y && cell.y - above.y < 1.45 * above.size && line.place.page === before.place.page;
}

export function paragraphsOf(lines: Line[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const spelt = lines.map(({ text }) => text).join(" ");
  lines.forEach((line, index) => {
    const [last, before] = [paragraphs.at(-1), lines[index - 1]];
    const text = line.text.replace(BULLET, "").replace(/\s+/g, " ").trim();
    const opens = /(?:\. ?){5}/.test(before?.text ?? "") || BULLET.test(line.text) || NOTE.test(line.text);
    const isFull = before !== undefined && before.text.length > 0.8 * text.length;
    const goesOn =
      last &&
      before &&
      !opens &&
      (isNextLine(line, before)
        ? isFull || !endsSentence(last.text)
        : !endsSentence(last.text) && /^[a-z(\d]/.test(text));
    if (!goesOn) {
      paragraphs.push({ text, place: line.place });
      return;
    }
    const [, head] = /(\p{L}*\p{Ll})-$/u.exec(last.text.slice(-30)) ?? [];
    const [tail] = /^\p{Ll}+/u.exec(text) ?? [];
    // A word keeps its hyphen if the text spells it so elsewhere.
    if (head && tail && !spelt.includes(`${head}-${tail}`) && !KEEPS_HYPHEN.test(head))
      last.text = last.text.slice(0, -1) + text;
    else last.text += /\w[-/]$/.test(last.text) ? text : ` ${text}`;
  });
  return paragraphs;
}

const KEEPS_HYPHEN = /^(?:high|low|to|self|open|write|read|power|pull|two|chip|don't)$/i;

export const sentencesOf = ({ paragraphs }: Pick<Entry, "paragraphs">): Paragraph[] =>
  paragraphs.flatMap(({ text, place }) =>
    text
      .split(
        /(?<=[.!?][)”’"']?)(?<!\b(?:e\.g|i\.e|Inc|No|vs|w\.r\.t|[Mm]in|[Mm]ax|Fig|\d)\.(?= \d)|\bInc\.|^\d\.) (?=[\p{Lu}\d(“‘])/u,
      )
      .map((sentence) => ({ text: sentence, place })),
  );
