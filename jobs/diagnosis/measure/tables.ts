/** The answers that are read straight from a table of replies, and the rules that put a table into words. */
import { allOf, count, duration, hex, roughDuration } from "../../../formats/notation.js";
import { blockMask, patternText } from "../../../specs/addressing.js";
import { hasWriteCycle, longest } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import type { Answer } from "../twin/habits.js";
import { addressingOf } from "../twin/twin.js";
import { bitAnswers, bitsOf, bitsText } from "./bits.js";
import { places } from "./experiments.js";
import { type Geometry, scan } from "./geometry.js";
import { marks } from "./host.js";
import type { Experiment, Lab, Setting } from "./lab.js";

/** E-DDC's segment pointer, the write protection and page select of SPD, and the reserved device id. */
const OTHER_FUNCTIONS = [0x30, 0x36, 0x37, 0x7c];

export const bytesText = (size: number): string => (size < 1024 ? count(size, "byte") : `${size / 1024} KiB`);

/** `ask` keeps each observation as evidence. */
export async function* tableAnswers(lab: Lab, geometry: Geometry, ask: Lab["ask"]): AsyncGenerator<Answer> {
  const { spec, way } = lab;
  const { addressBytes, size } = spec.memory;
  lab.holds = await newContents(lab);
  yield { question: "holds", habits: { holds: lab.holds }, given: true };
  yield* controls(spec, geometry.controls, way.size > Math.max(size, 256 ** way.addressBytes));
  yield* selects(lab, geometry.controls, ask);
  if (way.addressBytes !== addressBytes) {
    const [says, instead] = [way.addressBytes, addressBytes].map(
      (n) => `${["no address byte", "one address byte", "two address bytes"][n]}`,
    );
    const habits = { addressBytes: way.addressBytes };
    yield {
      question: "addressBytes",
      habits,
      says: `it takes ${says}`,
      instead: `takes ${instead}`,
      breaks: ["block-select", "random-read", "byte-write"].slice(Number(blockMask(spec) === 0)),
    };
  }
  if (way.size !== size) {
    const breaks = way.size < size ? ["random-read"] : ["unused-address-bits-ignored", "sequential-read-wraps"];
    const says = `it holds ${bytesText(way.size)}`;
    yield { question: "size", habits: { size: way.size }, says, instead: `holds ${bytesText(size)}`, breaks };
  }
  // A twin that knows nothing of its contents is never wrong, so these two are asked outright.
  const read = async (setting: Setting, before?: Experiment) =>
    `${(await ask((host) => [before?.(host), host.read(base, 3)], setting)).bytes}`;
  const { base } = places(lab);
  if (lab.image && (await read({})) === (await read({ image: lab.image.map((byte) => ~byte) }))) {
    yield { question: "claim load", habits: { inert: ["load"] }, says: "load does nothing", breaks: ["random-read"] };
  } else if (lab.image) yield* bitAnswers(lab, lab.image, ask);
  const mayStore = !lab.device.claims.has("write") || geometry.written;
  const stores = mayStore || (await read({})) !== (await read({}, (host) => host.write(base, marks(2))));
  const says = "it acknowledges a write, and stores nothing";
  if (!stores) yield { question: "stores", habits: { stores: "never" }, says, breaks: ["byte-write"] };
  for (const answer of geometry.busy ? writeTime(spec, geometry.busy) : [])
    yield stores ? answer : { ...answer, joins: ["stores"] };
}

/** Not known where two new parts differ, or where a write outlasts the reset. */
async function newContents(lab: Lab): Promise<Int16Array> {
  const { size } = lab.way;
  const holds = new Int16Array(size).fill(-1);
  const length = Math.min(size, lab.image ? 16 : 256);
  const read = async (more: number) => (await lab.ask((host) => host.read(0, length + more), { blank: true })).bytes;
  const first = await read(0);
  if (!lab.image && lab.device.claims.has("write")) await lab.ask((host) => host.write(9, [~(first[9] ?? 0) & 0xff]));
  const second = await read(1);
  if (first.length === 0 || first.some((byte, at) => byte !== second[at])) return holds;
  // A read may damage the cell that it begins at.
  if (new Set(first.slice(1)).size === 1 && !lab.spec.memory.preset) return holds.fill(first[1] as number);
  holds.set(first);
  return holds;
}

