/** The answer to a name of the 24 family that is not bundled. Parts of one size differ, so none is taken for another. */
import { sizeInName } from "../../formats/datasheet/part.js";

const FAMILY = /^([A-Z]{0,4})24([A-Z]{1,3})\d{2,4}[A-Z]{0,3}(?:-[A-Z]{1,2}\w?\/\w+|-[A-Z]{1,2})?$/;
const USUAL_PAGES: [largest: number, page: number][] = [
  [256, 8],
  [2048, 16],
  [8192, 32],
  [32768, 64],
  [65536, 128],
  [262144, 256],
];

/** `generic` has the part that stands for each size. */
export function nearestOfFamily(given: string, parts: string[], generic: Record<string, string>): string | undefined {
  const name = given.toUpperCase();
  const size = FAMILY.test(name) ? sizeInName(name) : undefined;
  const stem = (part: string) => part.replace(/^([A-Z]*24).*/, "$1");
  const usual = Object.values(generic).find((part) => sizeInName(part) === size);
  const [, page] = USUAL_PAGES.find(([largest]) => size && size <= largest) ?? [];
  if (!size || !usual || !page) return undefined;
  // A maker's parts are most like each other, but for those with a serial number or a special area.
  const nearest =
    [usual, ...parts.toReversed()].find(
      (part) => /\d[A-C]?$/.test(part) && stem(part) === stem(name) && sizeInName(part) === size,
    ) ?? usual;
  const addressBytes = size > 2048 ? 2 : 1;
  const carried = Math.max(0, Math.log2(size) - 8 * addressBytes);
  const bits = [2, 1, 0].map((bit) => (bit < carried ? `(A${8 * addressBytes + bit})` : `A${bit}`));
  return [
    `there is no spec named "${given}". The nearest bundled part, with ${size} bytes too, is the ${nearest}.`,
    "Before you use that, check your part's page size, whether it has chip-select pins, what its write-protect pin",
    'protects, and its write cycle time. "chipcert draft" writes a spec from its datasheet.',
    `Or save this as ${name.replace(/\W/g, "-")}.yaml, correct it, and give that file:`,
    "",
    "format: 1",
    `part: ${name}`,
    `memory: { size: ${size} bytes, pageSize: ${page} bytes, addressBytes: ${addressBytes} } # check the page`,
    `address: { pattern: 1010 ${bits.join(" ")} } # write x for a bit that it ignores`,
  ].join("\n");
}
