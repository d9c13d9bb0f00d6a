/** The two ways in which a step ends a scenario early. Any other error is no judgement of the device. */

/**
 * What sort of wrong answer it is. `held` is SDA low where the device has no business with it, `edge` a change of SDA
 * while SCL is high, `lost` a byte that reads as it did before it was written, and `disputed` one that earlier reads
 * disagreed on.
 */
export type Kind = "no-ack" | "ack" | "held" | "edge" | "time" | "lost" | "data" | "disputed";

export interface Evidence {
  expected?: string;
  actual?: string;
  /** The request whose reply showed it. */
  index?: number;
  /** Which of its nine clocks, where a request is a whole byte. The acknowledge, unless given. */
  bit?: number;
  /** The requests whose replies were wrong in the same way. */
  later?: number[];
  kind?: Kind;
  /** For a time: what it was, and what it has to be. */
  seen?: string;
}

/** The device did something other than what the step says. */
export class Mismatch extends Error {
  override name = "Mismatch";

  constructor(
    readonly what: string,
    readonly evidence: Evidence = {},
  ) {
    const { expected, actual } = evidence;
    super(expected === undefined ? what : `${what}: expected ${expected}, got ${actual}`);
  }
}

/** The step needs something that the implementation does not claim. */
export class NotClaimed extends Error {
  override name = "NotClaimed";

  constructor(readonly missing: string[]) {
    super(`the implementation does not claim ${missing.join(", ")}`);
  }
}
