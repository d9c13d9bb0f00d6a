/** The reference model as a command that speaks the device protocol. */
import { connectEmulator } from "../adapters/in-process.js";
import { serveDevice } from "../adapters/protocol/server.js";
import { InputError } from "../formats/input-error.js";
import type { Pace } from "../generators/parameters.js";
import type { Mistake } from "../referee/host/live.js";
import { loadSpec } from "../specs/loader/load.js";
import { restingLevels } from "../specs/lookup.js";
import { imageOf } from "./image.js";
import { chosenOutcomes, createModel } from "./model.js";

const SETTLING_NS = 10_000;

export interface ServeOptions {
  spec: string;
  level: "pins" | "bytes";
  pace: Pace;
  outcome?: string[];
  claims?: string;
  image?: string;
  watchHost?: boolean;
}

/** `onMistake` hears each of the host's mistakes when the part is reset, or the input ends. */
export async function serveModel(
  options: ServeOptions,
  cwd: string,
  write: (text: string) => void,
  onMistake: (mistake: Mistake) => void,
): Promise<void> {
  const spec = loadSpec(options.spec, cwd);
  const outcomes = chosenOutcomes(options.outcome);
  const image = await imageOf(options.image, spec, cwd);
  const model = createModel(spec, { level: options.level, pace: options.pace, outcomes, watchHost: options.watchHost });
  const report = () => {
    // The last edge has to get through the spike filters.
    model.wait(SETTLING_NS);
    model.mistakes?.forEach(onMistake);
  };
  const claims = chosenClaims(model.claims, options.claims);
  const tied = Object.entries(restingLevels(spec)).filter(([pin]) => !claims.has(pin));
  // With no claims of its own, this is called again for each `reset`.
  const device = await connectEmulator(spec.id, () => {
    report();
    model.reset();
    if (image) model.load(image);
    for (const [pin, level] of tied) model.set(pin, level === "open" ? "z" : level);
    return Object.assign(model, { claims: [] });
  });
  await serveDevice({ ...device, claims }, process.stdin, write);
  report();
}

function chosenClaims(offered: readonly string[], list: string | undefined): Set<string> {
  const chosen = list?.split(/[\s,]+/).filter(Boolean) ?? offered;
  const unknown = chosen.find((claim) => !offered.includes(claim));
  if (unknown) throw new InputError(`this model cannot claim "${unknown}"; it offers ${offered.join(", ")}`);
  return new Set(chosen);
}
