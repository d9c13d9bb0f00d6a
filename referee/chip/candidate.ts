/** One state that a correct chip could be in: the model, and what is known of its cells and its pointer. */

import type { Eeprom } from "../../model/eeprom.js";
import type { Logic } from "../../model/logic.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Point } from "../../specs/vocabulary.js";
import type { Deviation } from "../findings.js";
import type { Rules } from "../rules.js";
import type { Choice, Choices } from "./choices.js";
import { Knowledge } from "./knowledge.js";
import { ByteRun } from "./run.js";

/** What all the candidates of one replay share. */
export interface Setting {
  rules: Rules;
  choices: Choices;
  /** No other device is on the bus, so every acknowledge is the chip's. */
  alone: boolean;
  /** The chip is an emulator, whose pointer need not lie in the array where the datasheet does not place it. */
  emulated?: boolean;
  /** Added to the write cycle, for a device that counts time in coarser steps. */
  grace?: number;
  /** How long after a STOP the host's promptest poll is answered. An acknowledge by then shows no write cycle at all. */
  promptest?: number;
}

/** A chip has one answer to each of these. At the other points it may answer differently each time. */
const FIXED_POINTS: Point[] = ["null-bit", "pointer-after-streaming", "pulses-while-scl-low"];

interface Pointer {
  /** Whether the model's pointer is the chip's. */
  known: boolean;
  /** The requirement that says what the next read gives. */
  next: RequirementId;
  /** What else the pointer has rested on since the host last set it. */
  doubts: RequirementId[];
  /** The requirement blamed for a wrong byte. The wrong bytes after it are the same finding. */
  astray?: RequirementId;
}

export interface CommandState {
  /** `streaming` is a START made in Transmit-Only mode. `unjudged` is one that was missed, or has had its finding. */
  state: "none" | "started" | "streaming" | "own" | "foreign" | "unjudged";
  /** The requirement that keeps the chip silent in the rest of it. */
  silence?: RequirementId;
  /** Whether the word address has bits beyond the array. */
  aliased?: boolean;
  /** Whether the host's last byte was cut short. */
  cut?: boolean;
}

export interface StreamBit {
  /** The position and the address that the model's bit was sent for. */
  bit: number;
  address: number;
  level: number;
}

export class Candidate {
  pointer: Pointer = { known: false, next: "current-address-read", doubts: [] };
  /** What has been read or streamed since its address was last beyond doubt. */
  run: ByteRun | undefined;
  command: CommandState = { state: "none" };
  /** Whether the model's stream address is the chip's, and the requirement that says what the next byte is. */
  stream: { known: boolean; next: RequirementId; judged: boolean } = {
    known: false,
    next: "stream-format",
    judged: true,
  };
  streamBit: StreamBit | undefined;
  /** The bits of the stream's byte so far, after a leading 1. NaN once one was missed. */
  streamByte = Number.NaN;
  /** What a refusal of the next control byte would break, and until when. `since` is the STOP of a write. */
  readiness: { requirement: RequirementId; until: number; since?: number } | undefined;
  /** What the state of the fuse rests on. */
  fuseBasis: RequirementId = "write-protect-table";
  lastWrite: { at: number; addresses: number[] } | undefined;
  protectionChangedAt = Number.NEGATIVE_INFINITY;
  sclFellAt = Number.NaN;
  settled: Choice = {};
  /** The outcomes of open points that led here, as `point outcome`. */
  outcomes: readonly string[] = [];
  /** Of the event in hand. */
  borneOut: RequirementId[] = [];
  predicted = false;
  streamed = false;
  deviation: Deviation | undefined;

  constructor(
    public logic: Logic,
    readonly setting: Setting,
    public knowledge = new Knowledge(logic.eeprom.cells, setting.rules),
  ) {}

  get eeprom(): Eeprom {
    return this.logic.eeprom;
  }

  /** One copy for each combination of the outcomes that `step` asks the model for. */
  fork(step: (copy: Candidate, made: Choice) => void): Candidate[] {
    const { choices } = this.setting;
    const copies: Candidate[] = [];
    choices.tryAll(this.settled, () => {
      const copy = this.clone();
      step(copy, choices.made);
      for (const [point, outcome] of Object.entries(choices.made) as [Point, string][]) {
        if (FIXED_POINTS.includes(point)) copy.settled = { ...copy.settled, [point]: outcome };
        const entry = `${point} ${outcome}`;
        if (choices.isOpen(point) && !copy.outcomes.includes(entry)) copy.outcomes = [...copy.outcomes, entry];
      }
      copies.push(copy);
    });
    choices.made = this.settled;
    return copies;
  }

  setPointer(known: boolean, next: RequirementId = "current-address-read", doubts: RequirementId[] = []): void {
    this.endRun();
    this.pointer = { known, next, doubts };
  }

  doubtPointer(requirement: RequirementId): void {
    const { doubts } = this.pointer;
    this.endRun();
    if (!doubts.includes(requirement)) this.pointer = { ...this.pointer, doubts: [...doubts, requirement] };
  }

  extendRun(byte: number | undefined, requirement: RequirementId): boolean {
    this.run ??= new ByteRun(requirement, this.eeprom.parameters.size);
    return this.run.extend(byte, this.knowledge.certain);
  }

  endRun(): void {
    if (this.run && !this.pointer.known) this.knowledge.keep(this.run);
    this.run = undefined;
  }

  /** After a command of which nobody can say what the chip made. */
  loseTrack(): void {
    this.eeprom.endCommand();
    this.setPointer(false);
    this.knowledge.forget();
    this.command = { state: "unjudged" };
  }

  /** Fields that hold plain objects are replaced, never changed, so copies share them. */
  clone(): Candidate {
    const logic = this.logic.clone();
    const knowledge = this.knowledge.clone(logic.eeprom.cells);
    // Unless the constructor makes it, an object of so many fields becomes a slow dictionary.
    const copy = new Candidate(logic, this.setting, knowledge);
    return Object.assign(copy, this, { logic, knowledge, run: this.run?.clone(), borneOut: [...this.borneOut] });
  }
}
