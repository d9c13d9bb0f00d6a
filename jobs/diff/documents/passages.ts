/** Which sentence of one document is which in the other. */
import type { Entry } from "../../../formats/datasheet/datasheet.js";
import type { Edition, Passage } from "./edition.js";
import { bestPairs, gramsOf, type Scored } from "./folding.js";

export interface Matching {
  /** Those that are alike and not equal. */
  pairs: Scored<Passage>[];
  /** Those of either document that the other lacks. */
  lone: Set<Passage>;
  /** The share of the shorter document's prose that the other has too, in some form. */
  common: number;
}

export function matchPassages(from: Edition, to: Edition, partners: Map<Entry, Entry>): Matching {
  const left = new Set([...from.passages, ...to.passages]);
  const open = ({ passages }: Edition) => passages.filter((passage) => left.has(passage));
  const together = (a: Passage, b: Passage) => partners.get(a.entry) === b.entry;
  // A sentence that stands in two sections and changes in one must not pair with its copy in the other.
  for (const fits of [together, () => true]) {
    const waiting = new Map<string, Passage[]>();
    for (const passage of open(to)) waiting.set(passage.folded, [...(waiting.get(passage.folded) ?? []), passage]);
    for (const passage of open(from)) {
      const twin = waiting.get(passage.folded)?.find((other) => left.has(other) && fits(passage, other));
      if (twin) for (const one of [passage, twin]) left.delete(one);
    }
  }
  const pairs = bestPairs(candidatesOf(open(from), open(to), together));
  for (const pair of pairs) for (const one of [pair.from, pair.to]) left.delete(one);
  const lone = new Set([
    ...open(from).filter((it) => !standsIn(it, from, to)),
    ...open(to).filter((it) => !standsIn(it, to, from)),
  ]);
  const share = ({ passages }: Edition) => {
    const prose = passages.filter(({ isLine, backMatter }) => !isLine && !backMatter);
    return sizeOf(prose.filter((passage) => !lone.has(passage))) / (sizeOf(prose) || 1);
  };
  return { pairs, lone, common: Math.max(share(from), share(to)) };
}

const sizeOf = (passages: Passage[]) => passages.reduce((sum, { folded }) => sum + folded.length, 0);

/** Runs of characters that this many passages share say nothing about any one of them. */
const COMMONPLACE = 200;

function candidatesOf(
  from: Passage[],
  to: Passage[],
  together: (a: Passage, b: Passage) => boolean,
): Scored<Passage>[] {
  const holders = new Map<string, number[]>();
  const sizes = to.map(({ folded }, index) => {
    const grams = gramsOf(folded);
    for (const gram of grams) if (!holders.get(gram)?.push(index)) holders.set(gram, [index]);
    return grams.size;
  });
  return from.flatMap((passage) => {
    const grams = gramsOf(passage.folded);
    const counts = new Uint16Array(to.length);
    for (const gram of grams) {
      const indices = holders.get(gram) ?? [];
      if (indices.length < COMMONPLACE) for (const index of indices) counts[index] = (counts[index] ?? 0) + 1;
    }
    return to.flatMap((other, index) => {
      const [count = 0, size = 0] = [counts[index], sizes[index]];
      if (count < 2 || passage.backMatter !== other.backMatter) return [];
      const near = together(passage, other);
      const score = (2 * count) / (grams.size + size);
      // One may be the other with its neighbour run in.
      const contained = count / Math.min(grams.size, size) > 0.85 && count > 25;
      const needed = near ? 0.55 : Math.min(grams.size, size) < 20 ? 0.9 : 0.7;
      return score >= needed || contained ? { from: passage, to: other, score: score + Number(near) / 10 } : [];
    });
  });
}

const RUN = 16;

/** Whether the other document has its words all the same, cut into sentences in another way. */
function standsIn({ folded }: Passage, own: Edition, other: Edition): boolean {
  const times = ({ stream }: Edition) => stream.split(folded).length - 1;
  if (other.stream.includes(folded)) return folded.length < 2 * RUN || times(other) >= times(own);
  return missedIn(other, folded) <= (own.exact && other.exact ? 0 : folded.length / 40);
}

/** How many characters lie in no run that the document has. A misread one leaves a gap of its own size. */
export function missedIn(edition: Edition, folded: string): number {
  let [covered, missed] = [0, 0];
  for (let at = 0; at < folded.length; at++) {
    if (at + RUN <= folded.length && runsOf(edition).has(folded.slice(at, at + RUN))) covered = at + RUN;
    if (at >= covered) missed++;
  }
  return missed;
}

const runs = new WeakMap<Edition, Set<string>>();

function runsOf(edition: Edition): Set<string> {
  const { stream } = edition;
  const known =
    runs.get(edition) ?? new Set(Array.from({ length: stream.length }, (_, at) => stream.slice(at, at + RUN)));
  runs.set(edition, known);
  return known;
}
