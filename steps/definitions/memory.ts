/** What the device sent, and what its array holds. */
import { hex } from "../../formats/notation.js";
import type { Bench } from "../bench/bench.js";
import { expectBytes, expectContents, expectUnchanged, inArray } from "../checks/data.js";
import { expectCellsToTake } from "../checks/every-cell.js";
import { patternByte } from "../contents/patterns.js";
import { check, type Definitions } from "../definition.js";
import { Mismatch } from "../errors.js";

function expectSent(bench: Bench, addresses: readonly number[]): void {
  inArray(bench, addresses);
  const expected = addresses.map((address) => bench.known.at(address));
  const describe = (place: number) => `the read where the contents of ${hex(addresses[place] as number)} are due`;
  bench.known.mustAgree(addresses, (place) => bench.window.readings[place]?.at(-1));
  expectBytes(bench, bench.window.readings, expected, describe, addresses);
  bench.known.mustTell();
}

export const memorySteps = {
  sendsContents: check((bench, { addresses }) => expectSent(bench, addresses)),
  sends: check((bench, { bytes }) =>
    expectBytes(bench, bench.window.readings, bytes, (place) => `byte ${place + 1} of the read`),
  ),
  sendsAfterStream: check((bench) => {
    if (bench.streamed === undefined) throw new Mismatch("no step has seen the stream");
    expectSent(bench, [(bench.streamed + 1) % bench.spec.memory.size]);
  }),

  // A few bytes are read one by one, so that they do not depend on sequential reads.
  holds: check((bench, { address, bytes }) =>
    expectContents(
      bench,
      bytes.map((_, place) => address + place),
      bytes,
      bytes.length > 8 ? bench.spec.memory.size : 1,
    ),
  ),
  holdPattern: check((bench, { addresses, pattern }) =>
    expectContents(
      bench,
      addresses,
      addresses.map((address) => patternByte(pattern, address)),
      bench.spec.memory.size,
    ),
  ),
  cellsTake: check((bench, { addresses, pattern }) =>
    expectCellsToTake(bench, addresses, (address) => patternByte(pattern, address)),
  ),
  unchanged: check((bench, { address }) => expectUnchanged(bench, [address])),
  allUnchanged: check((bench, { addresses }) => expectUnchanged(bench, addresses)),
  nothingElseChanged: check((bench, { addresses }) => expectUnchanged(bench, addresses)),
  arrayUnchanged: check((bench) => expectUnchanged(bench)),
  restUnchanged: check((bench) => expectUnchanged(bench)),
} satisfies Partial<Definitions>;
