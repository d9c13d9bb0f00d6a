import { copyOf } from "../../model/copy.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";

/** The value of a cell, where that is beyond doubt. */
export type Lookup = (address: number) => number | undefined;

/**
 * Bytes that came from consecutive addresses, starting at one that is not known. They must fit the array somewhere.
 * Knowledge only grows while a run lives, so a place once ruled out stays so, and one candidate at a time is enough.
 */
export class ByteRun {
  length = 0;
  /** Of its bytes, to tell runs apart. */
  hash = 0;
  private bytes: (number | undefined)[] = [];
  private origin = 0;

  constructor(
    readonly requirement: RequirementId,
    private readonly size: number,
  ) {}

  get lapped(): boolean {
    return this.length > this.size;
  }

  /** A stream has to wrap at the array's end. A read only ought to. */
  get mayFailToWrap(): boolean {
    return this.length > 1 && this.requirement !== "stream-format";
  }

  /** Whether the run still fits with this byte, which is absent if it could not be read. */
  extend(byte: number | undefined, cell: Lookup): boolean {
    const offset = this.length++ % this.size;
    this.hash = (Math.imul(this.hash, 31) + (byte ?? 256)) | 0;
    if (this.lapped) return byte === undefined || (this.bytes[offset] ?? byte) === byte;
    this.bytes.push(byte);
    return this.fits(cell, (this.origin + offset) % this.size);
  }

  /** Whether the run still fits, now that more is known at `address`. */
  fits(cell: Lookup, address: number): boolean {
    const { size } = this;
    if (this.origin === size) return false;
    let offset = (address - this.origin + size) % size;
    if (!this.clashes(cell, this.origin, offset)) return true;
    // The byte or the cell that ruled out one place usually rules out the next, which keeps the search linear.
    for (let refuter = address; ++this.origin < size; ) {
      const { origin } = this;
      if (this.clashes(cell, origin, offset) || this.clashes(cell, origin, (refuter - origin + size) % size)) continue;
      offset = this.bytes.findIndex((_, index) => this.clashes(cell, origin, index));
      if (offset < 0) return true;
      refuter = (origin + offset) % size;
    }
    return false;
  }

  /** Whether its first bytes could be the array's last, so that what came after them says only how the chip wraps. */
  mayPassTheEnd(cell: Lookup): boolean {
    for (let count = 1; count < this.length && count <= this.size; count++) {
      let offset = count - 1;
      while (offset >= 0 && !this.clashes(cell, this.size - count, offset)) offset--;
      if (offset < 0) return true;
    }
    return false;
  }

  /** Its last few bytes. */
  tail(): number[] {
    return this.bytes.slice(-8).filter((byte) => byte !== undefined);
  }

  clone(): ByteRun {
    const copy = copyOf<ByteRun>(this);
    copy.bytes = [...this.bytes];
    return copy;
  }

  private clashes(cell: Lookup, origin: number, offset: number): boolean {
    const byte = this.bytes[offset];
    return byte !== undefined && (cell((origin + offset) % this.size) ?? byte) !== byte;
  }
}
