/** Takes the random walks, and shrinks each that shows something new. */
import type { Scenario } from "../../../generators/scenario.js";
import { blame } from "../../../generators/walks/blame.js";
import { type Move, withOnlyAPoll } from "../../../generators/walks/moves.js";
import { shrink } from "../../../generators/walks/shrink.js";
import { type Walk, walksOf } from "../../../generators/walks/walks.js";
import type { Breach } from "../../../model/traffic.js";
import { longest } from "../../../specs/lookup.js";
import { runScript } from "../../../steps/direct.js";
import type { Outcome } from "../../../steps/outcome.js";
import { Session } from "../../../steps/session.js";
import type { Rehearsal } from "../rehearsal/rehearsal.js";
import type { Scope, Waits, Walks } from "../run.js";
import { claimsWithin } from "../scope.js";
import { ALLOWS_ALL, type Refereed } from "./refereed.js";
import type { SecondCore } from "./second-core.js";
import { whyWaitsAreShort } from "./waits.js";

/** How many runs one shrinking may take, and how many of them a device that breaks. */
const MOST_RUNS = { usual: 600, costly: 120, broken: 30 };
/** Of one symptom, so many walks are shrunk in the hope of a cause that is not known yet. */
const MOST_SHRUNK = 3;
/** For a walk in which the implementation broke with nothing odd about it. */
const FOUNDATION = "own-address-acknowledged";
const OF_THE_BOARD = ["chip-select", "supply-range"];
const POLL_RULE = "poll-keeps-pointer";

export interface WalkOptions {
  ids: readonly string[];
  select(scenario: Scenario): boolean;
  onWalk(outcome: Outcome, walk: Scenario): void;
  plan?: Rehearsal["plan"];
  scope: Scope;
  waits?: Waits;
  secondCore?: SecondCore;
}

