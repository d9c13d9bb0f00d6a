/** The datasheet beside the spec, entry by entry, and the list of what is left to check by eye. */
import type { Area } from "../../../formats/datasheet/datasheet.js";
import type { PageImage } from "../../../formats/datasheet/images.js";
import { placeText } from "../../../formats/datasheet/places.js";
import { citation, entryName } from "../../../formats/notation.js";
import type { EntryText, Sentence, SpecCoverage, Value } from "../../../jobs/coverage/result.js";
import { mark, type Tone } from "../../html/marks.js";
import { anchor } from "./anchor.js";

const STATUSES: Record<NonNullable<Value["status"]>, [Tone, string]> = {
  contradicted: ["bad", "contradicted"],
  "not-found": ["warn", "not found"],
  read: ["info", "by a reading"],
  confirmed: ["good", "confirmed"],
};

export function valueView(spec: string, value: Value) {
  const { status, seen, reading } = value;
  const where = seen && `${seen.ref === value.ref ? "" : `${citation(seen.ref)}, `}${placeText(seen.place)}`;
  const has = seen && `The document has ${seen.text} (${where})${seen.doubt ? `, but ${seen.doubt}` : ""}.`;
  return {
    ...value,
    id: anchor(spec, "value", value.path),
    cited: { to: anchor(spec, "at", value.ref), label: citation(value.ref) },
    mark: status && mark(...STATUSES[status]),
    tone: status && status !== "confirmed" ? STATUSES[status][0] : "",
    where: status === "confirmed" ? where : undefined,
    remark:
      status === "confirmed"
        ? undefined
        : [has, reading && `The spec reads "${reading.reads}" as "${reading.means}".`, reading?.why]
            .filter(Boolean)
            .join(" "),
  };
}

export function sourceView(coverage: SpecCoverage, images: Map<number, PageImage>) {
  const { spec, source, outline, values } = coverage;
  if (!source || source.other) return undefined;
  const names = new Map(coverage.scenarios.map(({ id, name }) => [id, name]));
  const listed = new Map(outline.map((entry) => [entry.ref, entry]));
  // The document's order, and then what it has lost.
  const refs = [...new Set([...source.text.map(({ ref }) => ref), ...listed.keys()])];
  const entries = refs.map((ref) => {
    const [text, own] = [source.text.find((one) => one.ref === ref), listed.get(ref)];
    const id = anchor(spec, "text", ref);
    const ownValues = values.filter((value) => value.ref === ref).map((value) => valueView(spec, value));
    const remarks = source.rules
      .filter((rule) => rule.ref === ref)
      .map((rule) => ({ ...rule, tone: rule.status === "gap" ? "bad" : "warn" }));
    const paragraphs = (text?.paragraphs ?? []).map((sentences, row) =>
      sentences.map((sentence, at) => sentenceView(sentence, `${id}--${row}-${at}`)),
    );
    const loose = paragraphs.flat().filter(({ unaccounted }) => unaccounted);
    const isGap =
      own?.status === "gap" ||
      ownValues.some(({ status }) => status === "contradicted") ||
      remarks.some(({ status }) => status === "gap");
    const isOpen =
      loose.length + remarks.length > 0 || ownValues.some(({ status }) => status === "not-found" || status === "read");
    const rules = coverage.requirements.filter(
      ({ sections, reason }) => sections.includes(ref) && reason !== "not-applicable",
    );
    const isAside =
      ownValues.length + rules.length === 0 && !isGap && !isOpen && (own?.status === "untestable" || !own);
    const pictures = (text?.areas ?? []).flatMap((area) => pictureOf(area, images.get(area.page)));
    return {
      id,
      ref,
      name: entryName({ ref, title: text?.title || own?.title || ref }),
      place: text && placeText(text.place),
      status: isGap ? "gap check" : isOpen ? "check" : "settled",
      mark: isGap
        ? mark("bad", "gap")
        : isOpen
          ? mark("warn", "to check")
          : isAside
            ? mark("none", own?.reason?.replaceAll("-", " ") ?? "not in the spec")
            : undefined,
      isAside,
      isLost: !text || (text.kind !== "section" && pictures.length + text.lines.length + paragraphs.length === 0),
      paragraphs: text?.kind !== "section" && pictures.length > 0 ? [] : paragraphs,
      pictures,
      lines: pictures.length > 0 ? [] : linesOf(text),
      values: ownValues,
      loose,
      remarks,
      rules: rules
        .toSorted((a, b) => Number(b.sections[0] === ref) - Number(a.sections[0] === ref))
        .map((rule) => ({
          ...rule,
          to: anchor(spec, "requirement", rule.id),
          isFirst: rule.sections[0] === ref,
          scenarios: rule.scenarios.map((scenario) => names.get(scenario)),
        })),
    };
  });
  const link = (to: string, label: string) => ({ to, label });
  const ofStatus = (status: Value["status"]) =>
    entries
      .flatMap((entry) => entry.values)
      .filter((value) => value.status === status)
      .map(({ id, name, value }) => link(id, `${name}: ${value}`));
  const left = [
    { title: "Values that were not found", links: ofStatus("not-found") },
    { title: "Values that rest on a reading", links: ofStatus("read") },
    {
      title: "Rules to settle",
      links: source.rules
        .filter(({ status }) => status !== "gap")
        .map(({ ref, message }) => link(ref ? anchor(spec, "text", ref) : anchor(spec, "requirements"), message)),
    },
    {
      title: "Sentences that nothing accounts for",
      links: entries.flatMap(({ name, loose }) => loose.map(({ id, text }) => link(id, `${name}: ${text}`))),
    },
  ];
  return {
    id: anchor(spec),
    entries,
    left: left.filter(({ links }) => links.length > 0),
    pages: [...images].map(([number, image]) => ({ number, ...image })),
    lacksPictures: images.size === 0 && source.text.some(({ areas }) => areas.length > 0),
  };
}

/** In runs, of which every second is marked. */
function sentenceView({ text, marks, rules, unaccounted }: Sentence, id: string) {
  const words = marks
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((one) => one.replace(/[^\w\s]/g, "\\$&"));
  const runs = words.length > 0 ? text.split(new RegExp(`(\\w*(?:${words.join("|")})\\w*)`)) : [text];
  return {
    id,
    text,
    unaccounted,
    rules: rules.join(", "),
    runs: runs.map((run, at) => ({ text: run, marked: at % 2 === 1 })),
  };
}

/** In points: the white edge that a page is likely to have. */
const EDGE = 25;

function pictureOf({ page, top, bottom }: Area, image: PageImage | undefined) {
  if (!image) return [];
  const [from, to] = top < image.height ? [Math.max(top, 0), Math.min(bottom, image.height - EDGE)] : [0, image.height];
  return to > from ? { page, box: [EDGE, from, image.width - 2 * EDGE, to - from].map(Math.round).join(" ") } : [];
}

const linesOf = (text: EntryText | undefined): string[][] =>
  (text?.lines ?? []).map((line) => line.trimEnd().split("\t"));
