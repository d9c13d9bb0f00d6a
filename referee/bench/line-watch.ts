/** What SDA may be at each sample: steady where the device owes a bit, and released everywhere else. */

import type { Bit } from "../../model/device.js";
import type { Breach } from "../../model/traffic.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Decoder } from "../lines/decoder.js";
import type { Hearing } from "./hearing.js";

export const NOT_SEEN = -1;
const LEVELS = ["low", "high", "unresolved (x)"];

export class LineWatch {
  /** Whether this clock's bit is the device's. */
  owed = false;
  /** What the next sample has to be, and the request that showed it. */
  level = 1;
  index = 0;
  /** When VCLK rose, until the judge has been told what that brought. */
  private pulseAt: number | undefined;
  private pulsed = false;
  private clocked = false;

  constructor(
    private readonly hearing: Hearing,
    private readonly bus: Decoder,
    private readonly phase: number,
  ) {}

  beginClock(owed: boolean): void {
    this.owed = owed;
    this.level = owed ? NOT_SEEN : 1;
    this.clocked = true;
    this.pulsed = false;
  }

  /** A START or a STOP. It leaves a bit of the stream where it is. */
  condition(): void {
    this.owed = this.clocked = false;
  }

  reset(): void {
    this.beginClock(false);
    this.clocked = false;
  }

  beginPulse(at: number): void {
    if (this.owed && !this.hearing.judge.streaming) return;
    [this.owed, this.pulsed, this.pulseAt, this.level] = [false, true, at, NOT_SEEN];
  }

  endPulse(): void {
    const { pulseAt: at, level, hearing } = this;
    if (at === undefined) return;
    this.pulseAt = undefined;
    hearing.shownBy[0] = this.index;
    hearing.hear({ kind: "sample", at, level: level === 0 || level === 1 ? (level as Bit) : undefined });
  }

  sample(level: number, index: number, now: number): void {
    if (level === this.level || (this.pulseAt !== undefined && now - this.pulseAt < this.phase)) return;
    if (this.level !== NOT_SEEN) {
      const [expected, actual] = [LEVELS[this.level] as string, LEVELS[level] as string];
      this.hearing.add({ ...this.blame(), expected, actual, index });
    }
    if (this.owed || this.pulsed) [this.level, this.index] = [level, index];
  }

  private blame(): Pick<Breach, "requirement" | "kind" | "message"> {
    const { byte } = this.bus;
    const moved = (requirement: RequirementId, when: string) =>
      ({ requirement, kind: "edge", message: `The chip moved SDA ${when}.` }) as const;
    const held = (requirement: RequirementId, when: string) =>
      ({ requirement, kind: "held", message: `The chip did not leave SDA released ${when}.` }) as const;
    if (this.owed) return moved("sda-changes-while-scl-low", "after its bit was due, before SCL fell again");
    if (this.pulsed) return moved("stream-on-rising-edge", "between two rising edges of VCLK");
    if (!byte && this.clocked) return held("command-needs-start", "during clocks that no START had preceded");
    if (!byte) return held("idle-bus-released", "on the idle bus");
    const { silence } = this.hearing.judge;
    if (silence) return held(silence, "in a command that it has no part in, or none any more");
    if (byte.read) return held("nack-ends-read", "for the host's answer");
    return held("sda-changes-while-scl-low", `while the host sent bit ${7 - byte.bits} of a byte`);
  }
}
