/** Pins and write protection, known by their jobs: one maker's A2, WP and GND are another's E2, WC and VSS. */
import { protectionText, protectPin, protectSettings, rowMatches } from "../../../specs/lookup.js";
import type { FuseState, Pin, Spec } from "../../../specs/spec.js";
import { type Facet, type Fact, NOT_IN_SPEC, setFacet, singleValue, valueFacet, wordingFacet } from "./fact.js";

/** Such a pin may be wired inside, unlike one that is not connected. */
export const isReserved = (purpose: string): boolean => /(n't|not) (to )?(be )?use|reserved/i.test(purpose);

export function jobOf(spec: Spec, { id, kind, function: purpose }: Pin): string {
  if (kind === "unconnected") return isReserved(purpose) ? "not to be used" : "not connected";
  if (kind === "supply") return /^(gnd|vss)/.test(id) || /ground/i.test(purpose) ? "ground" : "supply";
  const bit = spec.address.bits.indexOf(id);
  if (bit >= 0) return `sets bit ${6 - bit} of the address`;
  return id === protectPin(spec) ? "write protection" : id.toUpperCase();
}

/** Between documents that are not `alike`, our own words about a pin are not compared. */
export const pinFacts = (spec: Spec, alike: boolean): Fact[] =>
  spec.pins.map((pin) => {
    const job = jobOf(spec, pin);
    const pull = pin.pull && `internal pull-${pin.pull}`;
    const isInput = pin.kind === "input";
    const facets: (Facet | false)[] = [
      { ...valueFacet("kind", alike ? pin.kind : job, "behavioural"), label: "job" },
      alike
        ? { ...setFacet("levels", pin.levels, "behavioural"), label: "stated levels" }
        : isInput && floatingFacet(pin),
      alike && { ...valueFacet("pull", pull, "electrical"), label: "pull resistor" },
      pin.number !== undefined && valueFacet("number", pin.number, "electrical"),
      wordingFacet("name", pin.name),
      alike && wordingFacet("function", pin.function),
    ];
    return {
      path: `pins.${pin.id}`,
      aliases: [pin.kind === "unconnected" ? undefined : job, pin.number?.toString()],
      label: `Pin ${pin.name}`,
      class: isInput || pin.kind === "bus" ? "behavioural" : "electrical",
      refs: [pin.ref],
      summary: pull ? `${pin.function}; ${pull}` : pin.function,
      facets: facets.filter((facet) => facet !== false),
      lacking: () => (isInput ? { words: "no such pin" } : alike ? { words: NOT_IN_SPEC } : undefined),
    };
  });

const floatingFacet = ({ levels, pull }: Pin): Facet => ({
  key: "levels",
  label: "when unconnected",
  text: pull ? `pulled ${pull} inside` : levels.includes("open") ? "allowed" : "not provided for",
});

/** The whole truth table in a line. `compareTruthTables` goes through two that are alike setting by setting. */
export function protectionFacts(spec: Spec, alike: boolean): Fact[] {
  const table = spec.writeProtect;
  if (!table) return [];
  if (alike) return [singleValue("writeProtect.table", "Write-protect table", "present", table.ref)];
  const fuses: FuseState[] = table.fuse ? ["clear", "set"] : ["clear"];
  const guarded = protectSettings(spec)
    .filter((setting) => !Object.values(setting).includes("open"))
    .flatMap((setting) => fuses.map((fuse) => ({ setting, fuse })))
    .flatMap(({ setting, fuse }) => {
      const row = table.rows.find((it) => it.fuse.includes(fuse) && rowMatches(it.pins, setting));
      const levels = spec.pins.flatMap((pin) => (pin.id in setting ? `${jobOf(spec, pin)}=${setting[pin.id]}` : []));
      return row?.readOnly ? `${levels.sort()} ${fuse} ${protectionText(spec, row)}` : [];
    });
  const text = table.rows
    .filter(({ readOnly }) => readOnly)
    .map((row) => {
      const pins = spec.pins.filter(({ id, levels }) => (row.pins[id]?.length ?? Infinity) < levels.length);
      const terms = pins.map(({ id, name }) => `${name}=${row.pins[id]?.join(" or ")}`);
      if (row.fuse.length < fuses.length) terms.push(`the fuse ${row.fuse}`);
      return terms.length > 0 ? `${protectionText(spec, row)} with ${terms.join(", ")}` : protectionText(spec, row);
    })
    .join("; ");
  const fact = singleValue("writeProtect.rows", "Write protection", text || "writable", table.ref);
  return [{ ...fact, facets: [{ key: "", label: "", text: fact.summary, meaning: guarded.sort().join() }] }];
}
