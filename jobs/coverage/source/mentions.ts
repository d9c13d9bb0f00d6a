/** Where a datasheet speaks of a rule of the catalogue, and where it states it. */
import type { Datasheet, Entry, Paragraph } from "../../../formats/datasheet/datasheet.js";
import { refKey } from "../../../formats/datasheet/places.js";
import { sentencesOf } from "../../../formats/datasheet/prose.js";
import { isSectionNumber } from "../../../formats/datasheet/section-numbers.js";
import { mainEntries } from "../../../formats/datasheet/statements.js";
import { cues } from "../../../specs/catalogue/cues.js";
import { sharedWords } from "./words.js";

export type Mention = Paragraph & { ref: string; outcome?: string };

export class Mentions {
  private readonly sentences: (Mention & { title: string })[];
  private readonly known = new Map<string, Entry[]>();

  constructor(private readonly sheet: Datasheet) {
    this.sentences = mainEntries(sheet.entries).flatMap((entry) =>
      sentencesOf(entry).map((sentence) => ({ ...sentence, ref: entry.ref, title: entry.title })),
    );
  }

  /** The first cue has to be in the sentence. Its heading may supply the others. */
  stating(id: string): Mention[] {
    const { states = [], settles = {} } = cues().get(id) ?? {};
    return [[undefined, states] as const, ...Object.entries(settles)].flatMap(([outcome, [first, ...others]]) =>
      this.sentences
        .filter(({ text, title }) => first?.test(text) && others.every((cue) => cue.test(text) || cue.test(title)))
        .map(({ text, place, ref }) => ({ text, place, ref, outcome })),
    );
  }

  /** The entry, and what stands under it: its subsections, tables and figures. */
  within(ref: string): Entry[] {
    const entries = this.known.get(ref) ?? this.under(ref);
    this.known.set(ref, entries);
    return entries;
  }

  private under(ref: string): Entry[] {
    const { entries } = this.sheet;
    const key = refKey(ref);
    const start = entries.findIndex((entry) => refKey(entry.ref) === key);
    const isUnder = (entry: Entry) =>
      entry.kind !== "section" ||
      (isSectionNumber(ref) && (!isSectionNumber(entry.ref) || entry.ref.startsWith(`${key}.`)));
    const end = entries.findIndex(
      (entry, index) => index > start && !(entries[start]?.kind === "section" && isUnder(entry)),
    );
    return start < 0 ? [] : entries.slice(start, end < 0 ? undefined : end);
  }

  /** A table's wordy cells may have been taken for the prose of its section. */
  private textsAt(ref: string): string[] {
    const own = this.within(ref);
    const before = this.sheet.entries.slice(0, this.sheet.entries.indexOf(own[0] as Entry));
    const around = own[0]?.kind === "table" ? before.filter(({ kind }) => kind === "section").slice(-1) : [];
    // An extractor may put a boxed note after the next section.
    const next = this.sheet.pdf ? undefined : this.sheet.entries[before.length + own.length];
    const drifted = next
      ? [
          {
            ...next,
            title: "",
            lines: [],
            rows: [],
            paragraphs: next.paragraphs.filter(({ text }) => /^Note:/.test(text)),
          },
        ]
      : [];
    return [...own, ...around, ...drifted].flatMap((entry) => [
      entry.title,
      ...[...sentencesOf(entry), ...entry.lines].map(({ text }) => text),
      ...entry.rows.map(({ name }) => name),
    ]);
  }

  /** How many words a sentence there has in common with a text, at the most. */
  likeness(text: string, ref: string): number {
    return Math.max(0, ...this.textsAt(ref).map((one) => sharedWords(text, one)));
  }

  /** Undefined where nothing can be said: the rule has no cues, or the place is a drawing or has lost its text. */
  speaksOf(id: string, ref: string): boolean | undefined {
    const [texts, about] = [this.textsAt(ref), cues().get(id)?.about];
    if (about && texts.some((text) => about.test(text))) return true;
    const hasText = this.within(ref).some(
      ({ kind, paragraphs, lines }) => kind !== "figure" && paragraphs.length + lines.length > 0,
    );
    return about && hasText ? false : undefined;
  }
}
