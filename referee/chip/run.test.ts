import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteRun } from "./run.js";

const SIZE = 8;
const maybeBit = fc.option(fc.nat(1), { nil: undefined });

test("a run fits exactly when trying every start address finds one", () => {
  const property = fc.property(
    fc.array(maybeBit, { minLength: SIZE, maxLength: SIZE }),
    fc.array(maybeBit, { maxLength: SIZE }),
    (cells, bytes) => {
      const cell = (address: number) => cells[address];
      const run = new ByteRun("sequential-read", SIZE);
      const fitsAt = (origin: number) =>
        bytes.every((byte, offset) => byte === undefined || (cell((origin + offset) % SIZE) ?? byte) === byte);
      expect(bytes.every((byte) => run.extend(byte, cell))).toBe(cells.some((_, origin) => fitsAt(origin)));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 2000 });
});
