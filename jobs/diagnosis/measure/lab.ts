/** The one way to ask the emulator anything. Each experiment runs once, on a new part. */
import { setImmediate } from "node:timers/promises";
import { type Device, DeviceError, type Request } from "../../../model/device.js";
import { ownAddresses } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { byteOf } from "../../../steps/bench/host.js";
import { Rig } from "../../../steps/bench/rig.js";
import { gentleTiming } from "../../../steps/bench/timing.js";
import type { Recording } from "../recording.js";
import { contents, Host, type Way } from "./host.js";

export type Experiment = (host: Host) => unknown;

export interface Observation extends Recording {
  /** For each byte sent. */
  acknowledged: boolean[];
  bytes: number[];
}

/** The emulator died, hung or refused a request. */
export interface Break {
  message: string;
  log: string[];
}

/** Each break may take a whole time-out. */
const MOST_BREAKS = 6;

export class Lab {
  way: Way;
  readonly breaks: Break[] = [];
  /** Whether to ask what only an emulator that is faulty, or of an unknown part, needs to be asked. */
  thorough = false;
  /** What each new part is loaded with, if it can be. */
  image: Uint8Array | undefined;
  /** What a new part holds, negative where that is not known. */
  holds: Int16Array = new Int16Array();
  private readonly answered = new Map<string, Recording>();

  constructor(
    readonly spec: Spec,
    readonly device: Device,
    private readonly signal?: AbortSignal,
  ) {
    const { addressBytes, size } = spec.memory;
    this.way = { busAddress: ownAddresses(spec)[0] ?? 0, addressBytes, size, wait: gentleTiming(spec).writeCycle };
    this.image = device.claims.has("load") ? contents(size) : undefined;
  }

  get count(): number {
    return this.answered.size;
  }

  /** From then on nothing is asked, so nothing more can be confirmed. */
  get gaveUp(): boolean {
    return this.signal?.aborted === true || this.breaks.length >= MOST_BREAKS;
  }

  /** The requests of an experiment, from a new part on. `raw` leaves that part as it is at power-up. */
  script(
    experiment: Experiment,
    { raw = false, blank = false, image: other = this.image, ...way }: Setting = {},
  ): Host {
    const rig = new Rig(this.spec, this.device);
    const image = blank ? undefined : other;
    if (image) rig.wire.push({ op: "load", contents: image });
    rig.board.connect();
    if (!raw) rig.enterBidirectional();
    const host = new Host(rig, { ...this.way, ...way }, image !== undefined);
    experiment(host);
    // A last look at SDA.
    if (this.device.level === "pins") host.wait(rig.timing.settle);
    return host;
  }

  async ask(experiment: Experiment, setting?: Setting): Promise<Observation> {
    const { rig, acks, readings } = this.script(experiment, setting);
    const recording = await this.query(rig.wire.requests);
    const reply = (index: number) => recording.replies[index] ?? 2;
    const bytes = recording.error ? [] : readings.map((reading) => byteOf({ reply }, reading));
    return Object.assign(recording, { acknowledged: acks.map((index) => reply(index) === 0), bytes });
  }

  async query(requests: readonly Request[]): Promise<Recording> {
    const key = requests.map(keyOf).join();
    if (!this.answered.has(key)) this.answered.set(key, await this.again(requests));
    return this.answered.get(key) as Recording;
  }

  /** Past the cache, to see whether the emulator repeats itself. */
  async again(requests: readonly Request[]): Promise<Recording> {
    const none = (error: string) => ({ requests, replies: new Uint8Array(), error });
    // An emulator in this process never lets an interrupt arrive.
    if (this.signal) await setImmediate();
    if (this.gaveUp) return none("it was not asked");
    try {
      await this.device.renew();
      const replies = await this.device.exchange(requests);
      this.device.takeLog();
      return { requests, replies };
    } catch (error) {
      if (!(error instanceof DeviceError)) throw error;
      if (!this.signal?.aborted) this.breaks.push({ message: error.message, log: this.device.takeLog() });
      return none(error.message);
    }
  }
}

export interface Setting extends Partial<Way> {
  raw?: boolean;
  /** With the contents that it has of its own. */
  blank?: boolean;
  /** Loaded with other contents. */
  image?: Uint8Array;
}

function keyOf(request: Request): string | number {
  if (request.op === "bus") return 4 * request.ns + 2 * request.scl + request.sda;
  if (request.op === "load")
    return `load ${request.contents.length} ${request.contents.subarray(0, 4)} ${request.contents.at(-2)}`;
  return Object.values(request).join(" ");
}
