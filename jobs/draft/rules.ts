/** Drafts the rules that apply, each with the sections that seem to state it, and then the outline. */
import type { Entry } from "../../formats/datasheet/datasheet.js";
import { sentencesOf } from "../../formats/datasheet/prose.js";
import { mainEntries } from "../../formats/datasheet/statements.js";
import { catalogue } from "../../specs/catalogue/catalogue.js";
import { cues } from "../../specs/catalogue/cues.js";
import { citationsIn } from "../../specs/loader/resolve/merge.js";
import { limitRef } from "../../specs/lookup.js";
import type { Requirement, Spec } from "../../specs/spec.js";
import { Mentions } from "../coverage/source/mentions.js";
import { applies } from "../coverage/source/rules.js";
import { sharedWords } from "../coverage/source/words.js";
import type { Drafting } from "./chip.js";

/** `spec` has all but its requirements. Gives the places that they cite. */
export function draftRules({ sheet, out }: Drafting, spec: Spec): Set<string> {
  const mentions = new Mentions(sheet);
  const entries = mainEntries(sheet.entries);
  const cited = new Set<string>();
  let topic = "";
  let nearby = entries.slice(0, 1).map(({ ref }) => ref);
  out.open("requirements", "The catalogue has each rule's text. The sections are the likeliest, by their words.");
  for (const [id, rule] of catalogue()) {
    const stating = mentions.stating(id);
    if (!applies(spec, id) || (!rule.level && stating.length === 0)) continue;
    const about = cues().get(id)?.about;
    const fit = (entry: Entry) => {
      const likeness = Math.max(0, ...sentencesOf(entry).map(({ text }) => sharedWords(rule.text, text)));
      const states = stating.some(({ ref }) => ref === entry.ref) && !/^features$/i.test(entry.title);
      return (
        6 * Number(states) +
        3 * sharedWords(id.replaceAll("-", " "), entry.title) +
        2 * Number(about?.test(entry.title) ?? 0) +
        likeness
      );
    };
    const row = spec.timing.find(({ role }) => role === id);
    const likely = entries
      .filter((entry) => entry.kind !== "figure" && (!about || mentions.speaksOf(id, entry.ref)))
      .map((entry) => ({ entry, fit: fit(entry) }))
      .sort((a, b) => b.fit - a.fit);
    const drawn = entries.filter(
      ({ kind, title }) => kind !== "section" && about?.test(title) && sharedWords(id.replaceAll("-", " "), title) > 1,
    );
    const best = likely
      .filter((one, at) => at === 0 || (at < 3 && one.fit > 6 && one.fit > (likely[0]?.fit ?? 0) - 3))
      .map(({ entry }) => entry);
    const found = row
      ? spec.speedGrades.map((grade) => limitRef(spec, row, grade))
      : [...best, ...drawn].map(({ ref }) => ref);
    nearby = found.length > 0 ? [...new Set(found)] : nearby.slice(0, 1);
    for (const ref of nearby) cited.add(ref);

    const outcome = stating[0]?.outcome;
    const isStated = stating.length > 0 && (rule.level !== "open" || outcome !== undefined);
    // What a new part holds is stated of a part as delivered, and an emulator may stand for a programmed one.
    const level = !isStated ? rule.level : id === "factory-contents" ? "should" : "must";
    if (rule.topic !== topic) out.lines.push(`  # ${rule.topic}`);
    topic = rule.topic;
    const check =
      found.length === 0
        ? "no section was found that speaks of it"
        : level !== rule.level && "not every datasheet says this; see that this one does";
    out.put(
      id,
      { level, refs: nearby, outcomes: outcome && [outcome] },
      { check, place: row ? undefined : stating.find(({ ref }) => ref === nearby[0])?.place },
    );
    spec.requirements.push({ id, level } as Requirement);
  }
  out.check("each open point allows every outcome; where the document settles one, give its level and outcome");
  return new Set([...cited, ...citationsIn({ ...spec, outline: [], requirements: [] }).map(({ ref }) => ref)]);
}

const UNTESTABLE: [RegExp, string][] = [
  [/packag|marking|pinout|pin (?:config|assign|conn)|outline|land pattern/i, "mechanical"],
  [
    /rating|electrical|capacit|thermal|test (?:load|cond)|measurement|operating (?:range|cond)|ground|supply|standby/i,
    "analogue",
  ],
  [/diagram|overview|description|configuration|front page/i, "informative"],
];

export function draftOutline({ sheet, out }: Drafting, cited: Set<string>): void {
  const main = new Set(mainEntries(sheet.entries));
  out.open(
    "outline",
    "Every section, table and figure needs a requirement that cites it, or a reason for having none.",
  );
  const loose: string[] = [];
  for (const entry of sheet.entries.slice(0, 500)) {
    const title = entry.title.slice(0, 120) || entry.ref;
    const isBare = entry.paragraphs.length + entry.lines.length === 0;
    const lost = isBare && (entry.kind === "section" ? "informative" : !sheet.pdf && "figure-not-available");
    const untestable = cited.has(entry.ref)
      ? undefined
      : UNTESTABLE.find(([words]) => words.test(title))?.[1] ||
        (!main.has(entry) && "informative") ||
        lost ||
        undefined;
    if (!cited.has(entry.ref) && !untestable) loose.push(entry.ref);
    out.put(entry.ref, untestable ? { title, untestable } : title);
  }
  if (loose.length > 0) out.check(`no rule cites ${loose.join(", ")}; cite each, or mark it untestable`);
}
