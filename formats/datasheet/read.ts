/**
 * The one reader of datasheets, for PDF and for extracted text.
 *
 *   pdf.ts ───┬─► pages.ts ──► entries.ts ─┬─► tables.ts ─► grades.ts
 *   lines.ts ─┘   columns.ts               └─► statements.ts
 */
import { resolve } from "node:path";
import { oneLine } from "../escape.js";
import { InputError } from "../input-error.js";
import { kindOf } from "../kinds.js";
import { decodeText, readBytes } from "../text.js";
import { areasOf } from "./areas.js";
import type { Datasheet, Entry } from "./datasheet.js";
import { cut } from "./entries.js";
import { identify } from "./identity.js";
import { type Line, pagesOfText } from "./lines.js";
import { bodyOf } from "./pages.js";
import { FRONT_PAGE } from "./places.js";
import { paragraphsOf } from "./prose.js";
import { statementsOf } from "./statements.js";
import { readTables } from "./tables.js";
import { findTimingRows } from "./timing-rows.js";
import type { Listed } from "./titles.js";

/** A thousand pages of a reference manual come to about 3 MB of text. */
const MIB = { pdf: 64, text: 4 };
const EMPTY = "has no numbered section, caption or timing symbol, so it is not the text of a datasheet";

/** A spec's `outline` helps to find headings that have no number, or a damaged one. */
export async function readDatasheet(file: string, cwd: string, outline: Listed[] = []): Promise<Datasheet> {
  const bytes = readBytes(resolve(cwd, file), { what: "datasheet", limit: MIB.pdf << 20 });
  if (bytes.subarray(0, 1024).includes("%PDF-")) return readPdf(bytes, file, outline);
  const text = decodeText(bytes);
  // Extractors leave a control character, even a zero, for each glyph that they cannot name, so a few are borne.
  const cleaned = text.replace(/[^\P{Cc}\t\n\f]/gu, "");
  const refusal = (otherwise: string) => {
    const kind = kindOf(bytes, "give the datasheet's PDF or its text");
    return new InputError(`${oneLine(file)} ${kind ? `is ${kind}` : otherwise}`);
  };
  if (cleaned.length < text.length * 0.95) throw refusal("is not a text file or a PDF");
  if (text.length > MIB.text << 20) throw refusal(`is over the limit of ${MIB.text} MiB of text`);
  const sheet = parseDatasheet(cleaned, file, outline);
  if (isEmpty(sheet)) throw refusal(EMPTY);
  return sheet;
}

export const parseDatasheet = (text: string, file = "datasheet", outline: Listed[] = []): Datasheet =>
  assemble(pagesOfText(text), file, outline);

async function readPdf(pdf: Uint8Array, file: string, outline: Listed[]): Promise<Datasheet> {
  const { pages, unread } = await (await import("./pdf.js")).pagesOfPdf(pdf, file);
  const refusal = (cause: string) => new InputError(`${oneLine(file)} ${cause}`);
  const text = pages.flatMap((page) => page.map((line) => line.text)).join(" ");
  if (text.length > MIB.text << 20) throw refusal(`is over the limit of ${MIB.text} MiB of text`);
  const sheet = assemble(pages, file, outline);
  const font = `a font in the encoding ${unread.join(", ")}, which cannot be read`;
  const instead = 'give the text from "pdftotext -layout", or from OCR';
  if (unread.length > 0 && !sheet.entries.some(({ rows }) => rows.length > 0)) throw refusal(`has ${font}; ${instead}`);
  if (!/\p{L}{2}/u.test(text) && text.length < 100) throw refusal("holds no text; a scan needs OCR first");
  if (isEmpty(sheet)) {
    const isGarbled = text.length > 500 && !/\b(?:the|and|of|to|is)\b/i.test(text);
    throw refusal(isGarbled ? "has a font whose letters cannot be read, or is not in English; it needs OCR" : EMPTY);
  }
  const blank = pages.flatMap((page, index) => (page.length === 0 ? index + 1 : []));
  if (unread.length > 0) sheet.warnings.push(`Some text is missing: it is in ${font}.`);
  if (blank.length > 0) sheet.warnings.push(`These pages hold no text, and may be scans: ${blank.join(", ")}.`);
  return { ...sheet, pdf };
}

const isEmpty = ({ entries, symbols }: Datasheet): boolean =>
  symbols.length === 0 && entries.every(({ ref }) => ref === FRONT_PAGE);

function assemble(pages: Line[][], file: string, outline: Listed[]): Datasheet {
  const { body, margins } = bodyOf(pages);
  const stretches = cut(body, outline);
  const tables = readTables(body, stretches);
  const areas = areasOf(stretches);
  const entries = stretches.map((stretch): Entry => {
    const { ref, kind, title, heading, prose, others } = stretch;
    return {
      ref,
      kind,
      title,
      place: heading.place,
      paragraphs: paragraphsOf(prose),
      lines: others.map(({ text, place }) => ({ text: text.replace(/ {2,}/g, "\t"), place })),
      rows: tables.get(stretch) ?? [],
      areas: areas(stretch),
    };
  });
  return {
    file,
    identity: identify(body, margins),
    entries,
    statements: statementsOf(entries),
    symbols: findTimingRows(body).map(({ name, aliases, line }) => ({ name, aliases, place: line.place })),
    warnings: [],
  };
}
