/** The model under a host that may err: times are checked, and if it is watched, the traffic is too. */
import { InputError } from "../../formats/input-error.js";
import { Chip } from "../../model/chip.js";
import type { Bit, PinValue } from "../../model/device.js";
import { Eeprom } from "../../model/eeprom.js";
import type { ChipParameters } from "../../model/parameters.js";
import { LiveHost, type Mistake } from "../../referee/host/live.js";
import type { Spec } from "../../specs/spec.js";
import { byteBus, pinBus, transfer } from "./transfer.js";

/** One NaN would stop the chip's clock for good. */
function checkTime(ns: number): void {
  if (typeof ns !== "number" || !(ns >= 0)) throw new InputError(`a time is a number of nanoseconds, not ${ns}`);
}

export class HostedChip extends Chip {
  private host: LiveHost | undefined;
  private hostScl: Bit = 1;
  private hostSda: Bit = 1;
  /** The chip's drive when SCL was last low. What it does while SCL is high is no START or STOP of the host's. */
  private drive: Bit = 1;

  constructor(
    parameters: ChipParameters,
    private readonly spec: Spec,
    private readonly watched = false,
  ) {
    super(parameters);
    this.watch();
  }

  get mistakes(): Mistake[] | undefined {
    return this.host?.mistakes(this.now);
  }

  override reset(): void {
    super.reset();
    this.watch();
  }

  override set(name: string, value: PinValue): void {
    super.set(name, value);
    this.host?.set(name, value, this.now);
  }

  override bus(scl: Bit, sda: Bit, ns: number): Bit {
    checkTime(ns);
    if (this.host) this.follow(scl, sda);
    return super.bus(scl, sda, ns);
  }

  override wait(ns: number): Bit {
    checkTime(ns);
    const drive = super.wait(ns);
    if (this.host && this.hostScl === 0 && drive !== this.drive) {
      this.drive = drive;
      this.tell();
    }
    return drive;
  }

  transfer(address: number, write?: ArrayLike<number>, read?: number): Uint8Array | undefined {
    return transfer(pinBus(this, this.spec), this.spec, this.host, address, write, read);
  }

  private follow(scl: Bit, sda: Bit): void {
    // A host that outruns the chip's acknowledge has still ended its transfer.
    if (scl && this.hostScl && sda && !this.hostSda) this.drive = 1;
    this.hostScl = scl ? 1 : 0;
    this.hostSda = sda ? 1 : 0;
    this.tell();
  }

  private tell(): void {
    this.host?.lines(this.hostScl, this.drive && this.hostSda, this.now);
  }

  private watch(): void {
    this.hostScl = this.hostSda = this.drive = 1;
    this.host = this.watched ? new LiveHost(this.spec, this.logic.eeprom, "pins") : undefined;
  }
}

export class HostedEeprom extends Eeprom {
  private host: LiveHost | undefined;

  constructor(
    parameters: ChipParameters,
    private readonly spec: Spec,
    private readonly watched = false,
  ) {
    super(parameters);
    this.watch();
  }

  get mistakes(): Mistake[] | undefined {
    return this.host?.mistakes(this.now);
  }

  override reset(): void {
    super.reset();
    this.watch();
  }

  override set(name: string, value: PinValue): void {
    super.set(name, value);
    this.host?.set(name, value, this.now);
  }

  override wait(ns: number): void {
    checkTime(ns);
    super.wait(ns);
  }

  override start(control: number): boolean {
    const ack = super.start(control);
    this.host?.condition(0, this.now);
    this.host?.byte(control, ack, this.now);
    return ack;
  }

  override write(byte: number): boolean {
    const ack = super.write(byte);
    this.host?.byte(byte, ack, this.now);
    return ack;
  }

  override read(ack: boolean): number {
    const byte = super.read(ack);
    this.host?.byte(byte, ack, this.now);
    return byte;
  }

  override stop(insideByte?: boolean): void {
    super.stop(insideByte);
    this.host?.condition(1, this.now);
  }

  transfer(address: number, write?: ArrayLike<number>, read?: number): Uint8Array | undefined {
    return transfer(byteBus(this, this.spec), this.spec, this.host, address, write, read);
  }

  private watch(): void {
    this.host = this.watched ? new LiveHost(this.spec, this, "bytes") : undefined;
  }
}
