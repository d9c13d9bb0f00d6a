/** The two ways in which a step ends a scenario early. Any other error is no judgement of the device. */
import type { RequirementId } from "../specs/catalogue/ids.js";

/**
 * What sort of wrong answer it is. `held` is SDA low where the device has no business with it, `edge` a change of SDA
 * while SCL is high, and `lost` a byte that reads as it did before it was written.
 */
export type Kind = "no-ack" | "ack" | "held" | "edge" | "time" | "lost" | "data";

export interface WrongByte {
  /** Whose contents were due. */
  address?: number;
  expected: number;
  /** With the few bytes after it. */
  actual: number[];
}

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
  byte?: WrongByte;
  /** What happened, where the kind does not say enough. */
  seen?: string;
  /** Requirements that the check itself has cause to doubt. */
  doubts?: RequirementId[];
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
