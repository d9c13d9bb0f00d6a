/** The steps of the command in hand, and how it may end from where it stands. */

import { onBus } from "../../specs/addressing.js";
import { type Step, When } from "../../steps/language/step.js";
import { bitsOf, START, STOP } from "../scenarios/draft.js";
import type { Part } from "../scenarios/part.js";

/** `open` follows a control byte for writing or half an address. After `spent`, only a START or a STOP can come. */
type Phase = "idle" | "open" | "addressed" | "reading" | "spent";

export class OpenCommand {
  phase: Phase = "idle";
  own = false;
  hasData = false;
  /** Whether the host has released SDA, and no byte is under way. */
  atRest = true;
  /** How many clocks of a byte have been given, where it is to be cut short. */
  private cutAt: number | undefined;
  /** The bytes of a read that are yet to be spelt out, since what follows decides the answer to the last. */
  private toTake = 0;
  private halfSent = false;

  constructor(
    private readonly part: Part,
    private readonly pins: boolean,
    private readonly say: (step: Step) => void,
    private readonly note: (requirement: string) => void,
  ) {}

  call(control: number, own: boolean): void {
    if (this.phase !== "idle") this.end("START");
    this.say(When.call(control));
    this.phase = control & 1 ? "reading" : this.part.spec.memory.addressBytes > 0 ? "open" : "addressed";
    this.own = own;
    this.atRest = this.phase !== "reading";
    if (!own) this.note("unaddressed-stays-silent");
  }

  address(address: number, half: boolean): void {
    if (this.phase !== "open" || this.halfSent) return;
    const { wordAddress } = onBus(this.part.spec, 0, address);
    this.halfSent = half && wordAddress.length > 1;
    if (this.halfSent) {
      this.say(When.send(wordAddress.slice(0, 1)));
      this.note("random-read");
    } else {
      this.say(When.sendWordAddress(address));
      this.phase = "addressed";
    }
    if (address >= this.part.size) this.note("unused-address-bits-ignored");
  }

  send(bytes: number[]): void {
    if (this.phase !== "addressed") return;
    this.say(When.send(bytes));
    this.hasData ||= this.own;
  }

  take(count: number): void {
    if (this.phase === "reading" && this.cutAt === undefined) this.toTake += count;
  }

  /** Something is to happen inside the command. */
  pause(): void {
    if (this.toTake > 0) this.say(When.take(this.toTake));
    this.toTake = 0;
  }

  /**
   * Outside a command it is the control byte that is cut. Whole bytes cannot be cut. Nor can a read end without its NACK,
   * since the device may be sending a 0 by then, and would miss the START or STOP.
   */
  cut(count: number, bits: number): void {
    if (!this.pins || this.phase === "spent" || this.cutAt !== undefined) return;
    if (this.phase === "reading") {
      this.pause();
      if (count > 0) this.say(When.clock(count));
    } else if (count > 0 || this.phase === "idle") {
      if (this.phase === "idle") this.say(START);
      if (count > 0) this.say(When.sendBits(bitsOf(bits).slice(0, Math.min(count, 7))));
      this.hasData ||= this.own && this.phase === "addressed";
      this.phase = "spent";
    } else return;
    this.cutAt = count;
    this.atRest = false;
  }

  overrun(count: number): void {
    if (this.phase !== "reading" || this.cutAt !== undefined) return;
    this.endRead();
    this.toTake = count;
    this.note("nack-ends-read");
    this.endRead();
  }

  /** The caller sends the START. */
  end(by: "START" | "STOP"): void {
    if (this.phase === "idle") return;
    if (this.cutAt !== undefined) this.note(by === "STOP" ? "stop-ends-command" : "start-restarts-command");
    if (by === "START" && this.hasData) this.note("repeated-start-discards-data");
    if (this.phase === "reading" && this.cutAt === undefined) this.endRead();
    // SDA can move only while the device sends a 1, or in the ninth clock, which is the host's.
    else if (this.phase === "reading" && (by === "START" || this.cutAt !== 8)) {
      this.say(by === "STOP" ? When.freeSdaWithSclLow() : When.freeSdaWithSclHigh());
    }
    if (by === "STOP") this.say(STOP);
    this.forget();
  }

  forget(): void {
    this.phase = "idle";
    this.own = this.hasData = this.halfSent = false;
    this.atRest = true;
    this.cutAt = undefined;
  }

  private endRead(): void {
    this.say(When.takeLast(this.toTake || 1));
    this.toTake = 0;
    this.phase = "spent";
    this.atRest = true;
  }
}
