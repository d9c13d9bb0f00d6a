import type { Limits, Ref, Spec } from "../../../specs/spec.js";
import { limitsKey, limitsText } from "../limits.js";
import type { ChangeClass, Effect } from "../result.js";
import { figuresClash, gist } from "../wording.js";

/** Something that a spec has or lacks as a whole: a table's row, a pin, a mode rule, a requirement. */
export interface Fact {
  path: string;
  /** Ways to recognise it in another spec, the surest first. Its path is tried after them. */
  aliases?: (string | undefined)[];
  label: string;
  class: ChangeClass;
  refs: Ref[];
  /** The whole fact in a line, for when it comes or goes. */
  summary: string;
  conditions?: string;
  facets: Facet[];
  /** What it means that another spec lacks it. By default, that its part has no such thing. */
  lacking?(other: Spec): Lack | undefined;
}

/** Where `lacking` gives none, the lack says nothing about the part and is no change. */
export interface Lack {
  words: string;
  class?: ChangeClass;
}

/** A spec may leave out a figure that its document has, so this is all that can be said of it. */
export const NOT_IN_SPEC = "not in its spec";

export const lackOf = (fact: Fact, other: Spec): Lack | undefined =>
  fact.lacking ? fact.lacking(other) : { words: "none" };

/** One thing that can change about a fact. A facet that only one spec's fact has is not compared. */
export interface Facet {
  /** Its path below the fact's. Empty for a fact that is a single value. */
  key: string;
  /** What pairs it, where that is not the key. */
  identity?: string;
  label: string;
  /** These two are the fact's own, unless given. */
  class?: ChangeClass;
  refs?: Ref[];
  /** Absent where the spec does not state it. */
  text?: string;
  /** What is compared, where that is not the text. */
  meaning?: string;
  /** The value in a sentence, where the text is only a name. */
  note?: string;
  /** One set of limits for each set of conditions. */
  limit?: { limits: Limits[]; binds: Effect["binds"] };
  /** The conditions of those limits. Two specs that name different figures in them promise different things. */
  tested?: string;
  /** The pins or the temperature that the limits are for. Limits for different ones are not ranked. */
  scope?: string;
}

export const agree = (a: Facet, b: Facet): boolean =>
  (a.meaning ?? a.text) === (b.meaning ?? b.text) && !figuresClash(a.tested, b.tested);

export const valueFacet = (key: string, text: string | number | undefined, changeClass?: ChangeClass): Facet => ({
  key,
  label: key,
  class: changeClass,
  text: text?.toString(),
});

export const wordingFacet = (key: string, text: string | undefined, changeClass: ChangeClass = "editorial"): Facet => ({
  ...valueFacet(key, text || undefined, changeClass),
  meaning: text ? gist(text) : undefined,
});

/** A list whose order means nothing. */
export const setFacet = (key: string, items: readonly (string | number)[] = [], changeClass?: ChangeClass): Facet => ({
  ...valueFacet(key, items.join(", ") || undefined, changeClass),
  meaning: items.length > 0 ? JSON.stringify([...new Set(items.map((item) => gist(String(item))))].sort()) : undefined,
});

export function limitFacet(
  key: string,
  label: string,
  printed: Limits,
  binds: Effect["binds"],
  meant = printed,
): Facet {
  const text = limitsText(printed);
  return { key, label, text, meaning: text && limitsKey(meant), limit: { limits: [meant], binds } };
}

export const singleValue = (path: string, label: string, text: string, ref: Ref | undefined): Fact => ({
  path,
  label,
  class: "behavioural",
  refs: ref === undefined ? [] : [ref],
  summary: text,
  facets: [valueFacet("", text)],
});
