/** Steps as text, and text as steps. */
import { InputError } from "../../formats/input-error.js";
import { type Geometry, PARAMETERS, type Parameter } from "./parameters.js";
import { PHRASES } from "./phrases.js";
import { type Field, fieldsOf, STEP_NAMES, type Step, type StepName, withInner } from "./step.js";

const INNER: Parameter<Step> = { pattern: ".+?", read: readStep, write: stepText };
const parameterOf = (field: Field): Parameter<unknown> =>
  field === "step" || field === "check" ? INNER : PARAMETERS[field];

function isPlural(step: Step): boolean {
  if ("count" in step) return step.count !== 1;
  return "busAddresses" in step ? step.busAddresses.length > 1 : "bits" in step;
}

/** Without its keyword. */
export function stepText(step: Step, memory: Geometry): string {
  if (step.do === "unknown" || step.text !== undefined) return step.text as string;
  const values: Partial<Record<Field | "do", unknown>> = step;
  return PHRASES[step.do][0]
    .replace(/\((\w+)\)/, isPlural(step) ? "$1" : "")
    .replace(/\{(\w+)\}/g, (_, field: Field) => parameterOf(field).write(values[field], memory));
}

export const stepLine = (step: Step, memory: Geometry): string => `${step.keyword} ${stepText(step, memory)}`;

/** What the text of each step matches, with a group for each field. */
export const PATTERNS: ReadonlyMap<StepName, RegExp> = new Map(
  STEP_NAMES.map((name) => {
    const source = PHRASES[name][0]
      .replace(/\((\w+)\)/, "(?:$1)?")
      .replace(/\{(\w+)\}/g, (_, field: Field) => `(${parameterOf(field).pattern})`);
    return [name, new RegExp(`^${source}$`)];
  }),
);

export function stepOf(name: StepName, captures: readonly string[]): Step {
  const values = fieldsOf(name).map((field, place) => [field, parameterOf(field).read(captures[place] as string)]);
  return { do: name, ...Object.fromEntries(values) };
}

const known = new Map<string, Step>();

/** `text` has no keyword. What cannot be read gives an unknown step. */
export function readStep(text: string): Step {
  try {
    if (!known.has(text)) known.set(text, parse(text));
    return known.get(text) as Step;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { do: "unknown", text, problem: error.message };
  }
}

function parse(text: string): Step {
  for (const [name, pattern] of PATTERNS) {
    const captures = pattern.exec(text)?.slice(1);
    if (captures) return { ...stepOf(name, captures), text };
  }
  throw new InputError(`there is no step "${text}"; docs/steps.md lists them`);
}

export function readLine(line: string): Step {
  const [keyword = ""] = line.split(" ", 1);
  return { ...readStep(line.slice(keyword.length).trim()), keyword };
}

/** Throws for the first that is unknown. */
export function checkSteps(steps: readonly Step[]): void {
  for (const step of withInner(steps)) if (step.do === "unknown") throw new InputError(step.problem);
}
