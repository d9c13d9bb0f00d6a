/** What the chip does with clean edges: the modes decide whether the stream or the two-wire slave drives SDA. */
import { copyOf } from "./copy.js";
import type { Bit, PinValue } from "./device.js";
import type { Eeprom } from "./eeprom.js";
import { Modes } from "./modes.js";
import { Output } from "./output.js";
import { arbitraryAddress, type ChipParameters, type Grade, gradeAt, type ModeEvent } from "./parameters.js";
import { Stream } from "./stream.js";
import { TwoWire } from "./two-wire.js";

export class Logic {
  readonly parameters: ChipParameters;
  modes: Modes;
  output = new Output();
  grade: Grade;
  /** The host's levels. */
  scl: Bit = 1;
  sda: Bit = 1;

  constructor(
    public eeprom: Eeprom,
    public twoWire = new TwoWire(eeprom),
    public stream = new Stream(eeprom.parameters),
  ) {
    this.parameters = eeprom.parameters;
    this.modes = new Modes(this.parameters);
    this.grade = gradeAt(this.parameters, eeprom.inputs.vcc);
    stream.powerUp();
  }

  get streaming(): boolean {
    return this.modes.streaming;
  }

  reset(): void {
    this.eeprom.reset();
    this.scl = this.sda = 1;
    this.grade = gradeAt(this.parameters, this.eeprom.inputs.vcc);
    this.powerUp();
  }

  powerUp(): void {
    this.modes.enter(this.parameters.initialMode);
    this.stream.powerUp();
    this.twoWire.state = "idle";
    this.output = new Output();
  }

  sclEdge(level: Bit, at: number): void {
    this.scl = level;
    this.eeprom.advanceTo(at);
    if (this.eeprom.inputs.vcc === 0) return;
    if (level === 1) this.twoWire.rise((this.sda & this.output.levelAt(at)) as Bit);
    else this.sclFall(at);
  }

  sclFall(at: number): void {
    const { twoWire, streaming } = this;
    this.signal("scl-fall", at);
    if (streaming) return;
    const awaitsAnswer = twoWire.rises === 8 && twoWire.state === "control";
    const drive = twoWire.fall();
    this.output.drive(drive, at + this.grade.outputDelay);
    if (awaitsAnswer && drive === 0) this.signal("control-byte", at);
  }

  sdaEdge(level: Bit, at: number): void {
    this.sda = level;
    // While the chip holds the line low, the host makes no edge on it.
    if (this.scl === 0 || this.eeprom.inputs.vcc === 0 || this.output.levelAt(at) === 0) return;
    this.eeprom.advanceTo(at);
    if (level === 1) this.twoWire.stop();
    else if (!this.streaming || this.parameters.points["start-before-first-fall"] === "counts") this.twoWire.start();
  }

  set(name: string, value: PinValue, at: number): void {
    const { inputs } = this.eeprom;
    const [wasOff, vclk] = [inputs.vcc === 0, inputs.levels.vclk];
    this.eeprom.advanceTo(at);
    this.eeprom.set(name, value);
    if (name === "vcc") this.grade = gradeAt(this.parameters, inputs.vcc);
    if ((inputs.vcc === 0) !== wasOff) this.powerUp();
    else if (!wasOff && vclk !== 1 && inputs.levels.vclk === 1) this.vclkRise(at);
  }

  vclkRise(at: number): void {
    const { points } = this.parameters;
    const wasStreaming = this.streaming;
    if (this.scl === 1 || points["pulses-while-scl-low"] === "counted") this.signal("vclk-pulse", at);
    if (!this.streaming || (!wasStreaming && points["recovery-first-bit"] !== "same-edge")) return;
    this.output.drive(this.stream.next(this.eeprom.cells.contents), at + this.grade.streamDelay);
    if (points["pointer-after-streaming"] === "follows-stream") this.eeprom.pointer = this.stream.address;
    else if (this.stream.bit > 0) {
      this.eeprom.pointer = points["pointer-after-streaming"] === "other" ? arbitraryAddress(this.parameters) : 0;
    }
  }

  signal(event: ModeEvent, at: number): void {
    if (this.modes.exits.length > 0) this.followModes(event, at);
  }

  followModes(event: ModeEvent, at: number): void {
    const wasStreaming = this.streaming;
    if (!this.modes.signal(event) || this.streaming === wasStreaming) return;
    if (wasStreaming) this.output.drive(1, at + this.grade.releaseDelay);
    else {
      this.stream.recover();
      this.twoWire.state = "idle";
      this.eeprom.endCommand();
    }
  }

  clone(): this {
    const eeprom = this.eeprom.clone();
    return copyOf<Logic>(this, {
      eeprom,
      twoWire: this.twoWire.clone(eeprom),
      stream: this.stream.clone(),
      modes: this.modes.clone(),
      output: this.output.clone(),
    }) as this;
  }
}
