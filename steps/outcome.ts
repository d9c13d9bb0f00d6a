/** What running one scenario showed, before anything is judged. */
import type { Trace } from "../formats/trace.js";
import type { Breach } from "../model/traffic.js";
import type { Kind } from "./errors.js";

export interface Outcome {
  /** The scenario's id. */
  id: string;
  status: "passed" | "failed" | "not-claimed" | "error";
  /** For `failed` and `error`. */
  failure?: Failure;
  /** For `not-claimed`: what the implementation would have to claim. */
  missing?: string[];
  /** The outcome seen at an open point. */
  observed?: { outcome: string; detail?: string };
  measurements: Measurement[];
  /** The implementation's own log. */
  log: string[];
  /** Kept for failures, and for every scenario on request. */
  trace?: Trace;
  /** How many requests it took. */
  requests?: number;
  /** What the referee found in its traffic, which does not fail the scenario itself. */
  breaches?: Breach[];
}

export interface Failure {
  /** The index of the step. */
  step: number;
  message: string;
  expected?: string;
  actual?: string;
  /** Where in the trace, in nanoseconds. */
  at?: number;
  /** Which replies were wrong, counted from the first request that the check looked at. */
  wrongAt?: number[];
  kind?: Kind;
  /** What happened, in an author's terms. */
  seen?: string;
  /** The steps that had set a limit, a spike, the supply or a pin by then. */
  when?: string[];
  /** The requirements that the check itself has cause to doubt. */
  doubts?: string[];
  /** The commands that led to it on one line, with the first wrong bit in brackets. */
  transaction?: string;
  /** The one known fault that gives this answer, and all the others of its requirement. */
  cause?: string;
  /** The ids of the known faults that account for it. */
  faults?: string[];
  /** The requirements whose deviation could account for it, if no known fault fits that deviation. */
  suspects?: string[];
}

/** In nanoseconds. */
export interface Measurement {
  symbol: string;
  name: string;
  /** The speed grade's name, where the limit depends on it. */
  grade?: string;
  bound: "min" | "max";
  limit: number;
  /** The true value lies at most `resolution` below this. */
  measured: number;
  resolution: number;
}
