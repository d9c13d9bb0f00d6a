/** Drafts the speed grades and the AC table. */
import type { Limit, Row } from "../../formats/datasheet/datasheet.js";
import { type Grade, gradesOf } from "../../formats/datasheet/grades.js";
import { bare } from "../../formats/datasheet/lines.js";
import { statedOf } from "../../formats/datasheet/part.js";
import { mainEntries } from "../../formats/datasheet/statements.js";
import { duration, volts } from "../../formats/notation.js";
import { commonDraft } from "../../specs/catalogue/common.js";
import { neededRoles } from "../../specs/loader/check/tables.js";
import { bindingBound } from "../../specs/lookup.js";
import type { Reading } from "../../specs/spec.js";
import type { TimingRole } from "../../specs/vocabulary.js";
import { Mentions } from "../coverage/source/mentions.js";
import { roleOf } from "../coverage/source/timing.js";
import type { Basics, Drafting } from "./chip.js";

type Named = Grade & { id: string };
type Cells = Record<string, Record<string, string>>;

const MODES: [clock: number, id: string, name: string][] = [
  [1e5, "standard", "Standard mode"],
  [4e5, "fast", "Fast mode"],
  [1e6, "fast-plus", "Fast mode Plus"],
  [Number.POSITIVE_INFINITY, "high-speed", "High-speed mode"],
];
/** The only times of a two-wire memory that run to milliseconds. */
const SLOW = /write|power|ready|supply|erase/i;

/** Gives the readings that it took. */
export function draftTiming(drafting: Drafting, basics: Basics): Reading[] {
  const { sheet, part, out } = drafting;
  const grades = draftGrades(drafting, basics);
  const ref = grades[0]?.ref ?? "";
  const isTimed = ({ limits }: Row) =>
    limits.some(({ quantity }) => quantity?.unit === "ns" || quantity?.unit === "Hz");
  const headsRow = (row: Row) =>
    sheet.symbols.some(({ name }) => bare(name) === bare(row.symbols[0] ?? "")) || roleOf(row) !== undefined;
  const isAc = (own: string) => grades.some((grade) => grade.ref === own);
  const printed = mainEntries(sheet.entries)
    .toSorted((a, b) => Number(isAc(b.ref)) - Number(isAc(a.ref)))
    .flatMap((entry) =>
      entry.rows
        .filter(
          (row) =>
            isTimed(row) &&
            (isAc(entry.ref) ||
              (entry.rows.some(headsRow) && /^t/i.test(row.symbols[0] ?? "") && roleOf(row) !== "clock-frequency")),
        )
        .map((row) => ({ row, at: entry.ref })),
    )
    .filter(({ row, at }) => isAc(at) || grades.some((grade) => grade.limitsOf(row).length > 0));
  // Where each grade has a table of its own, a parameter has a row in each.
  const groups = new Map<string, typeof printed>();
  for (const one of printed) {
    const key =
      [roleOf(one.row), one.row.symbols[0], one.row.name].find(
        (name) => name && !groups.get(name)?.some(({ at }) => at === one.at),
      ) ?? "";
    groups.set(key, [...(groups.get(key) ?? []), one]);
  }

  out.open("timing", "A role says what a row means. A row that logic levels cannot show is untestable.");
  out.put("ref", ref);
  const isEarly = new Mentions(sheet).stating("wp-sampled-before-data").length > 0;
  const [roles, keys, misread] = [new Set<string>(), new Set<string>(), new Map<string, string[]>()];
  for (const [{ row, at }, ...others] of [...groups.values()] as [(typeof printed)[0], ...typeof printed][]) {
    let key = row.symbols[0] ?? roleOf(row) ?? "row";
    while (keys.has(key)) key += "-2";
    keys.add(key);
    const doubts = new Set<string>();
    const mended = ({ text, quantity }: Limit) => {
      const [unit] =
        quantity?.unit === "ns" && !SLOW.test(`${roleOf(row)} ${row.name}`) ? (/ m?s$/.exec(text) ?? []) : [];
      if (!unit) return text;
      doubts.add(`the text has${unit}, which is taken for µs`);
      misread.set(unit, [...new Set([...(misread.get(unit) ?? []), `timing.${key}`])]);
      return text.replace(/ m?s$/, " µs");
    };
    const cells: Cells = {};
    for (const grade of grades) {
      const limits = [row, ...others.map((other) => other.row)].flatMap(grade.limitsOf);
      for (const limit of limits.filter(
        ({ bound, quantity }) => !(quantity?.unit === "Hz" && bound === "min" && quantity.value === 0),
      )) {
        const [own, text] = [cells[grade.id] ?? {}, mended(limit).replace("μ", "µ")];
        if (!limit.quantity || limit.doubt)
          doubts.add(`${limit.text} in ${grade.id} is left out: ${limit.doubt ?? "it cannot be read"}`);
        else if ((own[limit.bound] ?? text) !== text) doubts.add(`${grade.id} also has ${text} (${limit.conditions})`);
        else cells[grade.id] = { ...own, [limit.bound]: text };
      }
    }
    // The roles of WP's times are measured from the STOP.
    const meaning =
      isEarly && roleOf(row)?.startsWith("wp-")
        ? { untestable: "informative" }
        : meaningOf(row, cells, grades, basics, roles, doubts);
    out.put(
      key,
      {
        name: row.name.slice(0, 80) || key,
        symbol: row.symbols[0] === key && /^[A-Z]/.test(key) ? undefined : row.symbols[0],
        ...meaning,
        ...cells,
        ref: isAc(at) ? undefined : at,
      },
      { place: row.place, check: [...doubts].join("; ") },
    );
  }

  const inEach = (limits: unknown) => Object.fromEntries(grades.map(({ id }) => [id, limits]));
  const [hold] = roles.has("output-hold-time") ? [] : statedOf(sheet, part, "output-hold");
  if (hold)
    out.put(
      "output-hold",
      {
        name: "Output hold from clock",
        role: "output-hold-time",
        ...inEach({ min: duration(hold.value) }),
        ref: hold.ref === ref ? undefined : hold.ref,
      },
      { place: hold.place },
    );
  const common = Object.values(
    commonDraft().data.timing as Record<string, { name: string; role: string; standard: unknown }>,
  );
  for (const role of neededRoles(basics.streams, basics.hasWriteCycle).filter((one) => !roles.has(one))) {
    const usual = common.find((row) => row.role === role.replace(/^vclk-(?=output)/, "").replace("vclk", "clock"));
    out.put(
      role,
      { name: usual?.name, role, ...inEach(usual?.standard) },
      { check: "its row was not read; this is a placeholder" },
    );
  }
  const known = new Set([...keys].map(bare));
  for (const { name, aliases, place } of sheet.symbols) {
    if ([name, ...aliases].some((one) => known.has(bare(one)))) continue;
    known.add(bare(name));
    out.put(name, { name, symbol: name, untestable: "informative" }, { place, check: "its limits were not read" });
  }
  return [...misread].map(([reads, values]) => ({
    values,
    reads: reads.trim(),
    means: "µs",
    why: "The µ is lost or changed in the text.",
  }));
}

