/** Random walks: seeded sequences of legal host behaviour, which expect nothing and are left to the referee. */
import { inputPins } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { needsFinder } from "../needs.js";
import type { Scenario } from "../scenario.js";
import { Part } from "../scenarios/part.js";
import { inItsOwnWords } from "../wording.js";
import type { Move } from "./moves.js";
import { type Abilities, Speller } from "./script.js";
import { chooseMoves } from "./walker.js";

export interface Walk extends Scenario {
  moves: Move[];
  /** The requirements that its less ordinary moves put to the test. */
  occasions: ReadonlySet<string>;
}

/** Without a device, for one that claims everything. Given `moves`, it spells those out in place of the walk's own. */
export function walksOf(spec: Spec, device: Abilities = everything(spec)): (id: string, moves?: Move[]) => Walk {
  const part = new Part(spec);
  const needsOf = needsFinder(spec);
  return (id, given) => {
    const [, seed = 0, number = 0] = id.split(".").map(Number);
    const moves = given ?? chooseMoves(part, seed, number, device.claims);
    const { steps, occasions } = new Speller(part, device, moves);
    const writes = device.claims.has("write") && moves.some((move) => move.do === "send");
    return {
      id,
      name: `Walk ${number} of seed ${seed}`,
      topic: "walks",
      requirement: "walk",
      level: "must",
      sections: [],
      needs: needsOf(steps, writes ? ["write"] : []),
      reliesOn: [],
      steps: inItsOwnWords(spec, steps).map((step, place) => (place > 1 ? { ...step, keyword: "And" } : step)),
      moves,
      occasions,
    };
  };
}

const everything = (spec: Spec): Abilities => ({
  level: "pins",
  claims: new Set(["load", "write", "vcc", ...inputPins(spec).map(({ id }) => id)]),
});
