/** The reference model as other people's programs get it. Nothing here may need Node. */
import { InputError } from "../../formats/input-error.js";
import { type ModelChoices, modelParameters } from "../../generators/parameters.js";
import type { Bit, PinValue } from "../../model/device.js";
import type { Mistake } from "../../referee/host/live.js";
import type { Spec } from "../../specs/spec.js";
import { type Geometry, geometrySpec } from "./geometry.js";
import { HostedChip, HostedEeprom } from "./hosted.js";

interface Model {
  readonly claims: readonly string[];
  /** The array, as the last finished write cycle left it. */
  readonly contents: Uint8Array;
  /** With `watchHost`: the rules that the host has broken since the part was new. */
  readonly mistakes?: Mistake[];
  reset(): void;
  load(contents: Uint8Array): void;
  set(name: string, value: PinValue): void;
  /**
   * A START, the bytes of `write`, a repeated START and `read` bytes, then a STOP, in the time that a 100 kHz bus takes.
   * `address` has seven bits. Returns the bytes read, or nothing if the chip did not acknowledge.
   */
  transfer(address: number, write?: ArrayLike<number>, read?: number): Uint8Array | undefined;
}

export interface PinModel extends Model {
  readonly level: "pins";
  /** Answers the chip's own drive of SDA, not the resolved line. */
  bus(scl: Bit, sda: Bit, ns: number): Bit;
  wait(ns: number): Bit;
}

export interface ByteModel extends Model {
  readonly level: "bytes";
  start(control: number): boolean;
  write(byte: number): boolean;
  read(ack: boolean): number;
  stop(): void;
  wait(ns: number): void;
}

export interface ModelOptions extends ModelChoices {
  /** `pins` unless given. */
  level?: "pins" | "bytes";
  /** Keep the host's mistakes in `mistakes`. */
  watchHost?: boolean;
}

export interface CreateModel {
  (spec: Spec | string | Geometry, options?: ModelOptions & { level?: "pins" }): PinModel;
  (spec: Spec | string | Geometry, options: ModelOptions & { level: "bytes" }): ByteModel;
  (spec: Spec | string | Geometry, options?: ModelOptions): PinModel | ByteModel;
}

const isGeometry = (given: Spec | Geometry): given is Geometry => "size" in Object(given);

/** `named` finds a spec by its name. */
export function modelMaker(named: (name: string) => Spec): CreateModel {
  function create(given: Spec | string | Geometry, options: ModelOptions = {}): PinModel | ByteModel {
    const spec = typeof given === "string" ? named(given) : isGeometry(given) ? geometrySpec(given) : given;
    if (!spec?.memory) throw new InputError("createModel takes a part's name, a loaded spec, or { size, pageSize }");
    const { level = "pins", pace, watchHost } = options;
    if (level !== "pins" && level !== "bytes") throw new InputError(`the level is pins or bytes, not "${level}"`);
    const parameters = modelParameters(spec, options);
    if (level === "bytes") return new HostedEeprom(parameters, spec, watchHost);
    const chip = new HostedChip(parameters, spec, watchHost);
    return pace === "untimed" ? Object.assign(chip, { claims: chip.logic.eeprom.claims }) : chip;
  }
  return create as CreateModel;
}
