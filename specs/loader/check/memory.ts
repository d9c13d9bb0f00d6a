/** The array, and the address pattern by which it is reached. */
import { parseSize } from "../../../formats/quantity.js";
import { suggest } from "../../../formats/yaml/suggest.js";
import { blockSize, carriedBits, isCarried, selectPins } from "../../addressing.js";
import type { AddressPattern } from "../../spec.js";
import { isNeverBusy } from "../file.js";
import { resolveAddress, resolveMemory } from "../resolve/chip.js";
import { inputIds } from "./chip.js";
import type { Review } from "./review.js";

export const SMALLEST_ARRAY = 16;
const LARGEST_ARRAY = 256 * 1024;
const PATTERN = ["address", "pattern"];

export function checkMemory({ file, sound, isMap, report }: Review): void {
  if (!isMap("memory")) return;
  const [size, pageSize] = (["size", "pageSize"] as const).map((key) => {
    if (!sound("memory", key) || (key === "pageSize" && file.memory[key] === "none")) return undefined;
    const bytes = parseSize(file.memory[key]);
    const path = ["memory", key];
    if (bytes === undefined)
      report("memory", path, `"${file.memory[key]}" is not a size`, "for example: 16 bytes, 8 KiB");
    else if (!Number.isInteger(Math.log2(bytes))) report("memory", path, `${bytes} bytes is not a power of two`);
    else return bytes;
    return undefined;
  });
  if (file.modes && (isNeverBusy(file.memory) || file.memory.addressBytes === 0))
    report("memory", ["memory"], "a part with several modes needs a word address, a page and a write cycle");
  if (!size) return;
  if (size < SMALLEST_ARRAY)
    report("memory", ["memory", "size"], `the scenarios need an array of at least ${SMALLEST_ARRAY} bytes`);
  if (size > LARGEST_ARRAY) report("memory", ["memory", "size"], `an array has at most ${LARGEST_ARRAY / 1024} KiB`);
  if (pageSize && pageSize > size) report("memory", ["memory", "pageSize"], "a page is larger than the array");
}

export function checkAddress(review: Review): void {
  const { file, sound, report } = review;
  if (!sound("address")) return;
  const address = resolveAddress(file);
  const { bits } = address;
  const named = selectPins({ address });
  const inputs = inputIds(review) ?? named;
  const unknown = named.filter((bit) => !inputs.includes(bit));
  for (const bit of unknown) {
    const fix = suggest(bit, inputs) ?? "add it to the pins";
    const how = "a pin's name stands between spaces, and a bit of the array's address in parentheses";
    report("address", PATTERN, `"${bit}" is not 0, 1, x or an input pin`, `${fix} (${how})`);
  }
  if (unknown.length === 0 && bits.length !== 7) {
    report("address", PATTERN, `the pattern has ${bits.length} bits, not 7`, "leave out R/W; for example: 1010 xxx");
  } else if (new Set(named).size < named.length) report("address", PATTERN, "the pattern names a pin twice");
  else if (file.memory?.addressBytes !== 0 && bits.every((bit) => bit === "x" || isCarried(bit)))
    report("address", PATTERN, "the pattern matches every address");
  if (sound("address") && review.isMap("memory") && sound("memory", "size") && sound("memory", "addressBytes"))
    checkCarriedBits(review, bits);
  checkOthers(review, address);
}

function checkOthers({ file, report }: Review, { bits, others = [] }: AddressPattern): void {
  for (const [index, other] of others.entries()) {
    const [path, written] = [["address", "others", index], file.address.others?.[index]];
    const isOwn = bits.every((bit, place) => !/^[01]$/.test(bit) || Number(bit) === ((other >> (6 - place)) & 1));
    // Without its h, 30 would be read as 1Eh.
    if (!/h$|^0x/i.test(String(written)) || other < 0 || other > 0x7f)
      report("address", path, `"${written}" is not a seven-bit address in hex`, "leave out R/W; for example: 7Ch");
    else if (isOwn) report("address", path, `${written} can be an address of the array`);
  }
}

/** The control byte has to carry just the bits that the word address has no room for. */
function checkCarriedBits({ file, report }: Review, bits: string[]): void {
  const memory = resolveMemory(file);
  const { size, pageSize, addressBytes } = memory;
  const [due, carried] = [carriedBits(memory), bits.filter(isCarried)];
  const listed = due.join(" ").toUpperCase();
  if (addressBytes === 0 && due.length !== 7) {
    report("memory", ["memory", "size"], "with no word address, the first byte reaches exactly 128 bytes");
  } else if (carried.length === 0 && due.length > 0) {
    const fixes = [
      ...(addressBytes === 1 ? ["set addressBytes to 2"] : []),
      ...(due.length < 7 || addressBytes === 0 ? [`put ${listed} in the address pattern`] : []),
    ];
    const message = `a word address of ${addressBytes * 8} bits cannot reach ${size} bytes`;
    report("memory", ["memory", "size"], message, fixes.join(", or "));
  } else if (due.length === 0 && carried.length > 0) {
    report("address", PATTERN, `the word address reaches all ${size} bytes`, "write x for a bit that is ignored");
  } else if (carried.length !== due.length || !bits.join().includes(due.join())) {
    report("address", PATTERN, `to reach ${size} bytes the pattern needs ${listed}, together and in that order`);
  } else if (addressBytes > 0 && !memory.unbuffered && pageSize > blockSize({ memory }) && due.length > 0) {
    report("memory", ["memory", "pageSize"], "a page is larger than the block that a word address reaches");
  }
}
