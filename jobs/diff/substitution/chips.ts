/** The chips that stand for everything a spec allows. */
import { allowedOutcomes, type ModelChoices, type Pace } from "../../../generators/parameters.js";
import type { Spec } from "../../../specs/spec.js";
import { POINTS, type Point } from "../../../specs/vocabulary.js";

/** A chip's `pace`, and its outcome at each point. */
export type Traits = Record<string, string>;

export const PACES: Pace[] = ["typical", "fastest", "slowest"];

export const choicesOf = ({ pace, ...outcomes }: Traits): ModelChoices => ({ pace: pace as Pace, outcomes });

const pointsOf = () => Object.keys(POINTS) as Point[];

/**
 * Between them, the chips show every outcome that `spec` allows, and every pair of outcomes and paces. The first is the
 * plainest: the one most like `heldTo`. It comes at every pace, as the likeliest to conform.
 */
export function chipsOf(spec: Spec, heldTo: Spec): [Traits, ...Traits[]] {
  const options = new Map<string, readonly string[]>([["pace", PACES]]);
  for (const point of pointsOf()) {
    const [own, wanted] = [allowedOutcomes(spec, point), allowedOutcomes(heldTo, point)];
    options.set(point, [...new Set([...own.filter((outcome) => wanted.includes(outcome)), ...own])]);
  }
  const plainest: Traits = Object.fromEntries([...options].map(([name, [first = ""]]) => [name, first]));
  const chips: [Traits, ...Traits[]] = [plainest, ...PACES.slice(1).map((pace) => ({ ...plainest, pace }))];
  let missing = everyPair(options).filter((pair) => !chips.some((chip) => shows(chip, pair)));
  const gainOf = (chip: Traits) => missing.filter((pair) => shows(chip, pair)).length;
  while (missing[0]) {
    const [seed] = missing;
    // Each chip costs a run of the suite, so it pays to try several starts.
    const tries = [{}, ...chips].map((start) =>
      improved(improved(start, seed, options, missing), seed, options, missing),
    );
    const chip = tries.reduce((best, it) => (gainOf(it) > gainOf(best) ? it : best));
    chips.push(chip);
    missing = missing.filter((pair) => !shows(chip, pair));
  }
  return chips;
}

/** The chip of `spec` that is as close to these traits as it may be. */
export function nearestChip(spec: Spec, traits: Traits): Traits {
  const chip = { ...traits };
  for (const point of pointsOf()) {
    if (!allowedOutcomes(spec, point).includes(traits[point] ?? "")) delete chip[point];
  }
  return chip;
}

function everyPair(options: Map<string, readonly string[]>): Traits[] {
  const singles = [...options].flatMap(([name, values]) => values.map((value) => ({ name, value })));
  return singles.flatMap((a) =>
    singles.filter((b) => a.name < b.name).map((b) => ({ [a.name]: a.value, [b.name]: b.value })),
  );
}

const shows = (chip: Traits, pair: Traits) => Object.keys(pair).every((name) => chip[name] === pair[name]);

/** Gives each trait but the seed's, in turn, the value that shows most of the missing pairs. */
function improved(start: Traits, seed: Traits, options: Map<string, readonly string[]>, missing: Traits[]): Traits {
  const chip = { ...start, ...seed };
  for (const [name, values] of options) {
    if (name in seed) continue;
    const relevant = missing.filter((pair) => name in pair);
    const gains = values.map((value) => {
      chip[name] = value;
      return relevant.filter((pair) => shows(chip, pair)).length;
    });
    chip[name] = values[gains.indexOf(Math.max(...gains))] ?? "";
  }
  return chip;
}