function meaningOf(
  row: Row,
  cells: Cells,
  grades: Named[],
  { inputs, hasWriteCycle, streams }: Basics,
  taken: Set<string>,
  doubts: Set<string>,
) {
  const role = roleOf(row) as TimingRole | undefined;
  if (!role) {
    if (!/ris|fall|ramp|slew/i.test(row.name))
      doubts.add("no role fits this row; give it one if logic levels can show it");
    return { untestable: "analogue" };
  }
  const lacking = grades.filter(({ id }) => !cells[id]?.[bindingBound(role, cells[id])]).map(({ id }) => id);
  const hasNoPin = role.startsWith("wp-")
    ? !inputs.some((pin) => /^W/.test(pin))
    : role.startsWith("vclk-") && !streams;
  if (lacking.length > 0) doubts.add(`it would be ${role}, but its limit was not found for ${lacking.join(", ")}`);
  else if (taken.has(role) || hasNoPin || (role === "write-cycle-time" && !hasWriteCycle))
    doubts.add(`it looks like ${role}, which it cannot be here`);
  else {
    if (role === "wp-setup-time" || role === "wp-hold-time")
      doubts.add("this role is measured from the STOP; see that the document's is");
    taken.add(role);
    return { role };
  }
  return { untestable: "informative" };
}

function draftGrades({ sheet, part, out }: Drafting, { supply: [least, most] }: Basics): Named[] {
  const printed = gradesOf(sheet, part).filter(({ vcc }) => !vcc || Math.min(vcc[1], most) > Math.max(vcc[0], least));
  const width = ({ ref }: Grade) => printed.filter((other) => other.ref === ref).length;
  // Of two tables for one clock, as for an old and a new die, the fuller is taken, or else the later.
  const rivals = printed.filter((one, at) =>
    printed.some(
      (other, its) => other.ref !== one.ref && other.clock === one.clock && (width(other) - width(one) || its - at) > 0,
    ),
  );
  const kept = printed.filter((one) => !rivals.includes(one)).sort((a, b) => a.clock - b.clock);
  out.open("speedGrades", "The columns of the AC table.");
  for (const ref of new Set(rivals.map((one) => one.ref)))
    out.check(`${ref} gives limits for the same clock, and is left out`);
  if (kept.length === 0) out.check("no AC table was read");
  const grades: Grade[] =
    kept.length > 0 ? kept : [{ name: "", clock: 1e5, ref: sheet.entries[0]?.ref ?? "", limitsOf: () => [] }];
  const ids: string[] = [];
  return grades.slice(0, 8).map((grade, index) => {
    const [, stem = "", name] = MODES.find(([clock]) => grade.clock <= clock) ?? [];
    const id = ids.includes(stem) ? `${stem}-${index + 1}` : stem;
    ids.push(id);
    const [from = least, to = most] = grade.vcc ?? [grade.from];
    // Together the grades have to cover the supply.
    const min =
      index === 0 && !grades.some((one) => (one.vcc?.[0] ?? one.from ?? least) <= least)
        ? least
        : Math.max(from, least);
    const max =
      index === grades.length - 1 && !grades.some(({ vcc }) => (vcc?.[1] ?? most) >= most) ? most : Math.min(to, most);
    const isPrinted = grade.vcc && min === Math.max(from, least) && max === Math.min(to, most);
    out.put(
      id,
      { name, vcc: { min: volts(min), max: volts(max) }, ref: grade.ref },
      { check: !isPrinted && `the table does not give this range${grade.from ? `, only "${grade.name}"` : ""}` },
    );
    return { ...grade, id };
  });
}
