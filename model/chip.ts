/**
 * A two-wire EEPROM at its pins, in simulated nanoseconds.
 *
 *   SCL, SDA, VCLK ─► spike filters ─► Logic ─┬─ Stream ──────────┬─► output delay ─► SDA
 *   VCC, WP, selects ──────────────────►      └─ TwoWire ─ Eeprom ─┘
 *
 * Not modelled: input thresholds, edge rates, currents, wear and retention. A host that breaks a timing limit is
 * served as if it had kept it, unless its pulse is short enough to be a spike.
 */
import { copyOf } from "./copy.js";
import type { Bit, PinEmulator, PinValue } from "./device.js";
import { Eeprom } from "./eeprom.js";
import { Logic } from "./logic.js";
import type { ChipParameters } from "./parameters.js";

interface Edge {
  name: string;
  value: PinValue;
  at: number;
}

export class Chip implements PinEmulator {
  readonly level = "pins";
  readonly claims: readonly string[];
  /** A float from the start: V8 discards its compiled code when a field outgrows 31 bits, which takes two seconds. */
  now = -0;
  /** Edges that may yet prove to be spikes. All wait equally long, so that the filters keep them in order. */
  held: Edge[] = [];
  private readonly lag: number;
  private scl: Bit = 1;
  private sda: Bit = 1;
  private vclk: PinValue = 0;

  constructor(
    readonly parameters: ChipParameters,
    public logic = new Logic(new Eeprom(parameters)),
  ) {
    this.claims = [...logic.eeprom.claims, "timing"];
    this.lag = Math.max(...parameters.grades.flatMap(({ filter }) => Object.values(filter)));
  }

  get contents(): Uint8Array {
    return this.logic.eeprom.cells.contents;
  }

  reset(): void {
    this.logic.reset();
    this.held = [];
    this.now = this.vclk = 0;
    this.scl = this.sda = 1;
  }

  load(contents: Uint8Array): void {
    this.logic.eeprom.load(contents);
  }

  set(name: string, value: PinValue): void {
    this.logic.eeprom.inputs.check(name, value);
    if (name === "vclk") {
      if (value === this.vclk) return;
      this.vclk = value;
    }
    this.hold(name, value, name === "vclk" ? this.logic.grade.filter.vclk : 0);
    this.wait(0);
  }

  /** Given both at once, SDA moves while SCL is low, as it does in data. */
  bus(scl: Bit, sda: Bit, ns: number): Bit {
    const { logic, now } = this;
    // Edges that are known to last need no filtering, which makes the usual case fast.
    if (ns < this.lag || this.held.length > 0) this.filter(scl, sda);
    else {
      const falls = scl < this.scl;
      if (sda !== this.sda && !falls) logic.sdaEdge(sda, now);
      if (falls || scl > this.scl) logic.sclEdge(falls ? 0 : 1, now);
      if (sda !== this.sda && falls) logic.sdaEdge(sda, now);
    }
    this.scl = scl;
    this.sda = sda;
    return this.wait(ns);
  }

  wait(ns: number): Bit {
    this.now += ns;
    if (this.held.length > 0 || this.logic.eeprom.busy) this.settle();
    return this.logic.output.levelAt(this.now);
  }

  clone(): this {
    return copyOf<Chip>(this, { logic: this.logic.clone(), held: [...this.held] }) as this;
  }

  private filter(scl: Bit, sda: Bit): void {
    const { filter } = this.logic.grade;
    if (scl < this.scl) this.hold("scl", 0, filter.scl);
    if (sda !== this.sda) this.hold("sda", sda, filter.sda);
    if (scl > this.scl) this.hold("scl", 1, filter.scl);
  }

  private settle(): void {
    const { eeprom } = this.logic;
    const settled = this.now - this.lag;
    while (this.held.length > 0 && (this.held[0] as Edge).at <= settled) this.apply(this.held.shift() as Edge);
    if (eeprom.busy) eeprom.advanceTo(Math.max(settled, eeprom.now));
  }

  private hold(name: string, value: PinValue, filter: number): void {
    const index = this.held.findLastIndex((edge) => edge.name === name);
    if (index >= 0 && this.now - (this.held[index] as Edge).at < filter) this.held.splice(index, 1);
    else this.held.push({ name, value, at: this.now });
  }

  private apply({ name, value, at }: Edge): void {
    if (name === "scl") this.logic.sclEdge(value as Bit, at);
    else if (name === "sda") this.logic.sdaEdge(value as Bit, at);
    else this.logic.set(name, value, at);
  }
}
