/** Whether one line looks like a numbered heading, and not like a table row, a footnote or a wrapped sentence. */
import type { Piece } from "./columns.js";

export interface HeadingShape {
  /** The number, which may have lost dots. */
  printed: string;
  title: string;
  piece: Piece;
  /** Nothing but a heading looks so. Any other is believed only where it fits the numbering. */
  certain: boolean;
}

const NUMBERED = /^(?:[-•] |§ ?|(?:Section|SECTION) )?([1-9]\d{0,3}(?:[.,]\d{1,2}){0,4})[.:]?(\s*)(?:[-–—] )?(.*)$/;
/** A maker's code, whose leading digits are no section number that lost its dot and its space. */
const PART_NUMBER = /^\d\d+[A-Z]{1,4}\d\d/;
const UNIT =
  /^(?:[kMG]?Hz|[kKM]?Ω|V|[KM][Bb]|[KM]bits?|BSC|REF|CB)(?:$|[^\p{L}\d-])|^(?:MIN|MAX|TYP|NOM|Min|Max|Typ)\b(?! \p{L})/u;
const TIMING_SYMBOL = /^[TF](?: [A-Z]+\b|[A-Za-z]{1,3}:[A-Za-z])/;
/** A second cell, a comparison, or two values in a row. */
const ROW = /\t|[=<>≤≥\ue000-\uf8ff]|(?:^| )[-+±]?[\d.—–_]+ +[-+±]?[\d.—–_]+(?: |$)/;
const ENDS_IN_VALUE = /(?<!\b(?:at|to|of|for|from|below|above|under|over)) [-+±]?[\d.—–]+ ?(?:[pnuμm]?[sAFV]|°C)$/i;
const SENTENCE = /\b(?:is|are|was|has|have|must|shall|should|will|may|can|does)\b|[?,;]$|^Not [a-z\d]/;
const STREET = /\b(?:Road|Street|Avenue|Blvd|Parkway|Suite|Floor)\b/i;
/** Where a paragraph that shares the heading's line begins. */
const RUN_IN =
  /\.{3}| \. \.|(?<=[A-Za-z)]{2})[.:] (?=[A-Z][a-z]* [a-z\d])| (?=(?:The|This|These|When|After|If) [a-z\d])/;

export function headingShape(
  line: Piece,
  before: Piece | undefined,
  after: Piece | undefined,
): HeadingShape | undefined {
  const [, number, space, rest] = NUMBERED.exec(line.text.slice(0, 200)) ?? [];
  if (!number || /(?:\bsections?|§)$/i.test(before?.text.slice(-12) ?? "")) return undefined;
  // A part's name may begin with digits.
  if (space === "" && /^\d+$/.test(number) && /^[A-Z]+\d\d/.test(rest ?? "")) return undefined;
  if (PART_NUMBER.test(line.text)) return undefined;
  const wrapped = rest === "" && number.includes(".");
  const whole = wrapped ? (after?.text.slice(0, 200) ?? "") : (rest ?? "");
  const title = (whole.split(RUN_IN)[0] ?? "").replace(/ +/g, " ").trim();
  if (!isTitle(title)) return undefined;
  const sure = /^\d\d?(?:\.(?:1?\d|20))+$/.test(number) && space !== "" && !/^V(?:CC|DD|olts?)\b|[a-z]\.$/i.test(title);
  return { printed: number.replaceAll(",", "."), title, piece: line, certain: sure && !wrapped };
}

function isTitle(title: string): boolean {
  const words = title.split(" ").length;
  return (
    /^(?:["“‘']?\p{Lu}|\d+-\p{L}{3}|[1I]2C|\d+[A-Z][A-Z\d-]* [—–] )/u.test(title) &&
    /\p{L}[\p{L}\d/]/u.test(title) &&
    words <= (title.endsWith(".") ? 4 : 14) &&
    ![UNIT, TIMING_SYMBOL, ROW, ENDS_IN_VALUE, SENTENCE, STREET].some((pattern) => pattern.test(title))
  );
}
