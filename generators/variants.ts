/** Correct devices, as different from each other as the spec allows. */
import { Chip } from "../model/chip.js";
import { DeviceError, type Emulator, type PinValue } from "../model/device.js";
import { Eeprom } from "../model/eeprom.js";
import type { Points } from "../model/parameters.js";
import { inputPins, restingLevels } from "../specs/lookup.js";
import type { Spec } from "../specs/spec.js";
import { POINTS, type Point } from "../specs/vocabulary.js";
import { before } from "./faults/fault.js";
import { coverPairs } from "./pairs.js";
import { allowedOutcomes, type ModelChoices, modelParameters, type Pace } from "./parameters.js";

export interface Variant {
  description: string;
  /** Whether it claims enough to be given `conforms`. */
  complete: boolean;
  image?: Uint8Array;
  create(): Emulator;
}

interface Scope {
  name: string;
  without: string[];
  level?: "bytes";
  image?: boolean;
}

export function correctVariants(spec: Spec): Variant[] {
  const open = Object.keys(POINTS)
    .filter((point) => spec.requirements.some(({ id }) => id === point))
    .map((point) => [point, allowedOutcomes(spec, point as Point)] as const)
    .filter(([, outcomes]) => outcomes.length > 1);
  const rows = coverPairs({ ...Object.fromEntries(open), pace: ["fastest", "slowest", "typical"] });
  const choices = rows.map(({ pace, ...outcomes }) => ({ pace: pace as Pace, outcomes: outcomes as Partial<Points> }));
  const last = Object.fromEntries(open.map(([point, outcomes]) => [point, outcomes.at(-1)]));
  const extremes: ModelChoices[] = [{ pace: "fastest" }, { pace: "slowest", outcomes: last }];
  return [
    ...choices.map((choice) => variant(spec, { name: "every claim", without: [] }, choice)),
    ...scopes(spec).flatMap((scope) => extremes.map((choice) => variant(spec, scope, choice))),
  ];
}

function scopes(spec: Spec): Scope[] {
  const pins = inputPins(spec).map(({ id }) => id);
  const bare = ["reset", "load", "vcc", "timing", ...pins];
  return [
    ...["reset", "load", "vcc", "timing", ...pins].map((claim) => ({ name: `no ${claim}`, without: [claim] })),
    { name: "no load, no vcc", without: ["load", "vcc"] },
    { name: "writes only", without: bare },
    { name: "ROM", without: ["write"] },
    { name: "ROM with fixed contents", without: ["write", "load"] },
    { name: "ROM with no claim", without: [...bare, "write"] },
    { name: "ROM with no claim and an image", without: [...bare, "write"], image: true },
    { name: "byte level", without: [], level: "bytes" },
    { name: "byte level, writes only", without: bare, level: "bytes" },
    { name: "byte level, ROM with no claim", without: [...bare, "write"], level: "bytes" },
  ];
}

/** Runs of one value and a blank tail, as real contents have. */
const fixedContents = (size: number) =>
  Uint8Array.from({ length: size }, (_, at) => (at >= size * 0.9 ? 0xff : at % 16 < 3 ? 0 : at * 29 + (at >> 7)));

function variant(spec: Spec, { name, without, level, image }: Scope, chosen: ModelChoices): Variant {
  const choices = without.includes("timing") ? { ...chosen, pace: "untimed" as const } : chosen;
  const parameters = modelParameters(spec, choices);
  const contents = without.includes("write") && without.includes("load") ? fixedContents(spec.memory.size) : undefined;
  if (parameters.preset) contents?.set(parameters.preset.bytes, parameters.preset.at);
  const ties = Object.entries(restingLevels(spec)).filter(([pin]) => without.includes(pin));
  const outcomes = Object.entries(chosen.outcomes ?? {}).map(([point, outcome]) => `${point}=${outcome}`);
  return {
    description: [name, `pace=${choices.pace}`, ...outcomes].join(", "),
    complete: !level && without.every((claim) => claim === "reset" || claim === "load"),
    image: image ? contents : undefined,
    create() {
      const model = level ? new Eeprom(parameters) : new Chip(parameters);
      const wire = () => {
        if (contents) model.load(contents);
        for (const [pin, tie] of ties) model.set(pin, tie === "open" ? "z" : tie);
      };
      wire();
      return restricted(model, without, wire);
    },
  };
}

/** Refuses all that it does not claim, so that a bench that oversteps raises an alarm. */
function restricted(model: Chip | Eeprom, without: string[], afterReset: () => void): Emulator {
  const allow = (claim: string) => {
    if (without.includes(claim)) throw new DeviceError(`chipcert used ${claim}, which was not claimed`);
  };
  before(model instanceof Chip ? model.logic.eeprom : model, "takeData", () => allow("write"));
  const common = {
    claims: model.claims.filter((claim) => !without.includes(claim)),
    reset() {
      allow("reset");
      model.reset();
      afterReset();
    },
    load(contents: Uint8Array) {
      allow("load");
      model.load(contents);
    },
    set(name: string, value: PinValue) {
      allow(name);
      model.set(name, value);
    },
  };
  if (model instanceof Chip)
    return { ...common, level: "pins", bus: model.bus.bind(model), wait: model.wait.bind(model) };
  return {
    ...common,
    level: "bytes",
    start: (control) => model.start(control),
    write: (byte) => model.write(byte),
    read: (ack) => model.read(ack),
    stop: () => model.stop(),
    wait: (ns) => model.wait(ns),
  };
}
