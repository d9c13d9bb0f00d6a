/** A fault is the model with changed parameters, or with a wrapper around one of its methods. */

import { Chip } from "../../model/chip.js";
import type { Eeprom } from "../../model/eeprom.js";
import type { Logic } from "../../model/logic.js";
import type { ChipParameters } from "../../model/parameters.js";
import type { Stream } from "../../model/stream.js";
import type { TwoWire } from "../../model/two-wire.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Spec } from "../../specs/spec.js";
import { type ModelChoices, modelParameters } from "../parameters.js";

/** One new chip, opened up. */
export interface Parts {
  chip: Chip;
  logic: Logic;
  eeprom: Eeprom;
  twoWire: TwoWire;
  stream: Stream;
}

export interface Recipe extends ModelChoices {
  change?(parameters: ChipParameters): void;
  wrap?(parts: Parts): void;
}

export interface FaultDraft extends Recipe {
  /** The requirement that it breaks. */
  breaks: RequirementId;
  /** Others that it cannot help breaking, of which the first finding may as well be. */
  also?: RequirementId[];
  description: string;
  /** Why no host could tell it from a correct chip. */
  unobservable?: string;
}

export const wrapped = (
  breaks: RequirementId,
  description: string,
  wrap: Recipe["wrap"],
  more: Partial<FaultDraft> = {},
) => ({ breaks, description, wrap, ...more }) satisfies FaultDraft;

export const changed = (
  breaks: RequirementId,
  description: string,
  change: Recipe["change"],
  more: Partial<FaultDraft> = {},
) => ({ breaks, description, change, ...more }) satisfies FaultDraft;

/** One chip with all of them. Where their choices differ, the last decides. */
export const combined = (recipes: readonly Recipe[]): Recipe => ({
  outcomes: Object.assign({}, ...recipes.map(({ outcomes }) => outcomes)),
  pace: recipes.findLast(({ pace }) => pace)?.pace,
  change(parameters) {
    for (const { change } of recipes) change?.(parameters);
  },
  wrap(parts) {
    for (const { wrap } of recipes) wrap?.(parts);
  },
});

/** It does not claim `reset`, so each scenario gets a new chip and a wrapper's own state goes with the old one. */
export function builder(spec: Spec, recipe: Recipe): () => Chip {
  const parameters = modelParameters(spec, recipe);
  recipe.change?.(parameters);
  return () => {
    const chip = new Chip(parameters);
    const { logic } = chip;
    const { eeprom, twoWire, stream } = logic;
    for (const part of [logic, eeprom, twoWire, stream, eeprom.cells, eeprom.inputs]) adoptMethods(part);
    recipe.wrap?.({ chip, logic, eeprom, twoWire, stream });
    return Object.assign(chip, { claims: chip.claims.filter((claim) => claim !== "reset") });
  };
}

const methods = new Map<object, object>();

/** Gives every chip the same shape, whichever methods a fault replaces. With many shapes, runs take twice as long. */
function adoptMethods(part: object): void {
  const prototype = Object.getPrototypeOf(part);
  if (!methods.has(prototype)) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    methods.set(prototype, Object.fromEntries(members.flatMap(([name, { value }]) => (value ? [[name, value]] : []))));
  }
  Object.assign(part, methods.get(prototype));
}

type Method = (...args: never[]) => unknown;
type MethodOf<T> = { [Key in keyof T]: T[Key] extends Method ? Key : never }[keyof T];
type Signature<F> = F extends (...args: infer Args) => infer Result ? { args: Args; result: Result } : never;

/** Replaces a method of one object with one that is handed the original. */
export function around<T, Key extends MethodOf<T>>(
  target: T,
  key: Key,
  wrapper: (original: T[Key], ...args: Signature<T[Key]>["args"]) => Signature<T[Key]>["result"],
): void {
  const original = (target[key] as Method).bind(target) as T[Key];
  target[key] = ((...args: Signature<T[Key]>["args"]) => wrapper(original, ...args)) as T[Key];
}

export function before<T, Key extends MethodOf<T>>(
  target: T,
  key: Key,
  act: (...args: Signature<T[Key]>["args"]) => void,
) {
  around(target, key, (original, ...args) => {
    act(...args);
    return (original as (...all: unknown[]) => Signature<T[Key]>["result"])(...args);
  });
}

export function after<T, Key extends MethodOf<T>>(
  target: T,
  key: Key,
  act: (...args: Signature<T[Key]>["args"]) => void,
) {
  around(target, key, (original, ...args) => {
    const result = (original as (...all: unknown[]) => Signature<T[Key]>["result"])(...args);
    act(...args);
    return result;
  });
}

/** Changes what a write cycle is about to store. */
export function rewriting(eeprom: Eeprom, edit: (page: Map<number, number>) => unknown): void {
  around(eeprom, "program", (program, page) => {
    const edited = new Map(page);
    if (page.size > 0) edit(edited);
    program(edited);
  });
}

/** Calls back when an input, or the supply, has taken a value. */
export const onSet = ({ eeprom }: Parts, name: string, value: number, act: () => unknown) =>
  after(eeprom, "set", (pin, level) => pin === name && level === value && act());
