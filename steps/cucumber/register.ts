/** Hands the steps to a copy of Cucumber, which has to be the copy that runs them. */
import { NotClaimed } from "../errors.js";
import { PATTERNS, readStep, stepOf } from "../language/gherkin.js";
import { fieldsOf } from "../language/step.js";
import type { Session } from "../session.js";
import { Trial } from "../trial.js";

/** What the steps use of the `@cucumber/cucumber` module. */
export interface Cucumber {
  defineStep(pattern: RegExp, options: { timeout: number }, code: (this: World, ...args: never[]) => unknown): void;
  Before(options: { timeout: number }, code: (this: World, scenario: { pickle: Pickle }) => unknown): void;
  After(options: { timeout: number }, code: (this: World) => unknown): void;
}

export interface World {
  attach(text: string, mediaType: string): unknown;
  parameters: Record<string, unknown>;
}

interface Pickle {
  name: string;
  tags: readonly { name: string }[];
  steps: readonly { text: string }[];
}

/** The attachment that carries a scenario's `Outcome`, but for its trace and its traffic, which can run to megabytes. */
export const OUTCOME_TYPE = "application/vnd.chipcert.outcome+json";

/** Time is simulated, and the adapters watch for a device that hangs. */
export const NO_TIMEOUT = { timeout: -1 };

export const tagValues = ({ tags }: Pick<Pickle, "tags">, key: string): string[] =>
  tags.flatMap(({ name }) => (name.startsWith(`@${key}:`) ? [name.slice(key.length + 2)] : []));

export function skipUnclaimed(error: unknown): "skipped" {
  if (error instanceof NotClaimed) return "skipped";
  throw error;
}

type SessionFinder = (pickle: Pickle, world: World) => Session | Promise<Session>;

export function registerSteps(cucumber: Cucumber, sessionFor: SessionFinder): void {
  const trialOf = registerHooks(cucumber, sessionFor);
  for (const [name, pattern] of PATTERNS) {
    function step(this: World, ...captures: unknown[]) {
      return trialOf(this)
        .run(stepOf(name, captures.map(String)))
        .catch(skipUnclaimed);
    }
    // Cucumber tells a step that takes a callback by its number of parameters.
    Object.defineProperty(step, "length", { value: fieldsOf(name).length });
    cucumber.defineStep(pattern, NO_TIMEOUT, step);
  }
}

export function registerHooks(cucumber: Cucumber, sessionFor: SessionFinder): (world: World) => Trial {
  // Kept beside the World, so that users are free to bring their own.
  const running = new WeakMap<World, Trial>();

  cucumber.Before(NO_TIMEOUT, async function ({ pickle }) {
    const session = await sessionFor(pickle, this);
    if (!(await session.goesOn())) return "skipped";
    const script = pickle.steps.map(({ text }) => readStep(text));
    const trial = new Trial(session, tagValues(pickle, "scenario")[0] ?? pickle.name, script);
    running.set(this, trial);
    return trial.begin(tagValues(pickle, "needs")).catch(skipUnclaimed);
  });

  cucumber.After(NO_TIMEOUT, function () {
    const outcome = running.get(this)?.finish();
    if (outcome) this.attach(JSON.stringify({ ...outcome, trace: undefined, recording: undefined }), OUTCOME_TYPE);
  });

  return (world) => running.get(world) as Trial;
}
