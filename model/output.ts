/** The open-drain driver of SDA, with the changes that are still on their way. Each change inverts the level. */
import { copyOf } from "./copy.js";
import type { Bit } from "./device.js";

/** No time is at or after this. */
const NEVER = Number.NaN;

export class Output {
  level: Bit = 1;
  private nextAt = NEVER;
  /** Only a host that outruns the chip has more than one change on its way. */
  private later: readonly number[] = [];

  /** When the changes are due. */
  get pending(): number[] {
    return Number.isNaN(this.nextAt) ? [] : [this.nextAt, ...this.later];
  }

  set pending([next = NEVER, ...later]: readonly number[]) {
    this.nextAt = next;
    this.later = later;
  }

  /** The level after all of them. */
  get final(): Bit {
    return (this.level ^ (this.pending.length & 1)) as Bit;
  }

  drive(level: Bit, at: number): void {
    if (!Number.isNaN(this.nextAt)) this.overtake(level, at);
    else if (level !== this.level) this.nextAt = at;
  }

  levelAt(time: number): Bit {
    while (time >= this.nextAt) {
      this.level = this.level ? 0 : 1;
      if (this.later.length === 0) this.nextAt = NEVER;
      else this.pending = this.later;
    }
    return this.level;
  }

  clone(): this {
    return copyOf(this);
  }

  /** A change overtakes any that would have come later. */
  private overtake(level: Bit, at: number): void {
    this.pending = this.pending.filter((due) => due < at);
    if (level !== this.final) this.pending = [...this.pending, at];
  }
}
