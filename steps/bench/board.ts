/** The supply and the static pins. */

import { InputError } from "../../formats/input-error.js";
import { inputPins, NEW_PART_SUPPLY, restingLevels, usualSupply } from "../../specs/lookup.js";
import type { PinLevel, Spec } from "../../specs/spec.js";
import { NotClaimed } from "../errors.js";
import type { Lines } from "./lines.js";
import { readyTime } from "./timing.js";
import type { Wire } from "./wire.js";

export class Board {
  vcc: number;
  /** Where a pin that is not claimed counts as tied. */
  readonly resting: Record<string, PinLevel>;

  constructor(
    private readonly spec: Spec,
    private readonly wire: Wire,
    private readonly lines: Lines,
  ) {
    this.vcc = usualSupply(spec);
    this.resting = restingLevels(spec);
  }

  /** The id of the input that a step names. */
  pinNamed(name: string): string {
    const pins = inputPins(this.spec).map(({ id }) => id);
    if (pins.includes(name.toLowerCase())) return name.toLowerCase();
    throw new InputError(
      `${this.spec.id} has no input named ${name.toUpperCase()}; it has ${pins.join(", ").toUpperCase() || "none"}`,
    );
  }

  /** Takes no time. */
  drive(pin: string, level: PinLevel): void {
    const rests = level === this.resting[pin];
    if (!this.wire.device.claims.has(pin)) {
      if (!rests) throw new NotClaimed([pin]);
    } else if (pin === "vclk" && level !== "open") this.lines.moveVclk(level);
    else this.wire.push({ op: "set", name: pin, value: level === "open" ? "z" : level });
  }

  /** Keeps well clear of every set-up and hold time. */
  settle(change: () => void): void {
    this.wire.wait(this.lines.timing.settle);
    change();
    this.wire.wait(this.lines.timing.settle);
  }

  /** Brings a new part within its supply range, and rests every pin but VCLK. */
  connect(): void {
    if (this.vcc !== NEW_PART_SUPPLY && this.wire.device.claims.has("vcc")) this.settle(() => this.setVcc(this.vcc));
    this.rest((pin) => pin !== "vclk");
  }

  rest(which: (pin: string) => boolean): void {
    this.wire.waitUntil(readyTime(this.spec));
    const pins = Object.entries(this.resting).filter(([pin]) => which(pin) && this.wire.device.claims.has(pin));
    if (pins.length === 0) return;
    this.settle(() => {
      for (const [pin, level] of pins) this.drive(pin, level);
    });
  }

  supply(millivolts: number): void {
    if (millivolts === this.vcc) return;
    this.settle(() => this.setVcc(millivolts));
    this.vcc = millivolts;
  }

  /** Leaves VCLK low, as on a new part, and lets `then` pass once the supply is back. */
  powerCycle(then = this.lines.timing.powerUp): void {
    if (this.lines.vclk === 1) this.settle(() => this.lines.moveVclk(0));
    this.wire.wait(this.lines.timing.settle);
    this.setVcc(0);
    this.wire.wait(this.lines.timing.powerOff);
    this.setVcc(this.vcc);
    if (then > 0) this.wire.wait(then);
  }

  private setVcc(value: number): void {
    if (!this.wire.device.claims.has("vcc")) throw new NotClaimed(["vcc"]);
    this.wire.push({ op: "set", name: "vcc", value });
  }
}
