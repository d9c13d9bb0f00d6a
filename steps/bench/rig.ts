/** All that is wired to one new part. */
import { isDeepStrictEqual } from "node:util";
import type { Device } from "../../model/device.js";
import { ownAddresses, usualSupply } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { NotClaimed } from "../errors.js";
import { Board } from "./board.js";
import { byteHost } from "./host.js";
import { Lines } from "./lines.js";
import { Master } from "./master.js";
import { PinHost } from "./pin-host.js";
import { gentleTiming, type Timing } from "./timing.js";
import { Wire } from "./wire.js";

const defaults = new WeakMap<Spec, { timing: Timing; busAddress: number }>();

/** How far a device whose time is costly may be hurried. Times are in nanoseconds. */
export interface MeasuredPace {
  /** What it was seen to need, for a series of writes that notices a refusal. */
  betweenWrites?: number;
  /** Past the datasheet's limit too. */
  afterWrite?: number;
  /** For long transfers. */
  clock?: Partial<Timing>;
}

/** Shorter transfers keep the gentle clock, so every requirement is still tried at that. */
const LONG_TRANSFER = 64;

export class Rig {
  pace: MeasuredPace = {};
  readonly wire: Wire;
  readonly timing: Timing;
  readonly board: Board;
  readonly master: Master;
  private readonly pinHost: PinHost | undefined;

  constructor(
    readonly spec: Spec,
    readonly device: Device,
  ) {
    const known = defaults.get(spec) ?? { timing: gentleTiming(spec), busAddress: ownAddresses(spec)[0] ?? 0 };
    defaults.set(spec, known);
    this.wire = new Wire(device);
    this.timing = { ...known.timing };
    const lines = new Lines(this.wire, this.timing);
    this.board = new Board(spec, this.wire, lines);
    this.pinHost = device.level === "pins" ? new PinHost(this.wire, lines) : undefined;
    const host = this.pinHost ?? byteHost(this.wire);
    this.master = new Master(host, spec, known.busAddress);
  }

  /** For what whole bytes cannot express. */
  get pins(): PinHost {
    if (!this.pinHost) throw new NotClaimed(["pins"]);
    return this.pinHost;
  }

  need(...claims: string[]): void {
    const missing = claims.filter((claim) => claim !== this.device.level && !this.device.claims.has(claim));
    if (missing.length > 0) throw new NotClaimed(missing);
  }

  /** From power-up to Bidirectional mode with writes enabled. A START before the first fall of SCL may not count. */
  enterBidirectional(): void {
    const { modes } = this.spec;
    if (this.pinHost && modes) {
      this.pinHost.lowerScl();
      this.pinHost.releaseScl();
      // Only VCLK could undo that, so a device without it needs no control byte to lock the mode.
      if (this.device.claims.has("vclk") && modes.transitions.some(({ on }) => on === "control-byte"))
        this.master.poll();
    }
    this.board.rest((pin) => pin === "vclk");
  }

  awaitWriteCycle(): void {
    this.wire.wait(this.pace.afterWrite ?? this.timing.writeCycle);
  }

  /** Queues a transfer of so many bytes, at the pace's clock unless the scenario has a clock or a supply of its own. */
  briskly<T>(bytes: number, transfer: () => T): T {
    const { spec, pace, timing, board, pinHost } = this;
    if (!pace.clock || bytes < LONG_TRANSFER) return transfer();
    const usual = { ...timing };
    const gentle = isDeepStrictEqual(defaults.get(spec)?.timing, usual);
    const { probes, spikes, vclkRuns } = pinHost?.lines ?? {};
    if (gentle && board.vcc === usualSupply(spec) && !probes && !spikes && !vclkRuns) Object.assign(timing, pace.clock);
    try {
      return transfer();
    } finally {
      Object.assign(timing, usual);
    }
  }
}
