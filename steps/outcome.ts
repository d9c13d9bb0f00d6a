/** What running one scenario showed, before anything is judged. */
import type { Trace } from "../formats/trace.js";
import type { Breach, Traffic } from "../model/traffic.js";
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
  /** Its traffic, and the request whose reply failed it. */
  recording?: Pick<Traffic, "requests" | "replies">;
  wrong?: { index: number; bit?: number };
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
  /** For a time: what it was, and what it has to be. */
  seen?: string;
  /** The steps that had set a limit, a spike, the supply or a pin by then. */
  when?: string[];
  /** The commands that led to it on one line, with the first wrong bit in brackets. */
  transaction?: string;
  /** The ids of the deviations that account for it. */
  deviations?: string[];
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
