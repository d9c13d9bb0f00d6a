/** Whether a part has the array and the pages that the board expects. */
import { count, hex } from "../../../formats/notation.js";
import type { Memory } from "../../../specs/spec.js";
import type { Concern } from "../result.js";
import { concern, isWritten, type Swap } from "./swap.js";

export function memoryConcerns(swap: Swap): Concern[] {
  const [own, wanted] = [swap.chip.memory, swap.heldTo.memory];
  const about = (key: keyof typeof own.refs, fails: boolean, text: string) =>
    own[key] === wanted[key]
      ? []
      : concern(fails ? "conflict" : "caution", `memory.${key}`, text, own.refs[key], wanted.refs[key]);
  const [fewer, shorter] = [own.size < wanted.size, own.pageSize < wanted.pageSize];
  const concerns = [
    about(
      "addressBytes",
      true,
      `Its word address has ${count(own.addressBytes, "byte")}, against ${wanted.addressBytes}`,
    ),
    about(
      "size",
      fewer,
      `It holds ${fewer ? "less" : "more, so its addresses wrap elsewhere"}: ${own.size} bytes, against ${wanted.size}`,
    ),
    isWritten(swap) && !(own.unbuffered && wanted.unbuffered) ? about("pageSize", shorter, pagesText(own, wanted)) : [],
  ].flat();
  const { preset } = wanted;
  if (!preset || (own.preset?.at === preset.at && `${own.preset.bytes}` === `${preset.bytes}`)) return concerns;
  return [
    ...concerns,
    concern(
      "conflict",
      "memory.preset",
      `It lacks the factory's bytes at ${hex(preset.at)}`,
      own.preset?.ref,
      preset.ref,
    ),
  ];
}

function pagesText(own: Memory, wanted: Memory): string {
  if (own.unbuffered)
    return `It has no page buffer: it stores each byte at once, even without a STOP, and does not wrap after ${wanted.pageSize} bytes`;
  if (wanted.unbuffered)
    return `It has a page buffer: it stores nothing before the STOP, and wraps after ${own.pageSize} bytes`;
  const change = own.pageSize < wanted.pageSize ? "shorter" : "longer, so a write wraps elsewhere";
  return `Its pages are ${change}: ${own.pageSize} bytes, against ${wanted.pageSize}`;
}
