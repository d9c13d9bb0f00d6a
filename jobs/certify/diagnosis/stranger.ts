/** A deviation that no known fault fits. What else it spoils is judged from its likeness to faults and to failures. */
import type { Fault } from "../../../generators/faults/index.js";
import { readStep, stepText } from "../../../steps/language/gherkin.js";
import { isCondition } from "../../../steps/symptom/conditions.js";
import { type Case, cheapFirst, type Failed, filterBy, findBy, type Inquiry } from "./inquiry.js";

/** A sign goes with a deviation if at least this share of the scenarios that show it failed. */
const TELLING = 0.7;
/** A relative is among the closest if the run bears it out at least this share as well as the best. */
const CLOSE = 0.5;
/** Relatives are held against so many of its own failures. */
const COMPARED = 3;

export class Stranger {
  readonly failures: Failed[] = [];
  /** The failures of other requirements that have been put down to it. */
  readonly spoilt: Failed[] = [];

  constructor(
    private readonly inquiry: Inquiry,
    /** The known faults of its requirement. */
    private readonly relatives: readonly Fault[],
  ) {}

  /** A relative that the run bears out goes wrong there too, or any relative does and the symptom is its own. */
  async wouldSpoil(failed: Failed): Promise<boolean> {
    const { inquiry } = this;
    const reaches = (fault: Fault) => inquiry.reaches([fault], failed);
    if (this.isClearedOf(failed)) return false;
    if (this.sharesTellingStep(failed, false)) return true;
    if (this.alike(failed).length > 0 && (await findBy(this.relatives, reaches))) return true;
    const fits = async (fault: Fault) => (await reaches(fault)) && (await inquiry.borneOut(fault, failed)) >= TELLING;
    return (await findBy(await this.closestKin(), fits)) !== undefined;
  }

  /** As `wouldSpoil`, but its symptom alone will do, or the likeness of one of its closest relatives. */
  async couldSpoil(failed: Failed): Promise<boolean> {
    if (this.isClearedOf(failed)) return false;
    const isGiven = (condition: string) => failed.failure.when?.includes(condition);
    if (this.alike(failed).some(({ failure }) => (failure.when ?? []).every(isGiven))) return true;
    if (this.sharesTellingStep(failed, true) || (await this.wouldSpoil(failed))) return true;
    const { mistimed } = this;
    const kin = await this.kin();
    const fitting = await filterBy(kin, (fault) => this.inquiry[mistimed ? "reaches" : "resembles"]([fault], failed));
    return fitting.length > 0 && (await this.best(fitting, failed)) >= CLOSE * (await this.best(kin, failed));
  }

  /** A bit that comes at the wrong time can show as any kind of wrong answer. */
  private get mistimed(): boolean {
    return this.failures.some(({ failure }) => failure.kind === "time" || failure.kind === "edge");
  }

  /** The same commands pass at another limit, supply or pin, and this deviation has nothing to do with those. */
  private isClearedOf(failed: Failed): boolean {
    if (!failed.failure.when || this.mistimed || this.failures.some(({ failure }) => failure.when)) return false;
    const commands = (one: Case) => `${stepsOf(one).filter((step) => !isCondition(readStep(step)))},`;
    const own = commands(failed);
    return this.inquiry.passes.some((one) => commands(one).startsWith(own));
  }

  private async best(faults: readonly Fault[], failed: Failed): Promise<number> {
    let most = 0;
    for (const fault of faults) if (most < 1) most = Math.max(most, await this.inquiry.borneOut(fault, failed));
    return most;
  }

  private alike(failed: Failed): Failed[] {
    const { requirement } = failed.scenario;
    // Where one scenario alone fails among several, the same symptom at another address will do.
    const isSporadic =
      this.inquiry.failuresOf(requirement).length === 1 &&
      this.inquiry.passes.some(({ scenario }) => scenario.requirement === requirement);
    const symptom = (one: Failed) => (isSporadic ? symptomOf(one).replace(/\b[\dA-F]+h\b/g, "") : symptomOf(one));
    return [...this.failures, ...this.spoilt].filter((own) => symptom(own) === symptom(failed));
  }

  /** The relatives that go wrong where and how it does. */
  private kin(): Promise<Fault[]> {
    const own = cheapFirst(this.failures).slice(0, COMPARED);
    const failsAlike = (fault: Fault) => findBy(own, (one) => this.inquiry.failsAlike([fault], one));
    return filterBy(this.relatives, async (fault) => (await failsAlike(fault)) !== undefined);
  }

  /** Those of them that also pass what it passes of its requirement, if there are any. */
  private async closestKin(): Promise<Fault[]> {
    const kin = await this.kin();
    const closest = await filterBy(kin, (fault) => this.inquiry.sparesOwnPasses(fault));
    return closest.length > 0 ? closest : kin;
  }

  /** Both went wrong after one step, such as a low supply, and few scenarios get past it, or past it and their check. */
  private sharesTellingStep(failed: Failed, withCheck: boolean): boolean {
    const steps = stepsOf(failed);
    return this.failures.some((own) => {
      const check = withCheck ? phraseOf(steps.at(-1)) : undefined;
      if (own.failure.kind !== failed.failure.kind || (check && phraseOf(stepsOf(own).at(-1)) !== check)) return false;
      const reaches = (step: string) => (one: Case) => {
        const rest = stepsOf(one).slice(stepsOf(one).indexOf(step) >>> 0);
        return rest.length > 0 && (!check || rest.some((text) => phraseOf(text) === check));
      };
      const tells = (step: string) => this.inquiry.shareFailed(reaches(step), failed.scenario.requirement) >= TELLING;
      return steps.slice(0, -1).some((step) => stepsOf(own).includes(step) && tells(step));
    });
  }
}

const symptomOf = ({ failure }: Failed) => failure.seen ?? failure.message;

const phraseOf = (step = "") => readStep(step).do;

const ANY_ARRAY = { size: 1, addressBytes: 1 } as const;
const taken = new WeakMap<Case, string[]>();

/** Those that it came to. */
function stepsOf(one: Case): string[] {
  const steps =
    taken.get(one) ??
    one.scenario.steps.slice(0, (one.failure?.step ?? Infinity) + 1).map((step) => stepText(step, ANY_ARRAY));
  taken.set(one, steps);
  return steps;
}
