import { UNKNOWN } from "../bench/host.js";
import { Mismatch, NotClaimed } from "../errors.js";

/** With fewer values than this, a read from the wrong address would mostly look right. */
const TELLING_VALUES = 4;

export const isTelling = (bytes: Iterable<number>): boolean =>
  new Set([...bytes].filter((byte) => byte !== UNKNOWN)).size >= TELLING_VALUES;

/** One address, as reading found it. */
export interface Learnt {
  address: number;
  byte: number;
  /** How the reads of it contradicted each other. */
  dispute?: string;
}

/** What the array holds, as far as the bench knows. */
export class Known {
  readonly bytes: Int16Array;
  /** False while the array has cells that nobody has filled, which a simulator may answer with x. */
  filled = true;
  private chosen = false;
  private readonly disputes = new Map<number, string>();

  constructor(size: number) {
    this.bytes = new Int16Array(size).fill(UNKNOWN);
  }

  at(address: number): number {
    return this.bytes[address % this.bytes.length] as number;
  }

  /** The bench itself chose the contents. */
  choose(image: Uint8Array, addresses?: readonly number[]): void {
    this.chosen = true;
    if (!addresses) this.bytes.set(image);
    else for (const address of addresses) this.bytes[address] = image[address] as number;
  }

  learn(contents: Iterable<Learnt>): void {
    for (const { address, byte, dispute } of contents) {
      this.bytes[address] = byte;
      if (dispute) this.disputes.set(address, dispute);
    }
  }

  /** Reads that contradict each other are the device's fault, and no gap in its claims. Without addresses, any count. */
  mustAgree(
    addresses: readonly number[] = [...this.disputes.keys()],
    indexOf?: (place: number) => number | undefined,
  ): void {
    const place = addresses.findIndex((address) => this.disputes.has(address) && this.at(address) === UNKNOWN);
    const dispute = this.disputes.get(addresses[place] ?? -1);
    if (dispute) throw new Mismatch(dispute, { index: indexOf?.(place), kind: "disputed" });
  }

  get disputed(): boolean {
    return this.disputes.size > 0;
  }

  get telling(): boolean {
    return this.chosen || isTelling(this.bytes);
  }

  /** Call once a check has found no difference: over a blank array, that proves nothing. */
  mustTell(): void {
    if (this.telling) return;
    this.mustAgree();
    throw new NotClaimed(["load"]);
  }
}
