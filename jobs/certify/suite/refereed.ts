/** What the referee found, as scenarios that fail in the ordinary way: by a last step that asks the referee. */
import type { Scenario } from "../../../generators/scenario.js";
import type { Breach } from "../../../model/traffic.js";
import type { Requirement } from "../../../specs/spec.js";
import { runScript } from "../../../steps/direct.js";
import { Then } from "../../../steps/language/step.js";
import type { Outcome } from "../../../steps/outcome.js";
import type { Session } from "../../../steps/session.js";
import type { Diagnosis } from "../../diagnosis/diagnosis.js";

export const ALLOWS_ALL = Then.refereeAllows();

export class Refereed {
  readonly scenarios: Scenario[] = [];
  diagnosis: Diagnosis | undefined;
  /** The requirements that have an entry, or whose breach has been put down to another. */
  private readonly reported = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly suite: readonly Scenario[],
    readonly outcomes: Map<string, Outcome>,
  ) {}

  /** Whether it may show a deviation that no scenario has shown. `tangled` follows a known one, and may come of that. */
  standing(outcome: Outcome, breach: Breach, broken: string = breach.requirement): "known" | "tangled" | "new" {
    const standing = this.diagnosis?.standing(outcome, breach) ?? "tangled";
    if (this.reported.has(broken) || (standing === "tangled" && this.hasFailed(broken))) return "known";
    // While the verdict is open, nothing may be left to a mere warning.
    const isSettled = [...this.suite, ...this.scenarios].some(
      ({ id, level }) => level !== "should" && this.outcomes.get(id)?.failure,
    );
    return standing === "tangled" && !(this.diagnosis && isSettled) ? "new" : standing;
  }

  hasFailed = (requirement: string): boolean =>
    this.reported.has(requirement) ||
    this.suite.some((one) => one.requirement === requirement && this.outcomes.get(one.id)?.failure);

  /** `origin` with a last step that fails at `breach`, as a scenario of the requirement `broken`. */
  entry(origin: Scenario, breaches: Breach[], breach: Breach | undefined, broken: string): Scenario {
    const { level, refs } = this.session.spec.requirements.find(({ id }) => id === broken) as Requirement;
    const { id, name, topic, needs, reliesOn } = origin;
    const last = breach && breach !== breaches[0] ? Then.noBreach(breach.requirement) : ALLOWS_ALL;
    const steps = [...origin.steps, last];
    return { id, name, topic, requirement: broken, level, sections: refs, needs, reliesOn, steps, refereed: true };
  }

  /** Runs it once more, for its trace and its evidence. `first` stands if the device does not repeat itself. */
  async report(entry: Scenario, first: Outcome, seen = entry.requirement): Promise<void> {
    this.reported.add(seen).add(entry.requirement);
    this.scenarios.push(entry);
    const again = await runScript(entry, this.session);
    const repeats = again?.failure && (first.status !== "error" || again.status === "error");
    this.outcomes.set(entry.id, repeats ? again : { ...first, id: entry.id });
  }

  /** The breaches in the traffic of scenarios that passed their own checks. */
  async reviewSuite(select: (scenario: Scenario) => boolean): Promise<void> {
    for (const scenario of this.suite) {
      const outcome = this.outcomes.get(scenario.id);
      const breaches = outcome?.breaches ?? [];
      // A chip whose polls lose the pointer loses it when it is polled for reading too, and has its warning for that.
      const losesPointer = scenario.requirement === "acknowledge-polling" && this.hasFailed("poll-keeps-pointer");
      for (const breach of breaches.filter(({ kind }) => !(losesPointer && kind === "data"))) {
        // What follows from a point that the datasheet only implies is no worse than a miss of that point.
        const broken = scenario.level === "should" ? scenario.requirement : breach.requirement;
        if (!outcome || [breach.requirement, broken].some((id) => this.standing(outcome, breach, id) === "known"))
          continue;
        const origin = { ...scenario, id: `${scenario.id}.${broken}` };
        const entry = this.entry(origin, breaches, breach, broken);
        const { message, expected, actual } = breach;
        const failure = { step: scenario.steps.length, message, expected, actual };
        if (select(entry) && (await this.session.goesOn()))
          await this.report(entry, { ...outcome, status: "failed", failure, wrong: breach });
      }
    }
  }
}
