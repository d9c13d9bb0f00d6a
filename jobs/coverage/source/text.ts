/** The document's text by entry, with what in the spec accounts for each sentence. */
import type { Datasheet, Entry } from "../../../formats/datasheet/datasheet.js";
import { refKey } from "../../../formats/datasheet/places.js";
import { sentencesOf } from "../../../formats/datasheet/prose.js";
import { mainEntries } from "../../../formats/datasheet/statements.js";
import { cues } from "../../../specs/catalogue/cues.js";
import type { Spec } from "../../../specs/spec.js";
import type { EntryText, Sentence, Value } from "../result.js";
import type { Mentions } from "./mentions.js";
import { sharedWords } from "./words.js";

const BEHAVIOUR =
  /\b(?:will|won.t|shall|cannot|never|always|ignor\w+|(?:does|do|is|are|can) not|disabled|inhibited|resets?|aborts?|automatically)\b/i;
/** So many words in common show that a sentence is about a rule. */
const ALIKE = 3;

export function textOf(spec: Spec, sheet: Datasheet, mentions: Mentions, values: Value[]): EntryText[] {
  const main = new Set(mainEntries(sheet.entries));
  const stating = new Map(
    spec.requirements.map(({ id }) => [id, new Set(mentions.stating(id).map(({ text }) => text))]),
  );
  const anotherPart = (text: string) =>
    sheet.identity.parts.some((part) => text.includes(part)) && !text.includes(spec.part.slice(-4));
  return sheet.entries.map((entry: Entry) => {
    const key = refKey(entry.ref);
    const listed = spec.outline.find(({ ref }) => refKey(ref) === key);
    const citing = spec.requirements.filter(({ refs }) => refs.some((ref) => mentions.within(ref).includes(entry)));
    const found = values.flatMap(({ seen }) => (seen?.words && seen.ref === entry.ref ? seen : []));
    const isBehaviour =
      main.has(entry) &&
      entry.kind === "section" &&
      !listed?.untestable &&
      !/features|description$/i.test(entry.title.replace(/pin .*/i, ""));
    const annotated = (text: string, line: number): Sentence => {
      const stated = spec.requirements.filter(({ id }) => stating.get(id)?.has(text));
      const alike = citing.filter(
        (rule) => rule.level !== "open" && !stated.includes(rule) && sharedWords(rule.text, text) >= ALIKE,
      );
      const figures = found
        .filter(({ words = "", place }) => place.line === line && text.includes(words))
        .map(({ words = "" }) => words);
      const cueWords = [
        ...stated.flatMap(({ id }) => cues().get(id)?.states ?? []),
        ...alike.flatMap(({ id }) => cues().get(id)?.about ?? []),
      ];
      const rules = [...stated, ...alike].map(({ id }) => id);
      const marks = [
        ...new Set([
          ...figures,
          ...cueWords.flatMap((cue) => cue.exec(text)?.[0] ?? []).filter((words) => words.length < 40),
        ]),
      ];
      const isLoose = isBehaviour && rules.length + figures.length === 0 && BEHAVIOUR.test(text) && !anotherPart(text);
      return { text, rules, marks, ...(isLoose && { unaccounted: true }) };
    };
    return {
      ref: listed?.ref ?? entry.ref,
      kind: entry.kind,
      title: entry.title,
      place: entry.place,
      paragraphs: entry.paragraphs.map((paragraph) =>
        sentencesOf({ paragraphs: [paragraph] }).map(({ text, place }) => annotated(text, place.line)),
      ),
      lines: entry.lines.map(({ text }) => text),
      areas: entry.areas,
    };
  });
}
