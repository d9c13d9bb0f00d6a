/** Runs one spec's chips through another's suite. */
import type { Scenario } from "../../../generators/scenario.js";
import { generateSuite } from "../../../generators/suite.js";
import { inputPins } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { POINTS, TIMING_ROLES } from "../../../specs/vocabulary.js";
import { runDirectly } from "../../certify/suite/direct.js";
import { fitOf } from "../board/fit.js";
import { isUsed, type Swap } from "../board/swap.js";
import { withPinsOf } from "../counterparts.js";
import type { Board, Substitution, Witness } from "../result.js";
import { chipsOf, PACES, type Traits } from "./chips.js";
import { unpromised } from "./promises.js";
import { inSocket, tiedPins } from "./socket.js";
import { witnessOf } from "./witness.js";

export interface Plan extends Swap {
  /** The suite of `heldTo`, less what the board cannot show. */
  scenarios: Scenario[];
  chips: [Traits, ...Traits[]];
}

export function planOf(chip: Spec, heldTo: Spec, board: Board = { ties: {} }): Plan {
  const swap = { chip: withPinsOf(chip, heldTo), heldTo, board };
  const used = new Set(heldTo.requirements.filter((requirement) => isUsed(swap, requirement)).map(({ id }) => id));
  // Timing scenarios go to the corners of the datasheet. For a board, its own corner is read from the two AC tables.
  const cornered = board.vcc !== undefined || board.clock !== undefined;
  const atCorner = (id: string) =>
    id === "supply-range" || (Object.hasOwn(TIMING_ROLES, id) && id !== "write-cycle-time");
  const tied = Object.keys(board.ties);
  const scenarios = generateSuite(heldTo).scenarios.filter(
    ({ requirement, needs }) =>
      (tied.length === 0 || used.has(requirement)) &&
      !(cornered && atCorner(requirement)) &&
      !needs.some((need) => tied.includes(need)),
  );
  return { ...swap, scenarios, chips: chipsOf(chip, heldTo) };
}

/** The edges of the bus beyond which a scenario counts as long. */
const LONG = 100_000;

export async function substitute(
  { chip, heldTo, board, scenarios, chips }: Plan,
  onScenario: () => void,
): Promise<Substitution> {
  const witnesses: Witness[] = [];
  const missed = new Set<string>();
  let failed = 0;
  const long = new Set<string>();
  let wanted = scenarios;
  for (const [index, traits] of chips.entries()) {
    let edges = 0;
    const device = await inSocket(chip, traits, heldTo, () => edges++);
    const runOf = (some: Scenario[], after?: (outcome: { id: string }) => void) =>
      runDirectly(heldTo, device, { scenarios: some, referee: false, keepTraces: "none", onScenario: after });
    // Once the plainest chip fails at every pace, the others can add only what their open points break.
    const telling = ({ id, requirement }: Scenario) =>
      Object.hasOwn(POINTS, requirement) || witnesses.some(({ scenario }) => scenario.id === id);
    const short = index >= PACES.length && failed === index ? await runOf(wanted.filter(telling)) : undefined;
    let done = 0;
    const measure = ({ id }: { id: string }) => {
      if (index === 0 && edges > LONG) long.add(id);
      edges = 0;
      if (done++ < scenarios.length) onScenario();
    };
    const run = short?.verdict === "fails" ? short : await runOf(wanted, measure);
    for (; done < scenarios.length; done++) onScenario();
    const misses = run.scenarios.filter(({ status }) => status === "failed");
    // A pass through a whole array tries its size, which is the same in every chip.
    if (index === 0 && (run.verdict !== "fails" || misses.some(({ id, level }) => level === "must" && !long.has(id)))) {
      wanted = scenarios.filter(({ id }) => !long.has(id));
    }
    const broken = run.scenarios.find(({ status }) => status === "error");
    // That would be our mistake, and no evidence against the chip.
    if (broken) throw new Error(`the model of ${chip.id} broke in ${broken.id}: ${broken.failure?.message}`);
    if (run.verdict === "fails") failed++;
    for (const { id, status } of run.requirements) if (status === "failed" || status === "blocked") missed.add(id);
    for (const id of run.findings.filter((found) => !witnesses.some(({ requirement }) => requirement === found))) {
      const all = scenarios.filter((it) => it.requirement === id && misses.some((miss) => miss.id === it.id));
      const failing = all.some((it) => !long.has(it.id)) ? all.filter((it) => !long.has(it.id)) : all;
      witnesses.push(await witnessOf(failing, { chip, heldTo, traits, plainest: chips[0] }));
    }
  }
  return {
    chip: chip.id,
    heldTo: heldTo.id,
    conforms: failed === 0 ? "always" : failed < chips.length ? "sometimes" : "never",
    tried: chips.length,
    failed,
    witnesses: witnesses.toSorted((a, b) => Number(a.level === "should") - Number(b.level === "should")),
    blocked: [...missed].filter((id) => !witnesses.some(({ requirement }) => requirement === id)),
    unproven: unpromised(chip, heldTo, missed),
    conditions: conditionsOf(chip, heldTo, board),
    fit: fitOf({ chip, heldTo, board }, witnesses),
  };
}

const TIED = { 0: "held low", 1: "held high", open: "left open" };

const conditionsOf = (chip: Spec, heldTo: Spec, { ties }: Board): string[] => [
  ...inputPins(chip).flatMap(({ id, name }) => {
    const place = heldTo.pins.find((pin) => pin.id === id)?.name ?? name;
    return place.toLowerCase() === name.toLowerCase() ? [] : `${name} is wired as ${place}`;
  }),
  ...tiedPins(chip, heldTo)
    .filter(([pin]) => !(pin in ties))
    .map(([pin, level]) => `${pin.toUpperCase()} is ${TIED[level]}`),
  "packages, currents and input and output levels were not compared",
];
