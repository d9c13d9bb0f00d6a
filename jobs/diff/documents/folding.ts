/** Text with all that extraction may change taken out, and how alike two texts are. */
import { latinised } from "../../../formats/datasheet/lines.js";

/** The dots that lead from a name to its figure. */
export const LEADERS = /\.(?: ?\.){2,}/g;

/** Letters, digits, signs and decimal points alone. `I2C` equals `12C`, and `.4 V` equals `0.40V`. */
export const fold = (text: string): string =>
  latinised(
    text
      .replace(/[µμ]/g, "u")
      .replace(/[ΩΩ]/g, "Q")
      .replace(LEADERS, " ")
      .replace(/(?<=\S)\^?TM\b/g, ""),
  )
    .toUpperCase()
    .replace(/(?<=\d),(?=\d{3}(?!\d))/g, "")
    .replace(/(?<![\w.])\.(?=\d)/g, "0.")
    .replace(/(\d\.\d*?)0+(?!\d)/g, "$1")
    .replace(/[-–](?=[\d.]+ ?\S{0,2} TO .{0,6}\+)/g, "")
    .replace(/(?<=^|[\s(=])[-–](?=\d)/g, "~")
    .replace(/(?<!\d)\.|\.(?!\d)|[^A-Z\d.~±<>≤≥]/g, "")
    .replace(/[IL]/g, "1")
    .replace(/O/g, "0");

/** The runs of three characters in a folded text. */
export function gramsOf(folded: string): Set<string> {
  const grams = new Set<string>(folded.length < 3 && folded ? [folded] : []);
  for (let at = 0; at + 3 <= folded.length; at++) grams.add(folded.slice(at, at + 3));
  return grams;
}

export function shared(a: Set<string>, b: Set<string>): number {
  let count = 0;
  for (const gram of a) if (b.has(gram)) count++;
  return count;
}

/** From 0 for nothing in common to 1 for the same. */
export const likeness = (a: Set<string>, b: Set<string>): number => (2 * shared(a, b)) / (a.size + b.size || 1);

export interface Scored<T> {
  from: T;
  to: T;
  score: number;
}

/** The best pairs first, with each item in one pair at most. */
export function bestPairs<T>(candidates: Scored<T>[]): Scored<T>[] {
  const taken = new Set<T>();
  return candidates
    .toSorted((a, b) => b.score - a.score)
    .filter(({ from, to }) => !taken.has(from) && !taken.has(to) && taken.add(from).add(to));
}
