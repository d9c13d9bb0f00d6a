/** What every step does, and the one way to run one. */
import { InputError } from "../formats/input-error.js";
import type { Bench } from "./bench/bench.js";
import { Window } from "./bench/window.js";
import type { Definition, Definitions } from "./definition.js";
import { busSteps } from "./definitions/bus.js";
import { commandSteps } from "./definitions/commands.js";
import { memorySteps } from "./definitions/memory.js";
import { outcomeSteps } from "./definitions/outcomes.js";
import { refereeSteps } from "./definitions/referee.js";
import { setUpSteps } from "./definitions/set-up.js";
import { streamSteps } from "./definitions/stream.js";
import { timingSteps } from "./definitions/timing.js";
import type { Step } from "./language/step.js";

const DEFINITIONS: Definitions = {
  ...setUpSteps,
  ...commandSteps,
  ...busSteps,
  ...memorySteps,
  ...streamSteps,
  ...timingSteps,
  ...outcomeSteps,
  ...refereeSteps,
};

export async function perform(bench: Bench, step: Step): Promise<void> {
  if (step.do === "unknown") throw new InputError(step.problem);
  const { kind, run } = DEFINITIONS[step.do] as Definition<Step>;
  const { wire } = bench;
  if (kind === "check") bench.window.closed = true;
  else if (bench.window.closed) bench.window = new Window(wire.requests.length);
  await run(bench, step, perform);
  if (wire.answered < wire.requests.length && !bench.batched) await wire.flush();
  if (kind === "action") bench.window.to = wire.requests.length;
  if (kind === "command") bench.window = new Window(wire.requests.length);
}
