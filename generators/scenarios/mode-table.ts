/** Reads the table of transitions: how to reach a mode from power-up, and how to show that the device is in it. */

import type { Transition } from "../../specs/spec.js";
import type { Mode, ModeEvent } from "../../specs/vocabulary.js";
import { type Step, Then, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import { ACKNOWLEDGES, NEW_PART, POLL, SILENT, type Steps } from "./draft.js";
import type { Part } from "./part.js";

/** Eight bits and the null bit. */
export const FRAME = 9;
/** Enough bytes of a stream to tell where in the array it is. */
const GLIMPSE = 4 * FRAME;

export const NAMES: Record<Mode, string> = {
  "transmit-only": "Transmit-Only mode",
  transition: "Transition mode",
  bidirectional: "Bidirectional mode",
};
/** Longer than the two seconds after which the DDC standard lets a monitor go back to streaming. */
export const LONG_IDLE = When.wait(2500e6);
export const RECOVERY = "recovery-to-transmit-only";
export const LOCKS = "control-byte-locks-bidirectional";

export const PULSE_SCL = When.pulseScl();

export class ModeTable {
  readonly transitions: Transition[];
  readonly sync: number;
  /** Whether a new part streams. */
  readonly streams: boolean;

  constructor(private readonly part: Part) {
    const { modes, stream } = part.spec;
    this.transitions = modes?.transitions ?? [];
    this.sync = stream?.syncClocks ?? 0;
    this.streams = modes?.initial === "transmit-only";
  }

  exit(from: Mode, on: ModeEvent): Transition | undefined {
    return this.transitions.find((one) => one.from === from && one.on === on);
  }

  after(mode: Mode, ...events: ModeEvent[]): Mode {
    return events.reduce((now, event) => this.exit(now, event)?.to ?? now, mode);
  }

  /** The mode after a pulse of SCL on a new part. */
  get woken(): Mode {
    return this.after("transmit-only", "scl-fall");
  }

  /** The mode after a whole command to the device's own address. */
  commanded(mode: Mode): Mode {
    return this.after(mode, "scl-fall", "control-byte", "scl-fall");
  }

  reach(mode: Mode): Steps {
    if (mode === "transmit-only") return [NEW_PART];
    return [NEW_PART, PULSE_SCL, mode === this.woken ? [] : [POLL, ACKNOWLEDGES]];
  }

  /** The pulses that synchronise a stream, and `length` more. */
  streaming(length: number): Steps {
    const bits = length % FRAME;
    return [When.stream(Math.floor(length / FRAME)), bits > 0 ? When.pulseVclk(bits) : []];
  }

  /** The stream of a part that has just been powered. */
  fromPowerUp(length = GLIMPSE, from?: number): Steps {
    return [this.streaming(length), this.startsAtPowerUp(from)];
  }

  startsAtPowerUp(from?: number): Step {
    return from === undefined ? Then.streamStartsAnywhere([this.sync + 1]) : Then.streamStarts([this.sync + 1], from);
  }

  /** The pulses, counted from 1, that may bring the first bit when `count` more are needed for recovery. */
  firstBits(count: number, outcomes = allowedOutcomes(this.part.spec, "recovery-first-bit")): number[] {
    const delays: Record<string, number> = { "same-edge": 0, "next-edge": 1, resynchronised: 1 + this.sync };
    return outcomes.map((outcome) => count + (delays[outcome] as number)).sort((a, b) => a - b);
  }

  recoversAt(firstBits: number[]): Step {
    return Then.streamStarts(firstBits, 0);
  }

  /** Enough pulses to see the stream after a recovery that needs `count` more. */
  throughRecovery(count: number): Steps {
    return [When.pulseVclk(count), this.streaming(GLIMPSE)];
  }

  recovery(mode: Mode): Transition | undefined {
    const exit = this.exit(mode, "vclk-pulse");
    return exit?.to === "transmit-only" ? exit : undefined;
  }

  /** For a mode other than Transmit-Only: the stream comes back after the count, or never. */
  isIn(mode: Mode, counted = 0): Steps {
    const exit = this.recovery(mode);
    if (exit)
      return [this.throughRecovery(exit.count - counted), this.recoversAt(this.firstBits(exit.count - counted))];
    const longest = Math.max(this.part.size, ...this.transitions.map(({ count }) => Math.ceil((2 * count) / FRAME)));
    return [this.streaming((longest + 1) * FRAME), SILENT];
  }

  /** Pulses that would show a stream, but are too few to bring one back. */
  few(mode: Mode): Steps {
    const most = Math.min(this.sync + GLIMPSE, Math.floor((this.recovery(mode)?.count ?? Infinity) / 3));
    const bytes = Math.floor((most - this.sync) / FRAME);
    return bytes > 1 ? this.streaming(bytes * FRAME) : [When.pulseVclk(Math.max(1, most))];
  }
}
