import type { Bit } from "../../model/device.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { Given, type Step, Then, When } from "../../steps/language/step.js";

/** A scenario as a topic writes it, before the spec has given it a level and sections. */
export interface Draft<Id = RequirementId> {
  requirement: Id;
  name: string;
  /** A keyword that repeats becomes And. */
  steps: Steps;
  /** Besides those that its steps show. */
  needs?: string[];
  protectRow?: number;
  /** A table of the spec calls for it, so the spec must have its requirement. Others apply only if it does. */
  tabled?: boolean;
}

export type Steps = readonly (Step | Steps)[];

export const flatten = (steps: Steps): Step[] => steps.flatMap((step) => ("do" in step ? step : flatten(step)));

export const BIDIRECTIONAL = Given.bidirectional();
export const NEW_PART = Given.newPart();
export const CYCLE_ENDED = When.cycleEnded();
export const START = When.start();
export const POLL = When.poll("writing");
export const ACKNOWLEDGES = Then.acknowledges();
export const REFUSES = Then.refuses();
export const SILENT = Then.silent();
export const STOP = When.stop();

export const bitsOf = (byte: number): Bit[] => range(0, 8).map((place) => ((byte >> (7 - place)) & 1) as Bit);
export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
export const range = (from: number, count: number): number[] => Array.from({ length: count }, (_, step) => from + step);
