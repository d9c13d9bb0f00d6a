/** Headings without a number. In a text they look like any short line, so only known ones can be found. */
import { piecesOf } from "./columns.js";
import { bare, commonest, type Line, type Sighting } from "./lines.js";
import { BULLET, isProse, isWordy } from "./prose.js";

export interface Listed {
  ref: string;
  title: string;
}

const USUAL =
  /^(?:features|(?:general |functional )?description|device selection table|(?:absolute )?maximum ratings|appendix [A-Z]|(?:\S+ )?product identification system|sales and support|worldwide sales and service|revision history|ordering information|packag(?:e|ing) information)$/i;
/** What follows these is drawings and small print, full of lines that look like headings. */
const BACK_MATTER = /packag(?:e|ing) (?:information|dim|diagram|outline)|ordering|marking/i;

/** Whether a line is in larger or other letters than the prose. A text cannot show it. */
export function prominence(lines: Line[]): (line: Line) => "larger" | "bold" | undefined {
  const prose = lines.flatMap(({ cells }) => cells).filter(({ text, font }) => font && isWordy(text));
  // Notes and small print may outweigh the prose, whose lines go on in mid-sentence in one font or several.
  const sizes = prose.map((cell) => Math.round(cell.size * 2) / 2);
  const usual = [...new Set(sizes)].filter((one) => sizes.filter((other) => other === one).length > sizes.length / 5);
  const size = usual.length > 0 ? Math.max(...usual) : (commonest(sizes.map((one) => [one, 1])) ?? 1);
  const running = prose
    .filter(({ text, size: own }) => /^[a-z]/.test(text) && Math.abs(own - size) < 0.6)
    .map(({ font }) => font);
  const isUsual = (font?: string) => running.filter((other) => other === font).length > running.length / 20;
  const fonts = new Set(running.length > 0 ? [...new Set(running)].filter(isUsual) : prose.map(({ font }) => font));
  return ({ cells, marked }) => {
    const cell = cells.find(({ text }) => /\p{L}/u.test(text));
    if (marked || (cell && cell.size > 1.07 * size)) return "larger";
    return cell?.font && !fonts.has(cell.font) && cell.size > 0.87 * size ? "bold" : undefined;
  };
}

const headOf = (text: string): string =>
  text
    .replace(BULLET, "")
    .replace(/^(?:\d\.|\(\d\)) +/, "")
    .replace(/(?:\s*(?:[:*†]|\([†*\d]\)|\[\d\]|\(Note \d\)))+$/, "")
    .replace(/\s+/g, " ");

/** "ABSOLUTE MAXIMUM RATINGS" is cited as "Absolute Maximum Ratings". */
const titleCase = (title: string): string =>
  /\p{Ll}{2}/u.test(title.replace(/\(.*\)/, ""))
    ? title
    : title.replace(
        /\b(?!VCLK|EEPROM|FRAM)(?:\p{Lu}{4,}|PIN|AND|BUS|NOT|OFF|O[FNR]|UP)\b/gu,
        (word) => word[0] + word.slice(1).toLowerCase(),
      );

/** With `all`, whatever stands out counts. Otherwise only the usual headings do, and those of `listed`. */
export function findTitles(lines: Line[], listed: Listed[], all: boolean): Sighting[] {
  const standsOut = prominence(lines);
  const wanted = new Map(listed.flatMap((one) => [one.title, one.ref].map((name) => [bare(name), one] as const)));
  const best = new Map<string, Sighting & { rank: number }>();
  let atBack = false;
  lines.forEach((line, index) => {
    const [first = "", ...rest] = piecesOf({ ...line, text: line.text.slice(0, 200).replace(BULLET, "") });
    if (/^(?:figure|table) +\d/i.test(first)) return;
    const next = lines.slice(index + 1, index + 4);
    const wrapped = next.map((other) => `${first} ${other.cells[0]?.text}`);
    const heads = [first, ...wrapped, first.split(":")[0] ?? "", first.split(/[:(]/)[0] ?? "", ...rest].map(headOf);
    const [head = ""] = heads;
    const look = standsOut(line);
    const leadsProse = rest.some(isWordy) || next.slice(0, 2).some(isProse);
    const rank =
      (look === "larger" ? 4 : look ? 2 : 0) + Number(leadsProse) - 2 * Number(!look && BULLET.test(line.text));
    const offer = (name: string, title: string, worth: number) => {
      if (worth > (best.get(bare(name))?.rank ?? -9)) best.set(bare(name), { name, title, line, rank: worth });
    };
    const known = heads.map((one) => (/^[\p{Lu}\d]/u.test(one) ? wanted.get(bare(one)) : undefined));
    known.forEach((one, way) => void (one && offer(one.ref, one.title, way === 0 ? rank : rank - 1.5)));
    // An item of a list may head a paragraph of its own.
    const isItem = BULLET.test(line.text) && !look;
    const headsItem =
      all &&
      isItem &&
      /^(?:[A-Z][\w/]+ ?){2,4}$/.test(head) &&
      next.slice(0, 1).some((one) => isProse(one) && /^[A-Z]/.test(one.text));
    if (known.some(Boolean) || (isItem && !headsItem)) return;
    const usual = [head, /^appendix \w/i.exec(head)?.[0] ?? ""].find((one) => USUAL.test(one) && /^\p{Lu}/u.test(one));
    const isShort =
      /^\p{Lu}/u.test(head) &&
      /\p{L}{3}/u.test(head) &&
      !isWordy(head) &&
      !/[.,]$|[=<>≤≥]| is |^Notes?\b|^(?:figure|table) /i.test(head) &&
      head.split(" ").length <= 8;
    const leadsTable = next.some(({ text }) => /\b(?:min|unit|figure|table|param|symbol)/i.test(text));
    const isHeading =
      look === "larger"
        ? leadsProse || BULLET.test(line.text) || (leadsTable && line.place.page !== 1)
        : look && rest.length === 0 && next.slice(0, 1).some(isProse);
    if (usual && (look || (rest.length === 0 && line.place.page === undefined && !line.text.includes("\t"))))
      offer(titleCase(usual), titleCase(head), rank);
    else if (all && !atBack && isShort && (isHeading || headsItem) && line.place.page !== 1) {
      const above = [...best.values()].at(-1);
      const [upper, lower] = [above?.line.cells[0], line.cells[0]];
      // A heading in the margin wraps beside its paragraph.
      if (
        above &&
        upper &&
        lower &&
        above.line.place.page === line.place.page &&
        upper.size === lower.size &&
        upper.from === lower.from &&
        lower.y - upper.y < 1.4 * upper.size
      ) {
        above.name = above.title = `${above.title} ${head}`;
        return;
      }
      const title = titleCase(head);
      offer(title, title, 9);
    } else return;
    atBack ||= index > lines.length / 2 && BACK_MATTER.test(head);
  });
  return [...best.values()];
}
