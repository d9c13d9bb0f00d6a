/**
 * A step is a value: `When.write([0x11], 0x20)` is `{ keyword: "When", do: "write", bytes: [0x11], address: 0x20 }`.
 * Its fields, and the order of the arguments, are those of its phrase.
 */
import type { PARAMETERS } from "./parameters.js";
import { PHRASES } from "./phrases.js";

export type StepName = keyof typeof PHRASES;

type Parameters = typeof PARAMETERS;
export type Field = keyof Parameters | "step" | "check";

type FieldsIn<Phrase> = Phrase extends `${string}{${infer Name extends Field}}${infer Rest}`
  ? [Name, ...FieldsIn<Rest>]
  : [];
type FieldsOf<Name extends StepName> = FieldsIn<(typeof PHRASES)[Name][0]>;
type Value<Name> = Name extends keyof Parameters ? ReturnType<Parameters[Name]["read"]> : Step;
type Values<Names> = { [Place in keyof Names]: Value<Names[Place]> };

interface Wording {
  keyword?: string;
  /** As its author wrote it, if it was read from text. */
  text?: string;
}

/** Text that is none of the phrases: a mistake, or a step that the user defines. */
export interface UnknownStep extends Wording {
  do: "unknown";
  text: string;
  problem: string;
}

export type StepOf<Name extends StepName> = Wording & { do: Name } & { [Key in FieldsOf<Name>[number]]: Value<Key> };
export type Step = { [Name in StepName]: StepOf<Name> }[StepName] | UnknownStep;

export const STEP_NAMES = Object.keys(PHRASES) as StepName[];

export const fieldsOf = (name: StepName): Field[] =>
  [...PHRASES[name][0].matchAll(/\{(\w+)\}/g)].map(([, field]) => field as Field);

type Makers = { [Name in StepName]: (...values: Values<FieldsOf<Name>>) => Step };

function makers(keyword: string): Makers {
  const maker = (name: StepName, fields: Field[]) => {
    return (...values: unknown[]) => {
      const step: Record<string, unknown> = { keyword, do: name };
      for (const [place, field] of fields.entries()) step[field] = values[place];
      return step;
    };
  };
  return Object.fromEntries(STEP_NAMES.map((name) => [name, maker(name, fieldsOf(name))])) as unknown as Makers;
}

export const Given = makers("Given");
export const When = makers("When");
export const Then = makers("Then");

/** The steps, and those that they hold. */
export const withInner = (steps: readonly Step[]): Step[] =>
  steps.flatMap((one) => [
    one,
    ...("check" in one ? withInner([one.check]) : []),
    ...("step" in one ? withInner([one.step]) : []),
  ]);
