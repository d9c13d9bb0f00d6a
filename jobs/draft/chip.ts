/** Drafts the pins, the supply, the array, the address, the protection and the modes. */
import type { Datasheet, Stated, Statement } from "../../formats/datasheet/datasheet.js";
import { addressBytesOf, agreed, selectBitsOf, sizeInName, sizeOf, statedOf } from "../../formats/datasheet/part.js";
import { FRONT_PAGE, placeText } from "../../formats/datasheet/places.js";
import { sentencesOf } from "../../formats/datasheet/prose.js";
import { mainEntries } from "../../formats/datasheet/statements.js";
import { hex, volts } from "../../formats/notation.js";
import { carriedBits } from "../../specs/addressing.js";
import { sizeText } from "../coverage/values.js";
import type { Remarks, Writer } from "./writer.js";

export interface Drafting {
  sheet: Datasheet;
  part: string;
  out: Writer;
}

/** What the AC table depends on. */
export interface Basics {
  supply: [number, number];
  inputs: string[];
  hasWriteCycle: boolean;
  streams: boolean;
}

/** The body of a document comes before its list of features. */
const chief = <T extends Statement>(said: T[]): T | undefined =>
  said.find(({ ref }) => ![FRONT_PAGE, "Features"].includes(ref)) ?? said[0];

export function draftChip(drafting: Drafting): Basics {
  const { sheet, part, out } = drafting;
  const stated = <K extends Stated["kind"]>(kind: K) => chief(agreed(statedOf(sheet, part, kind)));
  const anywhere = sheet.entries[0]?.ref ?? "";
  const remarks = (said: Statement | undefined, guess: string): Remarks =>
    said ? { place: said.place } : { check: `not found; ${guess}` };

  const supplies = statedOf(sheet, part, "supply");
  const top = agreed(supplies)[0]?.value[1];
  const range = supplies.filter(({ value }) => value[1] === top).sort((a, b) => a.value[0] - b.value[0])[0];
  const supply = range?.value ?? [4500, 5500];
  const lockout = stated("lockout");
  out.lines.push("");
  out.top(
    "supply",
    {
      min: volts(supply[0]),
      max: volts(supply[1]),
      ref: range?.ref ?? anywhere,
      lockout: lockout && { below: volts(lockout.value), ref: lockout.ref },
    },
    remarks(range, "5 V is assumed"),
  );

  const [sized, paged] = [chief(sizeOf(sheet, part)), stated("page-size")];
  const size = sized?.value ?? sizeInName(part) ?? 256;
  const usual = size > 2048 ? 2 : 1;
  const addressed = chief(addressBytesOf(sheet, part).filter(({ value }) => value === usual));
  const isRam = !paged && /F-?e?RAM|ferroelectric/i.test(JSON.stringify(sheet.entries.slice(0, 4)));
  const page = paged?.value ?? (isRam ? 0 : 1);
  out.open("memory");
  out.put(
    "size",
    sizeText(size),
    remarks(sized, sizeInName(part) ? "it is taken from the part's name" : "this is a placeholder"),
  );
  out.put("pageSize", sizeText(page), remarks(paged, isRam ? "an F-RAM has no page" : "this is a placeholder"));
  out.put("addressBytes", usual, remarks(addressed, "this is usual for the size"));
  out.put("refs", {
    size: sized?.ref ?? anywhere,
    pageSize: paged?.ref ?? anywhere,
    addressBytes: addressed?.ref ?? anywhere,
  });

  const [code, select] = [stated("device-code"), selectBitsOf(sheet, part)];
  const carried = carriedBits({ size, addressBytes: usual })
    .map((bit) => bit.toUpperCase())
    .slice(-3);
  const own = select.bits.slice(0, 3 - carried.length);
  const doubts = [
    ...(code ? [] : ["the device code was not found, and 1010 is usual"]),
    ...(own.includes(undefined) ? ["nothing was found on a bit that is written as x"] : []),
    ...(carried.length > 0 ? ["the bits in parentheses follow from the size; see where the document puts them"] : []),
  ];
  const bits = own.map((bit) => bit ?? "x");
  out.open("address");
  out.put("pattern", [code?.value ?? "1010", ...bits, ...carried].join(" "), {
    place: code?.place,
    check: doubts.join("; "),
  });
  out.put("ref", code?.ref ?? select.said[0]?.ref ?? anywhere);
  const other = mainEntries(sheet.entries)
    .flatMap(sentencesOf)
    .find(({ text }) =>
      /reserved (?:slave|device) (?:ID|address)|identification page|security register|device ID\b/i.test(text),
    );
  if (other)
    out.put("others", [], {
      place: other.place,
      check: "the device seems to answer at another address too; list it here, as in [7Ch]",
    });

  const sync = stated("sync-clocks");
  if (sync) draftModes(out, sync, stated("recovery-pulses"));
  const inputs = [
    ...new Set([...bits.filter((bit) => bit.length > 1), ...draftProtection(drafting), ...(sync ? ["VCLK"] : [])]),
  ];
  return { supply, inputs, hasWriteCycle: page > 0, streams: sync !== undefined };
}

