/** What the scenarios of one run share: the spec, the device, and whether to go on. */
import { setImmediate } from "node:timers/promises";
import type { Device } from "../model/device.js";
import type { Referee } from "../model/traffic.js";
import type { Spec } from "../specs/spec.js";
import type { MeasuredPace } from "./bench/rig.js";
import { Survey } from "./contents/survey.js";
import type { Outcome } from "./outcome.js";

export interface SessionOptions {
  /** What a new part holds, for a device that cannot be filled. */
  image?: Uint8Array;
  /** Of which scenarios to keep the lines: those that fail, unless given. */
  traces?: "all" | "failures" | "none";
  signal?: AbortSignal;
  /** Whether each outcome keeps its traffic. */
  records?: boolean;
  /** Where another session has measured it. */
  pace?: MeasuredPace;
  /** That of another session with the same device. */
  survey?: Survey;
  referee?: Referee;
  /** Stands in for the referee in a scenario none of whose steps waits for its word. */
  later?(id: string): Referee;
  /** See `Bench.batched`. The referee then has its say even on a scenario that fails. */
  batched?: boolean;
  /** Go on however often the device breaks. */
  persists?: boolean;
  /** Awaited before each scenario. */
  before?(id: string): Promise<void>;
  /** Whether this failure ends the run. */
  stopsAt?(outcome: Outcome): boolean;
}

/** After so many broken scenarios in a row, the rest would only break too. */
const MOST_ERRORS = 3;

export class Session {
  readonly survey: Survey;
  /** Of the last scenario. */
  last: Pick<Outcome, "trace" | "recording"> = {};
  private reason: string | undefined;
  private errors = 0;

  constructor(
    readonly spec: Spec,
    readonly device: Device,
    readonly options: SessionOptions = {},
  ) {
    this.survey = options.survey ?? new Survey(spec, device, options.image, options.pace);
  }

  /** Why no more scenarios are to run. */
  get stopped(): string | undefined {
    return this.reason ?? (this.options.signal?.aborted ? "it was interrupted" : undefined);
  }

  get isBroken(): boolean {
    return this.errors >= MOST_ERRORS;
  }

  /** Lets the event loop turn, which a device in this process never does, so that an interrupt can arrive. */
  async goesOn(): Promise<boolean> {
    if (this.options.signal) await setImmediate();
    return this.stopped === undefined;
  }

  /** Returns nothing for a scenario that broke only because the run was interrupted. */
  note(outcome: Outcome): Outcome | undefined {
    if (outcome.status === "error" && this.options.signal?.aborted) return undefined;
    this.last = { trace: outcome.trace, recording: outcome.recording };
    if (outcome.status !== "not-claimed") this.errors = outcome.status === "error" ? this.errors + 1 : 0;
    if (this.errors === MOST_ERRORS && !this.options.persists)
      this.reason = `the implementation broke in ${MOST_ERRORS} scenarios in a row`;
    else if (outcome.failure && this.options.stopsAt?.(outcome)) this.reason = "it was to end at the first failure";
    return outcome;
  }
}
