/**
 * Finds a read that the host ended without a NACK. The chip then sends on, and a 0 from it hides the host's STOP:
 *
 *   SCL  _/‾\_/‾‾‾‾‾‾‾‾‾‾\_/‾\_ …
 *   SDA  ___________________XXX
 *         ACK  STOP, START   the chip's bits and the host's next command, ANDed
 *
 * All that the wire shows is a long clock, which a host may also make by pausing. So events are held back from there
 * until the read ends. If it ends out of step they were not the chip's alone, and nobody is told of them.
 */
import type { Findings } from "../findings.js";
import type { Byte, LineEvent, Listener } from "../lines/events.js";
import type { Rules } from "../rules.js";
import { HOST_RULES } from "./host-rules.js";

/** A START's setup and hold make a clock about twice as long as the one before, and a STOP adds more. */
const LONG_CLOCK = 1.75;
/** A host that has lost its STOP falls out of step within a command or two. */
const MOST_HELD = 4096;

export class ReadEnds {
  /** The last byte, if the chip has to send another after it. */
  private asked: Byte | undefined;
  /** That byte, when the long clock followed it. */
  private suspect: Byte | undefined;
  private held: LineEvent[] = [];
  private refused = false;
  private outOfStep = false;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
    private readonly isOwn: () => boolean,
    private readonly next: Listener,
  ) {}

  readonly take = (event: LineEvent): void => {
    if (event.kind === "byte") this.takeByte(event);
    const ends = event.kind === "start" || event.kind === "stop";
    if (ends) this.asked = undefined;
    if (!this.suspect) {
      this.next(event);
      return;
    }
    this.held.push(event);
    if (ends || this.held.length === MOST_HELD) this.release(this.outOfStep || (ends && !this.refused));
  };

  /** A recording that ends in the long clock shows a bus that the chip holds low. */
  finish(at: number): void {
    const { asked, suspect, held } = this;
    const cut = held.findLast((event) => event.kind === "byte");
    const stuck = asked && cut?.bits === 0 && at - cut.at > 2 * (asked.answerAt - asked.at);
    if (suspect) this.release(this.outOfStep || Boolean(stuck), true);
  }

  private takeByte(byte: Byte): void {
    const { asked } = this;
    if (this.suspect) this.outOfStep ||= this.refused && byte.bits > 0;
    else if (asked && this.isOwn()) this.checkAfter(asked, byte);
    const whole = byte.bits === 8;
    // A STOP in the ninth clock ends a read as a NACK does.
    const asks = whole && byte.ack === true && byte.brokenAt === undefined;
    if (this.suspect && whole && !asks) this.refused = true;
    if (whole) this.asked = asks && (byte.read || (byte.index === 0 && byte.value & 1)) ? byte : undefined;
  }

  private checkAfter(asked: Byte, byte: Byte): void {
    if (byte.bits === 0 && byte.brokenAt !== undefined) {
      // A read of no bytes is how some hosts poll, so it counts only when its STOP is lost.
      if (asked.read) this.add(asked, "The chip goes on to send the next, and a 0 in its first bit hides the STOP.");
      return;
    }
    const long = this.rules.surelyOver(byte.firstHigh, LONG_CLOCK * asked.answerHigh);
    if (byte.bits === 0 ? byte.rising === 0 : long && byte.value < 0x80) this.suspect = asked;
  }

  private release(lost: boolean, unfinished = false): void {
    const { held, suspect } = this;
    const first = held[0] as Byte;
    const doubtful = lost || (unfinished && !this.refused);
    this.held = [];
    this.suspect = undefined;
    this.refused = this.outOfStep = false;
    if (lost && suspect) this.add(suspect, "The chip went on to send a 0, so the host's STOP was lost.");
    if (doubtful) this.next({ ...first, bits: 0, value: 0, ack: undefined, brokenAt: undefined, delay: 0 });
    for (const event of held) if (!doubtful || event.kind !== "byte") this.next(event);
  }

  private add({ read, answerAt: at }: Byte, result: string): void {
    const cause = read ? "acknowledged the last byte of a read" : "ended a read before its first byte";
    const [message, actual] = [`The host ${cause}. ${result}`, read ? "ACK" : "no byte"];
    this.findings.add("host", { requirement: HOST_RULES.lastByte, at, message, expected: "NACK", actual });
  }
}