function draftModes(out: Writer, sync: Statement, recovery: Statement | undefined): void {
  const { ref } = recovery ?? sync;
  out.open("modes");
  out.put("initial", "transmit-only");
  const transitions = recovery
    ? [
        { from: "transmit-only", on: "scl-fall", to: "transition", ref },
        { from: "transition", on: "control-byte", to: "bidirectional", ref },
        {
          from: "transition",
          on: "vclk-pulse",
          count: recovery.value,
          restartedBy: "scl-fall",
          to: "transmit-only",
          ref,
        },
      ]
    : [{ from: "transmit-only", on: "scl-fall", to: "bidirectional", ref }];
  out.put("transitions", transitions, {
    check: "only the counts were read; the rules are the usual ones of such a part",
  });
  out.top("stream", { syncClocks: sync.value, ref: sync.ref }, { place: sync.place });
}

/** Gives the pins that protect. */
function draftProtection({ sheet, part, out }: Drafting): string[] {
  const all = statedOf(sheet, part, "protects");
  const mentioned = /\bW[PC]\b/.exec(
    JSON.stringify(mainEntries(sheet.entries).map(({ paragraphs }) => paragraphs)),
  )?.[0];
  const pins = [...new Set([...all.map(({ value }) => value.slice(0, -2)), ...(mentioned ? [mentioned] : [])])];
  const [range, whole] = [
    chief(agreed(statedOf(sheet, part, "protected-range"))),
    chief(statedOf(sheet, part, "protects-all")),
  ];
  const fuse = chief(agreed(statedOf(sheet, part, "fuse-address")));
  if (pins.length === 0 && !range) return [];
  const said = pins.map((pin) => chief(agreed(all.filter(({ value }) => value.startsWith(pin)))));
  const columns = pins.map((pin, index) => ({
    key: pin.toLowerCase(),
    level: said[index]?.value.endsWith("0") ? 0 : 1,
  }));
  const readOnly = { array: "read-only", range: range?.value.map(hex).join("-") };
  const resting = Object.fromEntries(columns.map(({ key, level }) => [key, 1 - level]));
  const armed = (key: string) => fuse && key !== "vclk";
  const rows = [
    ...(pins.length > 0 ? [{ ...resting, array: "writable" }] : [readOnly]),
    ...columns.flatMap(({ key, level }) => [
      { [key]: level, fuse: armed(key) ? "set" : undefined, ...readOnly },
      ...(armed(key) ? [{ ...resting, [key]: level, fuse: "clear", array: "writable" }] : []),
    ]),
  ];
  const doubts = [
    ...pins.filter((_, index) => !said[index]).map((pin) => `the level at which ${pin} protects was not found`),
    ...(range || whole ? [] : ["how much is protected was not found"]),
    ...(fuse ? ["what the fuse does was not read"] : []),
  ];
  out.open("writeProtect");
  out.put("ref", (said[0] ?? range ?? whole)?.ref ?? sheet.entries[0]?.ref);
  out.put("fuse", fuse && { address: hex(fuse.value), ref: fuse.ref });
  out.put("rows", rows, { place: (said[0] ?? range)?.place, check: doubts.join("; ") });
  return pins;
}

const FUNCTIONS: [RegExp, kind: string, what: string][] = [
  [/^[AE]\d$/, "input", "Chip address input"],
  [/^W[PC]$/, "input", "Write protection"],
  [/^VCLK$/, "input", "Clock of Transmit-Only mode"],
  [/^SDA$/, "bus", "Serial data"],
  [/^SCL$/, "bus", "Serial clock"],
  [/^V(?:CC|DD)$/, "supply", "Power supply"],
  [/./, "supply", "Ground"],
];

export function draftPins({ sheet, out }: Drafting, inputs: string[]): void {
  const entries = mainEntries(sheet.entries);
  const ofPins = [...entries.filter(({ title }) => /\bpin (?:desc|func|def|conf)|signal/i.test(title)), ...entries];
  const has = (name: string) => (one: { text: string }) => new RegExp(`\\b${name}\\b`, "i").test(one.text);
  const home = (name: string) =>
    ofPins.find(({ title, lines, paragraphs }) => [{ text: title }, ...lines, ...paragraphs].some(has(name)));
  const either = (...names: string[]) =>
    names
      .filter(home)
      .sort((a, b) => ofPins.indexOf(home(a) as never) - ofPins.indexOf(home(b) as never))
      .slice(0, 1);
  out.open("pins");
  for (const name of [...inputs, "SDA", "SCL", ...either("VCC", "VDD"), ...either("VSS", "GND")]) {
    const [, kind, what] = FUNCTIONS.find(([pattern]) => pattern.test(name)) ?? [];
    const numbered = new RegExp(`^${name}(?:\\(\\d\\))?\\s(\\d)\\s|^(\\d)\\s${name}\\s\\D`, "i");
    const [, after, before] =
      ofPins
        .filter(({ title }) => /\bpin/i.test(title))
        .flatMap(({ lines }) => lines)
        .map(({ text }) => numbered.exec(text))
        .find(Boolean) ?? [];
    out.put(name, {
      number: Number(after ?? before) || undefined,
      kind,
      function: what,
      ref: (home(name) ?? entries[0])?.ref,
    });
  }
  const open = entries
    .flatMap(sentencesOf)
    .find(({ text }) =>
      /\b(?:left|be|is|are) (?:floating|unconnected|open(?!.drain))|internally pulled|pulled (?:down|low) internally/i.test(
        text,
      ),
    );
  if (open && inputs.length > 0)
    out.check(
      `an input may be left open (${placeText(open.place)}); if so give it "levels: [0, 1, open]" and "pull", and add "open" to the truth table`,
    );
}
