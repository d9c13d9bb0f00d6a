/** What the document has where a value should stand, and whether the two agree. */
import { parseQuantity, type Quantity } from "../../../formats/quantity.js";
import type { Reading } from "../../../specs/spec.js";
import type { Checked, Seen } from "../result.js";

export const NOT_FOUND: Checked = { status: "not-found" };

export const confirmed = (seen: Seen): Checked => ({ status: "confirmed", seen });
export const contradicted = (seen: Seen): Checked => ({ status: seen.doubt ? "not-found" : "contradicted", seen });

const supplyless = ({ term }: Quantity) => `${term?.factor} ${term?.of.replace("VDD", "VCC")}`;

export const sameQuantity = (one: Quantity | undefined, other: Quantity): boolean =>
  one !== undefined && one.unit === other.unit && one.value === other.value && supplyless(one) === supplyless(other);

/** The figure as printed comes first. Then comes what a reading of the spec makes of it. */
export function judge(quantity: Quantity, candidates: Seen[], readings: Reading[]): Checked {
  const equal = candidates.find(({ text }) => sameQuantity(parseQuantity(text), quantity));
  if (equal) return confirmed(equal);
  for (const reading of readings) {
    const [reads, means] = [reading.reads, reading.means].map((text) => text.normalize("NFKC"));
    const seen = candidates.find(({ text }) =>
      sameQuantity(parseQuantity(text.replace(reads ?? "", () => means ?? "")), quantity),
    );
    if (seen) return { status: "read", seen, reading };
  }
  const closest = candidates.find(({ doubt }) => doubt) ?? candidates[0];
  return closest
    ? contradicted({ ...closest, text: [...new Set(candidates.map(({ text }) => text))].join(" or ") })
    : NOT_FOUND;
}
