import type { Memory } from "../../specs/spec.js";
import { type Step, withInner } from "../language/step.js";

/** Any address can matter to these. Nothing is known of a step that the user defines. */
const WHOLE_ARRAY = new Set<Step["do"]>([
  "arrayUnchanged",
  "restUnchanged",
  "pulseVclk",
  "stream",
  "streamToZero",
  "streamToZeroWithVclkHigh",
  "unknown",
]);
/** A longer page is filled in pieces of this length. */
const LONGEST_PAGE = 64;

/**
 * The addresses whose contents can matter to a scenario, in whole pages and in order: those that its steps name and
 * the page after each. Filling only these keeps scenarios short on a device that has to be filled over the bus.
 */
export function footprint(script: readonly Step[], memory: Memory): number[] {
  const [size, pageSize] = [memory.size, Math.min(memory.pageSize, LONGEST_PAGE)];
  const everything = Array.from({ length: size }, (_, address) => address);
  const pageOf = (address: number) => Math.floor((address % size) / pageSize);
  const pages = new Set<number>();
  for (const step of withInner(script)) {
    if (WHOLE_ARRAY.has(step.do)) return everything;
    const named = "addresses" in step ? step.addresses : "address" in step ? [step.address] : [];
    for (const address of named) pages.add(pageOf(address)).add(pageOf(address + pageSize));
  }
  return everything.filter((address) => pages.has(pageOf(address)));
}
