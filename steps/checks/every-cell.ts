/** Shows that every cell takes a byte, without a write cycle for each. */
import type { Bench } from "../bench/bench.js";
import { byteOf } from "../bench/host.js";
import { writeAtPace } from "../contents/pace.js";
import { queueWrites, runsOf } from "../contents/transfer.js";
import { expectAcknowledged } from "./acknowledges.js";
import { expectContents, inArray } from "./data.js";

const MOST_RETRIED = 8;

/**
 * Long writes and reads find the cells in doubt, and a byte write and a random read of each decide. A fault of the long
 * ones alone is left to their own scenarios, and to the referee.
 */
export async function expectCellsToTake(
  bench: Bench,
  addresses: readonly number[],
  byteFor: (address: number) => number,
) {
  const { size, pageSize } = bench.spec.memory;
  bench.need("write");
  inArray(bench, addresses);
  await writeAtPace(bench, addresses, pageSize, byteFor);
  let doubtful: number[] = [];
  for (const run of runsOf(addresses, size)) {
    const { readings } = bench.briskly(run.length, () => bench.master.read(run.length, run[0]));
    await bench.wire.flush();
    const bytes = readings.map((reading) => byteOf(bench.wire, reading));
    doubtful = doubtful.concat(run.filter((address, place) => bytes[place] !== byteFor(address)));
  }
  for (const address of addresses) bench.known.bytes[address] = byteFor(address);
  const retried = doubtful.slice(0, MOST_RETRIED);
  if (retried.length === 0) return;
  await expectAcknowledged(bench, queueWrites(bench, retried, 1, byteFor));
  await expectContents(bench, retried, retried.map(byteFor), 1);
}