export async function takeWalks(
  session: Session,
  refereed: Refereed,
  { ids, select, onWalk, plan, scope, waits, secondCore }: WalkOptions,
): Promise<Omit<Walks, "seed">> {
  const { spec, device, survey, options } = session;
  const settings = { ...options, survey, traces: "none", batched: true, persists: true } as const;
  const quick = new Session(spec, device, settings);
  const { level, timeIsCostly } = device;
  const able = {
    level,
    timeIsCostly,
    claims: claimsWithin(scope, device.claims),
    staysBidirectional: scope !== "full",
  };
  const usual = walksOf(spec, able);
  const chosen = ids.map((id) => usual(id)).filter(select);
  const shortBecause = chosen.length > 0 && !session.stopped ? await whyWaitsAreShort(device, waits) : undefined;
  const isCostly = timeIsCostly || shortBecause !== undefined;
  const kept = shortBecause && (shortBecause === "slow" ? "vital" : "short");
  const walkOf = walksOf(spec, { ...able, timeIsCostly: isCostly, waits: kept });
  const judged = (walk: Walk) => ({ ...walk, steps: [...walk.steps, ALLOWS_ALL] });
  const take = async (walk: Walk, by = quick) => ((await session.goesOn()) ? runScript(judged(walk), by) : undefined);

  let broke: { walk: Walk; outcome: Outcome } | undefined;

  /** A shorter walk has to go wrong in the same way, and by no odd move that the longer one lacked. */
  async function shortest(walk: Walk, outcome: Outcome, alike: (outcome: Outcome) => boolean, runs: number) {
    let [best, left] = [{ walk, outcome }, runs];
    const tried = new Set<string>();
    await shrink(walk.moves, spec.memory.size, async (moves: Move[]) => {
      const shorter = walkOf(walk.id, moves);
      const text = JSON.stringify(shorter.steps);
      if (text === JSON.stringify(best.walk.steps)) return true;
      if (tried.has(text) || [...shorter.occasions].some((id) => !best.walk.occasions.has(id))) return false;
      tried.add(text);
      const result = left-- > 0 ? await take(shorter) : undefined;
      // A break counts wherever it happens.
      if (result?.status === "error" && outcome.status !== "error") broke ??= { walk: shorter, outcome: result };
      if (result && alike(result)) best = { walk: shorter, outcome: result };
      return best.walk === shorter;
    });
    return best;
  }

  /** A chip that loses its pointer at any control byte that it refuses misses only the milder rule about polls. */
  async function pollDoesTheSame({ id, moves }: Walk): Promise<boolean> {
    const polling = withOnlyAPoll(moves, longest(spec, "write-cycle-time"));
    const milder = polling && walkOf(id, polling);
    const outcome = milder && (await take(milder));
    const breach = outcome?.breaches?.find(({ requirement }) => requirement === POLL_RULE);
    if (milder && outcome && breach && refereed.standing(outcome, breach) !== "known")
      await reportBreach(milder, outcome, breach);
    return breach !== undefined;
  }

  async function reportBreach(long: Walk, first: Outcome, { requirement: seen }: Breach): Promise<void> {
    const find = (one: Outcome) =>
      one.breaches?.find((breach) => breach.requirement === seen && refereed.standing(one, breach) !== "known");
    const runs =
      isCostly || refereed.standing(first, find(first) as Breach) === "tangled" ? MOST_RUNS.costly : MOST_RUNS.usual;
    const { walk, outcome } = await shortest(long, first, (one) => find(one) !== undefined, runs);
    if (find(outcome)?.kind === "data" && seen !== POLL_RULE && (await pollDoesTheSame(walk))) return;
    const [breach, broken] = [find(outcome) as Breach, blame(spec, walk, seen)];
    if (broken === undefined || refereed.standing(outcome, breach, broken) === "known") return;
    const entry = refereed.entry(walk, outcome.breaches ?? [], breach, broken);
    // Neither a lesser cause nor a change on the board accounts for the symptom, which another walk may show without it.
    await refereed.report(entry, outcome, entry.level === "should" || OF_THE_BOARD.includes(broken) ? broken : seen);
  }

  async function reportBreak(long: Walk, first: Outcome): Promise<void> {
    const { walk, outcome } = await shortest(long, first, ({ status }) => status === "error", MOST_RUNS.broken);
    await refereed.report(refereed.entry(walk, [], undefined, blame(spec, walk, FOUNDATION) ?? FOUNDATION), outcome);
  }

  const shrunk: string[] = [];
  const left = (key: string, most: number) => shrunk.filter((one) => one === key).length < most;
  let taken = 0;
  const breaches: Walks["breaches"] = {};
  const walks = isCostly ? chosen.map(({ id, moves }) => walkOf(id, moves)) : chosen;
  if (!session.stopped) plan?.(walks.map(judged), { batched: true });
  const outcomes = new Map<Walk, Outcome>();
  for (const walk of walks) {
    const by = secondCore && new Session(spec, device, { ...settings, referee: secondCore.later(walk.id) });
    const outcome = await take(walk, by);
    if (!outcome) break;
    outcomes.set(walk, outcome);
    onWalk(outcome, walk);
    if (outcome.status === "error") break;
  }
  await secondCore?.settle(outcomes.values());
  for (const [walk, heard] of outcomes) {
    taken++;
    const outcome = failedByItsBreaches(walk, heard);
    if (outcome.breaches) breaches[walk.id] = outcome.breaches.map(({ requirement }) => requirement);
    if (outcome.status === "error") {
      // Each break may take a whole time-out, and the verdict is settled.
      if (![...refereed.outcomes.values()].some(({ status }) => status === "error")) await reportBreak(walk, outcome);
      break;
    }
    const standing = (one: Breach) => refereed.standing(outcome, one);
    const worth = outcome.breaches?.filter((one) => left(one.requirement, MOST_SHRUNK)) ?? [];
    const breach =
      worth.find((one) => standing(one) === "new") ??
      worth.find((one) => left("tangled", MOST_SHRUNK) && standing(one) === "tangled");
    if (!breach) continue;
    shrunk.push(breach.requirement, standing(breach));
    await reportBreach(walk, outcome, breach);
    if (session.stopped) break;
  }
  if (broke && ![...refereed.outcomes.values()].some(({ status }) => status === "error"))
    await reportBreak({ ...broke.walk, id: `${broke.walk.id}.broke` }, broke.outcome);
  return { count: chosen.length, taken, longWaits: !shortBecause, ...(shortBecause && { shortBecause }), breaches };
}

/** As its last step would have ended it, had that waited for the referee. */
function failedByItsBreaches({ steps }: Walk, outcome: Outcome): Outcome {
  if (outcome.failure || !outcome.breaches?.[0]) return outcome;
  const { message, expected, actual, kind } = outcome.breaches[0];
  return { ...outcome, status: "failed", failure: { step: steps.length, message, expected, actual, kind } };
}
