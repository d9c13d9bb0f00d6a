import { expect } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { loadSpec } from "../../specs/loader/load.js";
import { withHabits } from "../../tools/testing/habits.fixture.js";
import { runDirectly } from "../certify/suite/direct.js";
import { withIdleLevels } from "./measure/idle-levels.js";

/** What a report has to say of each habit. Null is a habit that the datasheet allows. */
export const CAUSES = {
  "address-bit-by-bit": /word address overwrites the pointer bit by bit, so a poll clears bit 7/,
  "address-bits-swapped": /bit 4 acts as bit 5 and bit 5 acts as bit 4/,
  "bit-at-rise": /a bit of a read comes only as SCL rises/,
  "block-shifted": /block is taken from bits 2 to 0 of the control byte/,
  "buffer-survives-restart": /outlives a repeated START, and is stored at the next STOP, where the pointer then is/,
  "clocks-move-pointer": /clocks after the host's NACK move the pointer/,
  "deaf-before-ack": /misses a START or a STOP in the last bit of a byte/,
  "deaf-while-sending": /misses a START or a STOP while it sends/,
  "double-array": /it holds 64 KiB/,
  "drops-past-page": /bytes past the end of a page are dropped/,
  "first-byte-unmasked": /first byte read after an address of 80h or more is 00h/,
  "high-byte-ored": /old pointer's high byte is ORed into a new address/,
  "ignores-selects": /ignores bits 2, 1 and 0 of the bus address/,
  "lines-low": null,
  "low-until-start": /holds SDA low until the first START/,
  "low-while-receiving": /holds SDA low while the host sends/,
  "nack-keeps-pointer": /pointer stays on a byte that got a NACK/,
  "never-busy": /never busy/,
  "no-wrap-at-end": /nothing wraps at the end of the array/,
  "pointer-on-last-byte": /leaves the pointer on the last byte written/,
  "reads-wrap-at-32": /pointer wraps within 32 bytes/,
  "sees-the-line": null,
  "select-latched": /reads its select pins only once/,
  "select-shifted": /A0 sets bit 1, A1 sets bit 2 and A2 sets nothing/,
  "sends-after-nack": /ignores the host's NACK/,
  spills: /a write spills into the next page/,
  "stop-zeroes-pointer": /a STOP zeroes the pointer/,
  "stores-at-once": /(stores each byte|each byte is stored) as it arrives/,
  "stores-at-restart": /a repeated START stores the data/,
  "stores-inverted": /stores each byte inverted/,
  "stores-shift-register": /stores its shift register/,
  "two-address-bytes": /it takes two address bytes/,
  "write-pointer-stuck": /a write does not move the pointer/,
  zeroed: /a new part holds 00h/,
};

export async function diagnosed(part: string, habits: string[], options = {}) {
  const spec = loadSpec(part);
  const device = withIdleLevels(await connectEmulator("subject", withHabits(part, ...habits)), spec);
  return runDirectly(spec, device, { keepTraces: "none", walks: 12, ...options });
}

/** Each habit has one confirmed entry with its true cause, and there is no other entry. */
export function expectWhole({ deviations }, habits: string[]) {
  const named = deviations.map(
    ({ cause, confirmed }) => habits.find((habit) => confirmed && CAUSES[habit]?.test(cause)) ?? cause,
  );
  expect(named.sort()).toEqual(habits.filter((habit) => CAUSES[habit] !== null).sort());
}
