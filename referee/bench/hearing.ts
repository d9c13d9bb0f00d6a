/** What both levels share: the judge of one new part, its supply, and the breaches found so far. */
import type { Breach, Traffic } from "../../model/traffic.js";
import { restingLevels } from "../../specs/lookup.js";
import type { Setting } from "../chip/candidate.js";
import { Judge } from "../chip/judge.js";
import type { Deviation } from "../findings.js";
import type { LineEvent } from "../lines/events.js";
import type { Rules } from "../rules.js";

/** What goes wrong before this many STOPs have followed a wrong answer is taken for its consequence. */
const AFTERMATH = 2;
/** A device that is careless of SDA between its answers may give all of them rightly. */
const LEAVES_NO_TRACE = "sda-changes-while-scl-low";

export class Hearing {
  readonly breaches: Breach[] = [];
  readonly judge: Judge;
  readonly rules: Rules;
  /** The requests whose replies gave the bits of the byte in hand, and its answer. Other events use the first. */
  readonly shownBy = new Int32Array(9);
  /** Below its range a part owes no answer. */
  supply: "on" | "low" | "off" = "on";
  /** The host has done something of which the datasheet does not give the result. */
  ended = false;
  private aftermath = 0;

  constructor(setting: Setting, { device, requests, contents }: Traffic) {
    this.rules = setting.rules;
    const tied = Object.entries(restingLevels(this.rules.spec)).filter(([pin]) => !device.claims.has(pin));
    const levels = new Map(tied.map(([pin, level]) => [pin, level === "open" ? ("z" as const) : level]));
    const image = requests[0]?.op === "load" ? requests[0].contents : contents;
    const findings = { add: (_: unknown, deviation: Deviation<string>) => this.wrongAnswer(deviation) };
    this.judge = new Judge(setting, findings, { at: 0, levels, pulsed: true, history: "new", image });
  }

  readonly hear = (event: LineEvent): void => {
    if (event.kind === "dark") return;
    if (event.kind === "stop" && this.aftermath > 0) this.aftermath--;
    this.judge.take(event);
  };

  setSupply(millivolts: number, at: number): void {
    const { min, lockout } = this.rules.spec.supply;
    const [before, after] = [this.supply, millivolts === 0 ? "off" : millivolts < min ? "low" : "on"] as const;
    if (after === "low" && millivolts >= (lockout?.below ?? 0)) this.ended = true;
    this.supply = after;
    if (before === after) return;
    if (before === "off" || after === "off") {
      this.hear({ kind: "pin", at, name: "vcc", value: after === "off" ? 0 : min, scl: 1 });
    }
    if (before === "low" || after === "low") this.hear({ kind: "brown-out", at });
  }

  add(breach: Breach): void {
    const { requirement } = breach;
    const level = this.rules.level(requirement);
    const isNew = level !== "open" && !this.breaches.some((one) => one.requirement === requirement);
    if (isNew && this.aftermath === 0) this.breaches.push(breach);
    if (level === "must" && requirement !== LEAVES_NO_TRACE) this.aftermath = AFTERMATH;
  }

  private wrongAnswer({ requirement, message, expected, actual, ackDue, wrongBits }: Deviation<string>): void {
    const place = ackDue !== undefined ? 8 : wrongBits ? Math.clz32(wrongBits) - 24 : 0;
    const kind = ackDue === undefined ? "data" : ackDue ? "no-ack" : "ack";
    this.add({ requirement, kind, message, expected, actual, index: this.shownBy[place] as number, bit: place });
  }
}
