/** Finds out, once for a whole run and each time on a new part, how a device without `load` can be filled or known. */
import type { Device } from "../../model/device.js";
import { writableRange } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { UNKNOWN } from "../bench/host.js";
import { type MeasuredPace, Rig } from "../bench/rig.js";
import type { Learnt } from "./known.js";
import { measurePace } from "./pace.js";
import { patternImage } from "./patterns.js";
import { readRuns, study } from "./study.js";
import { queueWrites, readEach, readRun } from "./transfer.js";

export type Source = "loaded" | "written" | "image" | "read";

/** Enough of a large array to see whether it is blank, or takes writes. */
const GLIMPSE = 128;

export class Survey {
  /** The ways that scenarios have come by the contents. */
  readonly used = new Set<Source>();
  private writeLength: number | undefined;
  /** Whether each new part holds contents of its own, as an emulator that fills its array at random does. */
  partsDiffer = false;
  private readonly seen = new Map<number, Learnt>();

  constructor(
    private readonly spec: Spec,
    private readonly device: Device,
    readonly image?: Uint8Array,
    public measured?: MeasuredPace,
  ) {}

  /** How many bytes a write can be trusted with: a page, one, or none. */
  async trustedWrite(): Promise<number> {
    if (this.writeLength !== undefined) return this.writeLength;
    let trusted = 0;
    for (const length of this.device.claims.has("write") ? [this.spec.memory.pageSize, 1] : []) {
      if (trusted === 0 && (await this.writesWork(length))) trusted = length;
    }
    this.writeLength = trusted;
    return trusted;
  }

  async pace(): Promise<MeasuredPace> {
    if (this.measured) return this.measured;
    // Should the trials break the device, only one scenario pays for it.
    this.measured = {};
    this.measured = await measurePace(this.spec, this.device, (trial) => this.onNewPart(trial));
    return this.measured;
  }

  /** What every new part holds. */
  async factoryContents(wanted: readonly number[]): Promise<Iterable<Learnt>> {
    if (this.image) return Array.from(this.image, (byte, address) => ({ address, byte }));
    const addresses = [...new Set([...this.glimpse(), ...wanted])]
      .filter((at) => !this.seen.has(at))
      .sort((a, b) => a - b);
    if (addresses.length > 0 && !this.partsDiffer) {
      const learnt = await this.onNewPart((rig) => study(rig, addresses));
      for (const one of learnt) this.seen.set(one.address, one);
      if (!learnt.some(({ dispute }) => dispute)) this.partsDiffer = await this.nextPartDiffers(learnt);
    }
    // Where two new parts differ at all, the bytes that they share are chance.
    return this.partsDiffer ? [] : this.seen.values();
  }

  /** The quick look settles it for a device whose reads work. */
  private async nextPartDiffers(first: Learnt[]): Promise<boolean> {
    const addresses = first.map(({ address }) => address);
    const unlike = (bytes: number[]) =>
      first.some(({ byte }, place) => byte !== bytes[place] && byte !== UNKNOWN && bytes[place] !== UNKNOWN);
    if (!unlike(await this.onNewPart((rig) => readRuns(rig, addresses)))) return false;
    return unlike((await this.onNewPart((rig) => study(rig, addresses))).map(({ byte }) => byte));
  }

  /** A byte that either kind of read brings back was stored, whatever the other kind makes of it. */
  private async writesWork(length: number): Promise<boolean> {
    const { from, to } = writableRange(this.spec);
    const addresses = this.glimpse().flatMap((offset) => (from + offset <= to ? from + offset : []));
    for (const pattern of ["A", "B"] as const) {
      const image = patternImage(pattern, this.spec.memory.size);
      const works = await this.onNewPart(async (rig) => {
        queueWrites(rig, addresses, length, (address) => image[address] as number);
        const inOne = await readRun(rig, addresses.length, from);
        const doubtful = addresses.filter((address) => inOne[address - from] !== image[address]);
        return (await readEach(rig, doubtful)).every((byte, place) => byte === image[doubtful[place] as number]);
      });
      if (!works) return false;
    }
    return true;
  }

  private glimpse(): number[] {
    return Array.from({ length: Math.min(GLIMPSE, this.spec.memory.size) }, (_, address) => address);
  }

  private async onNewPart<T>(experiment: (rig: Rig) => Promise<T>): Promise<T> {
    const rig = new Rig(this.spec, this.device);
    rig.board.connect();
    rig.enterBidirectional();
    const result = await experiment(rig);
    await this.device.renew();
    return result;
  }
}
