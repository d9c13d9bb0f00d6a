/** Which bundled parts an emulator could be, read from what was measured. */
import { count } from "../../formats/notation.js";
import type { Device } from "../../model/device.js";
import { ALL, genericIds, loadSpecs } from "../../specs/loader/load.js";
import { hasWriteCycle, inputPins, writableRange } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { isTelling } from "../../steps/contents/known.js";
import { readGeometry } from "./measure/geometry.js";
import { contents, marks } from "./measure/host.js";
import { withIdleLevels } from "./measure/idle-levels.js";
import { type Break, Lab } from "./measure/lab.js";
import { bytesText } from "./measure/tables.js";

export interface Found {
  /** None where the likelier cause of an odd geometry is a deviation. */
  specs: Spec[];
  /** What was measured, and the part to try. */
  hint: string;
  /** Whether it is plainly not this part, but one of `specs`. */
  rulesOut(spec: Spec): boolean;
}

type Test = (spec: Spec) => boolean;

const hasPin = (pin: string) => (spec: Spec) => inputPins(spec).some(({ id }) => id === pin);

/** A test that would leave nothing is passed over: the emulator deviates there from all that remain. */
const narrowed = (specs: Spec[], tests: Test[]): Spec[] =>
  tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), specs);

/** Finds nothing for an emulator that cannot be read, or is blank and takes nothing. */
export async function findPart(given: Device, others: number[] = []): Promise<{ found?: Found; breaks: Break[] }> {
  const all = loadSpecs([ALL], "");
  const wired = [...given.claims].sort().map(hasPin);
  const dual = given.claims.has("vclk") ? [hasPin("vclk")] : [];
  const plain: Test = ({ modes, memory }) => !modes && memory.addressBytes > 0 && !memory.unbuffered;
  // It only lends its pins and its pace. A dual-mode part's WP has the other sense, so only VCLK makes it one of those.
  const [usual] = narrowed(all, [dual[0] ?? plain, ...wired, ({ memory }) => memory.size === 256]) as [Spec];
  const lender = { ...usual, address: { ...usual.address, others } };
  const claims = new Set([...given.claims].filter((claim) => claim !== "load"));
  const lab = new Lab(lender, withIdleLevels({ ...given, claims }, lender));
  lab.thorough = true;
  let geometry = await readGeometry(lab);
  const breaks = [...lab.breaks];
  /** To refuse contents of the wrong size is no break. */
  async function takes(size: number): Promise<boolean> {
    lab.breaks.length = 0;
    lab.image = contents(size);
    return !(await lab.ask((host) => host.poll())).error;
  }
  const sizes = given.claims.has("load")
    ? [...new Set(all.map(({ memory }) => memory.size))].sort((a, b) => a - b)
    : [];
  for (const size of breaks.length > 1 ? [] : sizes)
    if (!geometry.addressed && (await takes(size))) geometry = await readGeometry(lab);
  if (!geometry.addressed) return { breaks };

  const { addressBytes } = lab.way;
  let { reach = 0, writable } = geometry;
  const pageSize = writable && (await pageOf(lab, writable));
  // A ROM may be blank from anywhere on, and what a factory programs stands at the top.
  let size = writable ?? Math.min(reach, 128);
  for (let end = 2 * size; end <= reach; end *= 2) {
    const { bytes } = await lab.ask((host) => host.read(writable ? end - 16 : end / 2 + 8, 16));
    if (writable ? new Set(bytes).size > 1 : isTelling(bytes)) size = end;
  }
  // Select bits that reach further banks make it look larger than the contents that it takes.
  for (const load of sizes.filter((one) => one <= size).reverse()) {
    if (!(await takes(load))) continue;
    if (load < size) [size, reach, writable] = [load, load, writable && Math.min(writable, load)];
    break;
  }
  const addressed: Test = ({ memory }) => memory.addressBytes === addressBytes;
  const sized: Test = (spec) => {
    const { from, to } = writableRange(spec);
    return writable
      ? to - from + 1 === writable && spec.memory.size === size
      : [size, reach].includes(spec.memory.size);
  };
  const paged: Test = ({ memory }) => !writable || (memory.unbuffered ? undefined : memory.pageSize) === pageSize;
  const cycles: Test = (spec) => !geometry.busy?.[1] || hasWriteCycle(spec);
  const generic = new Set(genericIds().values());
  const best = narrowed(all, [addressed, sized, ...dual, cycles, paged, ...wired, ({ id }) => generic.has(id)]).at(
    -1,
  ) as Spec;
  const fits: Test = (spec) => addressed(spec) && sized(spec);
  const blankAbove: Test = (spec) =>
    !writable && addressed(spec) && size < spec.memory.size && spec.memory.size < reach;
  const used = writable ?? size;
  const shows = [
    reach > used && (!writable || size > used)
      ? `${bytesText(used)} ${writable ? "writable" : "filled"} of ${bytesText(writable ? size : reach)}`
      : bytesText(used),
    ["no address byte", "one address byte", "two address bytes"][addressBytes],
    ...(writable ? [pageSize ? `pages of ${count(pageSize, "byte")}` : "no pages"] : []),
  ];
  const found: Found = {
    specs: fits(best) ? narrowed(all, [...dual, addressed, sized, cycles, paged]) : [],
    hint: `On the bus it shows ${shows.join(", ")}: ${fits(best) ? `try ${best.part}` : "no bundled part does"}.`,
    rulesOut: (spec) =>
      fits(best) && !blankAbove(spec) && (!fits(spec) || (pageSize !== undefined && paged(best) && !paged(spec))),
  };
  return { found, breaks };
}

/** A write of two bytes from the last cell of the first page ends in its first. */
async function pageOf(lab: Lab, size: number): Promise<number | undefined> {
  const [one = 0, other = 0] = marks(2);
  for (let page = 2; page <= Math.min(256, size / 2); page *= 2) {
    const { bytes } = await lab.ask((host) =>
      host
        .write(0, [one])
        .write(page - 1, [one, other])
        .read(0),
    );
    if (bytes[0] === other) return page;
  }
  return undefined;
}
