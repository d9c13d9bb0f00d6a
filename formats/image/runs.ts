/** Bytes with no address column: bare hex, `$readmemh` and `$readmemb` files, and the hex inside a tool's report. */
import { excerpt } from "../escape.js";
import { hexDigits } from "../notation.js";
import { type Found, mistake, Pieces, withoutComments } from "./found.js";
import { inOrder, isWordWidth, type Order } from "./order.js";
import { byteIn } from "./radix.js";
import { hexWord, lacksDigit, wordsOf } from "./rows.js";

const JUMP = /^@[\da-f]+$/i;
/** Reports hold short values in hexadecimal too, such as a connector's GUID. */
const SHORTEST_IN_REPORT = 32;
const REPORT_LINES = 5;
const EDID_BLOCK = 128;

interface Word {
  /** In hexadecimal. */
  word: string;
  /** As it stands, where that is in another radix. */
  written?: string;
  line: number;
}

interface Segment {
  words: Word[];
  /** The other text that ended it. */
  endedBy?: Word;
}

export function readRuns(lines: readonly string[], radix = 16, order?: Order): Found[] {
  const runs: Segment[] = [];
  let open: Segment | undefined;
  let damage: Word | undefined;
  let prose = 0;
  for (const [index, text] of withoutComments(lines).entries()) {
    const line = index + 1;
    const written = wordsOf(text);
    const words = radix === 16 ? written : inHex(written, radix, line);
    if (words.length === 0) continue;
    const strays = words.filter((word) => !hexWord(word) && !JUMP.test(word));
    if (strays[0] === undefined) {
      if (damage) notBytes(damage);
      if (!open) runs.push({ words: [] });
      open = runs.at(-1);
      for (const [at, word] of words.entries()) open?.words.push({ word, written: written[at], line });
      continue;
    }
    const stray = { word: strays[0], line };
    // A line that is mostly bytes, next to a run or alone, is part of the image and not prose.
    const mostlyBytes = words.length >= 8 && strays.length <= words.length / 4 && !stray.word.endsWith(":");
    damage = mostlyBytes || /^[\da-f]{17,}$/i.test(stray.word) ? stray : undefined;
    if (damage && (open || prose === 0)) notBytes(damage);
    if (open) open.endedBy = stray;
    open = undefined;
    prose++;
  }
  const found = runs.map((run) => ({ ...joinRun(run), run }));
  const kept = found.filter(({ bytes }) => prose < REPORT_LINES || bytes.length >= SHORTEST_IN_REPORT);
  const broken = kept.slice(0, -1).find(({ bytes }) => bytes.length % EDID_BLOCK !== 0);
  if (broken?.run.endedBy) notBytes(broken.run.endedBy);
  return kept.map(({ bytes, width, line }) => ({
    bytes: width > 1 ? inOrder(bytes, width, order, line) : bytes,
    line,
  }));
}

function inHex(words: string[], radix: number, line: number): string[] {
  if (!words.every((word) => JUMP.test(word) || /^-?[\da-f]+$/i.test(word))) return words;
  return words.map((word) => (JUMP.test(word) ? word : hexDigits(byteIn(word, radix, line))));
}

function notBytes({ word, line }: Word): never {
  const odd = /^[\da-f]+$/i.test(word);
  return mistake(line, `"${excerpt(word, 40)}" ${odd ? "has an odd number of hexadecimal digits" : "is not a byte"}`);
}

/** `width` is that of its words, where they are numbers of several bytes. */
function joinRun({ words }: Segment): Found & { width: number } {
  const values = words.filter(({ word }) => !JUMP.test(word));
  const binary = values.every(({ word }) => /^[01]{8}$/.test(word));
  const last = values.at(-1);
  if (last && values.length > 16 && lacksDigit(values.map(({ word, written = word }) => written))) {
    mistake(last.line, "the last byte lacks a digit, so the file may be cut short");
  }
  const digits = new Set(values.map(({ word }) => 2 * (hexWord(word)?.length ?? 0)));
  const [length = 0] = digits.size === 1 && values.length > 1 && !binary ? digits : [];
  const bits = (length === 16 || length === 32) && values.every(({ word }) => /^[01]+$/.test(word));
  if (bits && values.some(({ word }) => word !== last?.word)) {
    mistake(words[0]?.line ?? 1, `these look like words of ${length} bits; give one byte a word`);
  }
  const width = isWordWidth(length / 2) ? length / 2 : 1;
  const image = new Pieces(words[0]?.line ?? 1);
  let address = 0;
  for (const { word, line } of words) {
    if (JUMP.test(word)) address = Number.parseInt(word.slice(1), 16) * width;
    else {
      const bytes = binary ? [Number.parseInt(word, 2)] : (hexWord(word) as Buffer);
      image.put(address, bytes, line);
      address += bytes.length;
    }
  }
  return { ...image.joined(), width };
}
