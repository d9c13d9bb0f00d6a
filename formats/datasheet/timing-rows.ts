/**
 * The timing symbols that head a row of limits. One that is only mentioned, in a note, a test condition or a figure,
 * is passed over: it is no parameter of this datasheet.
 */
import type { Line, Sighting } from "./lines.js";
import { type Token, toTokens } from "./row-tokens.js";

export interface TimingSighting extends Sighting {
  /** Some tables give a row two symbols: the maker's and the bus standard's. */
  aliases: string[];
}

/** In tokens: a long name, then two limits for each of several grades. */
const LONGEST_ROW = 60;
const CAPITALISED = /^[TF][a-z]+$/;

export function findTimingRows(lines: Line[]): TimingSighting[] {
  const tokens = toTokens(lines);
  const rows: TimingSighting[] = [];
  for (let start = 0; start < tokens.length; start++) {
    const symbols = leadingSymbols(tokens.slice(start, start + 4));
    const [first] = symbols;
    if (!first) continue;
    start += symbols.length - 1;
    if (!limitsFollow(first, tokens.slice(start + 1, start + LONGEST_ROW))) continue;
    const names = symbols.map(({ text }) => text.replace(/,$/, ""));
    // `TR, TF` and symbols stacked in one cell are rows of their own.
    const separate = symbols.some(({ text, line }) => text.endsWith(",") || line !== first.line);
    const title = first.line.text.slice(0, 100).replace(/\s+/g, " ");
    for (const name of separate ? names : names.slice(0, 1)) {
      rows.push({ name, title, line: first.line, aliases: separate ? [] : names.slice(1) });
    }
    // The row's name may end in a word that looks like a symbol.
    while (tokens[start + 1]?.line === first.line && isName(tokens[start + 1])) start++;
  }
  return rows;
}

const isName = (token?: Token) => token?.kind === "word" || CAPITALISED.test(token?.text ?? "");

/** A capitalised word looks like a symbol whose small capitals were lost, and is one only when a value comes next. */
function leadingSymbols(tokens: Token[]): Token[] {
  const end = tokens.findIndex(
    ({ kind, text }, index) => kind !== "symbol" || (CAPITALISED.test(text) && tokens[index + 1]?.kind !== "value"),
  );
  return end < 0 ? tokens : tokens.slice(0, end);
}

function limitsFollow(symbol: Token, rest: Token[]): boolean {
  const adjacent = rest[0]?.kind === "value";
  if (!(adjacent || symbol.leads) || /^[=<>≤≥]/.test(rest[0]?.text ?? "")) return false;
  let values = 0;
  for (const [index, token] of rest.entries()) {
    if (token.kind === "time-unit" && values > 1) return true;
    if (token.kind === "time-unit" && values === 1 && token.line === symbol.line) {
      if (token.ends || index === 1) return true;
    }
    if (token.kind === "word" && token.line !== symbol.line && CAPITALISED.test(symbol.text)) return false;
    if (token.kind === "other-unit" && (values > 1 || token.text.startsWith("°"))) return false;
    if (/[a-z]{4}\.$/.test(token.text) && rest[index + 1]?.kind !== "value") return false;
    const startsRow = token.leads || (token.line !== symbol.line && rest[index + 1]?.kind === "value");
    if (startsRow && leadingSymbols(rest.slice(index, index + 2)).length > 0) return false;
    values = token.kind === "value" ? values + 1 : 0;
  }
  return false;
}
