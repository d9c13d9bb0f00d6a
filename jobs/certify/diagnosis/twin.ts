/** The reference model dressed as the device: its level, claims, contents and open points, and any set of faults. */
import { connectEmulator } from "../../../adapters/in-process.js";
import { builder, combined } from "../../../generators/faults/fault.js";
import type { Fault } from "../../../generators/faults/index.js";
import { allowedOutcomes, type ModelChoices } from "../../../generators/parameters.js";
import type { Scenario } from "../../../generators/scenario.js";
import type { Device, Emulator } from "../../../model/device.js";
import { restingLevels } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { POINTS, type Point } from "../../../specs/vocabulary.js";
import { runScript } from "../../../steps/direct.js";
import type { Failure, Outcome } from "../../../steps/outcome.js";
import { Session } from "../../../steps/session.js";

/** How a scenario fails on the model with these faults, if it does. */
export type Twin = (faults: readonly Fault[], scenario: Scenario) => Promise<Failure | undefined>;

/** Kept for the next device of the same spec, since fault coverage asks the same of the model over and over. */
const predictions = new WeakMap<Spec, Predictions>();

/** By how the model is dressed, and then by its faults. */
type Predictions = Map<string, Map<string, Prediction>>;
/** The failures of one chip, by scenario. */
type Prediction = Map<string, Failure | undefined>;

export function twinOf(original: Session, outcomes: ReadonlyMap<string, Outcome>): Twin {
  const { spec, device, survey } = original;
  const choices: ModelChoices = {
    outcomes: observedPoints(original, outcomes),
    pace: device.claims.has("timing") ? "typical" : "untimed",
  };
  const ties = Object.entries(restingLevels(spec)).filter(([pin]) => !device.claims.has(pin));
  const contents = device.claims.has("load") ? undefined : survey.contentsSeen();
  // The twin shares the survey, so that the bench sets it up exactly as it did the device.
  const options = {
    ...original.options,
    survey,
    traces: "none" as const,
    persists: true,
    stopsAt: undefined,
    signal: undefined,
    before: undefined,
  };

  async function open(faults: readonly Fault[]): Promise<Session> {
    const build = builder(spec, combined([choices, ...faults]));
    const model = await connectEmulator("twin", (): Emulator => {
      const chip = build();
      const emulator = device.level === "pins" ? chip : Object.assign(chip.logic.eeprom, { claims: [] });
      if (contents) emulator.load(contents);
      for (const [pin, level] of ties) emulator.set(pin, level === "open" ? "z" : level);
      return emulator;
    });
    return new Session(spec, { ...model, claims: device.claims } satisfies Device, options);
  }

  // Where the contents were learnt, they are this device's alone.
  const chips: Predictions = (contents ? undefined : predictions.get(spec)) ?? new Map();
  if (!contents) predictions.set(spec, chips);
  const dress = JSON.stringify([device.level, [...device.claims], choices, options.workarounds, options.image]);
  const sessions = new Map<string, Session>();
  const dressed = chips.get(dress) ?? new Map<string, Prediction>();
  chips.set(dress, dressed);
  return async (faults, scenario) => {
    const ids = faults.map(({ id }) => id).join();
    const failures: Prediction = dressed.get(ids) ?? new Map();
    dressed.set(ids, failures);
    const key = scenario.refereed ? JSON.stringify(scenario.steps) : scenario.id;
    if (!failures.has(key)) {
      const session = sessions.get(ids) ?? (await open(faults));
      sessions.set(ids, session);
      failures.set(key, (await runScript(scenario, session))?.failure);
    }
    return failures.get(key);
  };
}

function observedPoints({ spec }: Session, outcomes: ReadonlyMap<string, Outcome>): ModelChoices["outcomes"] {
  const observed = (Object.keys(POINTS) as Point[]).flatMap((point) => {
    const outcome = outcomes.get(`${point}.1`)?.observed?.outcome ?? "";
    return allowedOutcomes(spec, point).includes(outcome) ? [[point, outcome]] : [];
  });
  return Object.fromEntries(observed);
}
