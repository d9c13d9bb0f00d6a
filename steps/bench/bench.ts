/** One scenario's rig, with what its steps have learnt. */
import type { Device } from "../../model/device.js";
import type { Breach, Referee } from "../../model/traffic.js";
import type { Spec } from "../../specs/spec.js";
import { Known } from "../contents/known.js";
import type { Survey } from "../contents/survey.js";
import type { Mismatch } from "../errors.js";
import type { Step } from "../language/step.js";
import type { Measurement } from "../outcome.js";
import { Rig } from "./rig.js";
import { Window } from "./window.js";

export class Bench extends Rig {
  known: Known;
  window = new Window(0);
  readonly measurements: Measurement[] = [];
  /** The outcome seen at an open point. */
  observed: string | undefined;
  /** Why the last outcome tried was not the one. */
  lastRefusal: Mismatch | undefined;
  /** The address of the last whole byte seen in the stream. */
  streamed: number | undefined;
  /** Whether requests wait until a step needs their replies. It saves round trips, but blurs which step broke. */
  batched = false;
  referee: Referee | undefined;
  private readonly phase = this.timing.low;
  private refereed: { answered: number; breaches: Breach[] } | undefined;

  constructor(
    spec: Spec,
    device: Device,
    readonly survey: Survey,
    /** Every step of the scenario. */
    readonly script: readonly Step[],
  ) {
    super(spec, device);
    this.known = new Known(spec.memory.size);
  }

  /** In all the traffic so far. */
  breaches(): Breach[] {
    const { device, wire, known } = this;
    if (this.refereed?.answered === wire.answered) return this.refereed.breaches;
    // What the bench knows of any other device may have been written since it was new.
    const contents = device.claims.has("write") || device.claims.has("load") ? undefined : known.bytes;
    const traffic = { device, requests: wire.requests, replies: wire.allReplies(), contents, phase: this.phase };
    this.refereed = { answered: wire.answered, breaches: this.referee?.(traffic) ?? [] };
    return this.refereed.breaches;
  }
}
