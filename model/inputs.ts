/** The supply and the static pins, and what the address pattern and the write-protect table make of them. */
import { copyOf } from "./copy.js";
import type { PinValue } from "./device.js";
import type { ChipParameters, InputLevel } from "./parameters.js";

/** The supply of a new part, as the device protocol fixes it. */
export const NOMINAL_VCC = 5000;

export class Inputs {
  vcc = NOMINAL_VCC;
  levels: Record<string, InputLevel>;

  constructor(private readonly parameters: ChipParameters) {
    this.levels = { ...parameters.inputs };
    if ("vclk" in this.levels) this.levels.vclk = 0;
  }

  /** Refuses what no board could do, before it changes anything. */
  check(name: string, value: PinValue): void {
    if (name === "vcc") {
      if (value === "z" || !(value >= 0)) throw new RangeError(`vcc takes millivolts, not ${value}`);
    } else if (!Object.hasOwn(this.levels, name)) throw new RangeError(`the chip has no input named ${name}`);
    else if (value !== 0 && value !== 1 && value !== "z") throw new RangeError(`${name} takes 0, 1 or z, not ${value}`);
  }

  set(name: string, value: PinValue): void {
    this.check(name, value);
    if (name === "vcc") this.vcc = Number(value);
    else this.levels[name] = value === "z" ? (this.parameters.inputs[name] ?? 0) : value ? 1 : 0;
  }

  selects(control: number): boolean {
    return this.parameters.address.every((wanted, index) => {
      const bit = (control >> (7 - index)) & 1;
      if (wanted === "x") return true;
      return bit === Number(wanted === "1" || this.levels[wanted] === 1);
    });
  }

  allowsWrite(address: number, fuse: boolean, instead: Record<string, InputLevel> = {}): boolean {
    if (this.vcc < this.parameters.lockout) return false;
    for (const row of this.parameters.protection) {
      if (!row.fuse.includes(fuse ? "set" : "clear") || !this.match(row.pins, instead)) continue;
      return !row.readOnly || address < row.readOnly.from || address > row.readOnly.to;
    }
    return true;
  }

  match(pins: Record<string, readonly InputLevel[]>, instead: Record<string, InputLevel>): boolean {
    for (const pin in pins) if (!pins[pin]?.includes(instead[pin] ?? this.levels[pin] ?? "open")) return false;
    return true;
  }

  clone(): this {
    return copyOf<Inputs>(this, { levels: { ...this.levels } }) as this;
  }
}
