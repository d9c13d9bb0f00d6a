/** The passages of the user's datasheet that a spec's requirements cite, to stand beside a finding. */
import { placeText } from "../../formats/datasheet/places.js";
import { sentencesOf } from "../../formats/datasheet/prose.js";
import { readDatasheet } from "../../formats/datasheet/read.js";
import { InputError } from "../../formats/input-error.js";
import type { Spec } from "../../specs/spec.js";
import { otherDocument } from "./source/identity.js";
import { Mentions } from "./source/mentions.js";
import { AcTable } from "./source/timing.js";
import { sharedWords } from "./source/words.js";

export interface Passage {
  ref: string;
  title: string;
  /** `page 7`, or `line 120` of a text. */
  place: string;
  text: string;
}

const [MOST_PASSAGES, MOST_SENTENCES] = [2, 3];

/** Gives the passages for a requirement's id: none where its places have no text. */
export async function openPassages(file: string, spec: Spec, cwd: string): Promise<(requirement: string) => Passage[]> {
  const sheet = await readDatasheet(file, cwd, spec.outline);
  const other = otherDocument(spec, sheet);
  if (other) throw new InputError(other);
  const [mentions, table] = [new Mentions(sheet), new AcTable(spec, sheet)];
  return (id) => {
    const requirement = spec.requirements.find((one) => one.id === id);
    if (!requirement) return [];
    const timing = spec.timing.find(({ role }) => role === id);
    const row = timing && table.rowOf(timing);
    const stating = new Set(mentions.stating(id).map(({ text }) => text));
    const entries = [...new Set(requirement.refs.flatMap((ref) => mentions.within(ref)))];
    const passages = entries.flatMap((entry): Passage[] => {
      const { ref, title } = entry;
      if (row && entry.rows.includes(row)) {
        const limits = row.limits.map(
          ({ bound, text, heading, conditions }) =>
            `${bound} ${text}${heading || conditions ? ` (${heading || conditions})` : ""}`,
        );
        return [
          { ref, title, place: placeText(row.place), text: `${row.symbols[0]}, ${row.name}: ${limits.join("; ")}` },
        ];
      }
      const scored = sentencesOf(entry).map((one) => ({
        ...one,
        score: 10 * Number(stating.has(one.text)) + sharedWords(requirement.text, one.text),
      }));
      const best = scored
        .filter(({ score }) => score > 1)
        .sort((a, b) => b.score - a.score)
        .slice(0, MOST_SENTENCES);
      const text = scored
        .map((one) => (best.includes(one) ? one.text : "…"))
        .join(" ")
        .replace(/(?:… )+…/g, "…");
      return best[0] ? [{ ref, title, place: placeText(best[0].place), text }] : [];
    });
    return passages.slice(0, MOST_PASSAGES);
  };
}