/** `50h`, `1010xxx`, or a list. */
export function addressesText(controls: ReadonlySet<number>): string {
  const addresses = [...new Set([...controls].map((control) => control >> 1))].sort((a, b) => a - b);
  const [first] = addresses;
  if (first === undefined || addresses.length >= 126) return first === undefined ? "no address" : "every address";
  const free = addresses.reduce((mask, address) => mask | (address ^ first), 0);
  if (addresses.length > 2 && addresses.length === 2 ** bitsOf(free).length)
    return [6, 5, 4, 3, 2, 1, 0].map((bit) => ((free >> bit) & 1 ? "x" : (first >> bit) & 1)).join("");
  const only = (address: number) =>
    controls.has(2 * address) ? (controls.has(2 * address + 1) ? "" : " for writing") : " for reading";
  const names = addresses.map((address) => hex(address) + only(address));
  return allOf(names.length > 9 ? [...names.slice(0, 8), `${names.length - 8} more`] : names);
}

function* controls(spec: Spec, seen: Set<number>, isLarger: boolean): Generator<Answer> {
  const due = addressingOf(spec).controls;
  const [extra, missing] = [[...seen].filter((one) => !due.has(one)), [...due].filter((one) => !seen.has(one))];
  if (extra.length + missing.length === 0) return;
  const [own = 0] = due;
  const ignored = extra.reduce((mask, one) => mask | (one ^ own), 0) >> 1;
  const pattern = addressesText(seen);
  const free = [...due].reduce((mask, one) => mask | (one ^ own), 0) >> 1;
  let says = missing.length > 0 ? `it answers at ${pattern}` : `it also acknowledges ${addressesText(new Set(extra))}`;
  if (missing.length === 0 && pattern === "every address") says = "it acknowledges every address";
  else if (missing.length === 0 && pattern.includes("x"))
    says = `it ignores ${bitsText(ignored & ~free)} of the bus address, and so answers at ${pattern}`;
  const others = OTHER_FUNCTIONS.filter((address) => extra.some((one) => one >> 1 === address));
  if (others.length > 0 && extra.length <= 2 * OTHER_FUNCTIONS.length)
    says += ` (if that is another function of the device, give --other-address ${others[0]?.toString(16)})`;
  const refused = missing.some((one) => one >> 1 === own >> 1)
    ? ["own-address-acknowledged"]
    : [blockMask(spec) ? "block-select" : "address-dont-care-bits"];
  yield {
    question: "controls",
    joins: isLarger ? ["size", "bits of the bus address select its blocks"] : undefined,
    habits: { controls: seen },
    says,
    instead: `answers at ${patternText(spec)}`,
    breaks: missing.length > 0 ? refused : ["foreign-address-ignored"],
  };
}

/** For each select pin, the bits that it flips in the table of control bytes. */
async function* selects(lab: Lab, resting: Set<number>, ask: Lab["ask"]): AsyncGenerator<Answer> {
  const due = addressingOf(lab.spec).flips;
  const near = [...Array(16).keys()].map((bits) => 2 * (lab.way.busAddress ^ bits));
  const tried = near.filter((control) => !lab.spec.address.others?.includes(control >> 1));
  const flips = { ...due };
  for (const [pin, usual] of Object.entries(due).filter(([one]) => lab.device.claims.has(one))) {
    const seen = await scan(lab, ask, tried, (host) => host.pin(pin, 1));
    const fits = (bits: number) => tried.every((control) => seen.has(control) === resting.has(control ^ bits));
    flips[pin] = [usual, ...near.keys()].map((bits, place) => (place ? 2 * bits : bits)).find(fits) ?? usual;
  }
  if (Object.keys(due).every((pin) => flips[pin] === due[pin])) return;
  const text = (all: Record<string, number>) =>
    allOf(
      Object.keys(due)
        .sort()
        .map((pin) => `${pin.toUpperCase()} sets ${all[pin] ? bitsText(all[pin] >> 1) : "nothing"}`),
    );
  const says = `in the bus address, ${text(flips)}`;
  yield { question: "flips", habits: { flips }, says, instead: `has it that ${text(due)}`, breaks: ["chip-select"] };
}

function* writeTime(spec: Spec, [refused, ready]: [number, number]): Generator<Answer> {
  const limit = longest(spec, "write-cycle-time");
  const answer = { question: "writeTime", habits: { writeTime: ready } };
  if (ready === 0 && hasWriteCycle(spec)) {
    const instead = `is busy for up to ${duration(limit)}`;
    yield { ...answer, says: "it is never busy after a write", instead, breaks: ["busy-after-write"] };
  } else if (ready > 0 && refused >= limit) {
    const says = `a write keeps it busy for between ${roughDuration(refused)} and ${roughDuration(ready)}`;
    const instead = limit ? `takes at most ${duration(limit)}` : "is ready at once";
    yield { ...answer, says, instead, breaks: ["write-cycle-time", "ready-after-write"] };
  }
}
