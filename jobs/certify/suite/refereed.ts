/** What the referee found, as scenarios that fail in the ordinary way: by a last step that asks the referee. */
import type { Scenario } from "../../../generators/scenario.js";
import type { Breach } from "../../../model/traffic.js";
import type { Requirement } from "../../../specs/spec.js";
import { runScript } from "../../../steps/direct.js";
import { Then } from "../../../steps/language/step.js";
import type { Outcome } from "../../../steps/outcome.js";
import type { Session } from "../../../steps/session.js";

export const ALLOWS_ALL = Then.refereeAllows();

/** Where to look for a deviation that would give such an answer to everyday commands. */
const TOPICS: Record<Breach["kind"], string[]> = {
  data: [
    "reads",
    "writes",
    "write-cycle",
    "transmit-only",
    "modes",
    "protection",
    "fuse",
    "power",
    "bus",
    "addressing",
  ],
  "no-ack": ["addressing", "bus", "write-cycle", "modes", "protection"],
  ack: ["addressing", "bus", "write-cycle", "modes", "protection"],
  held: ["addressing", "bus", "transmit-only", "modes"],
  edge: ["bus", "transmit-only", "modes"],
};

export class Refereed {
  readonly scenarios: Scenario[] = [];
  /** The requirements that have an entry, or whose breach has been put down to another. */
  private readonly reported = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly suite: readonly Scenario[],
    readonly outcomes: Map<string, Outcome>,
  ) {}

  isNews = ({ requirement }: Pick<Breach, "requirement">): boolean =>
    !this.reported.has(requirement) &&
    !this.suite.some((one) => one.requirement === requirement && this.outcomes.get(one.id)?.failure);

  /** The requirements whose unknown deviation would account for a breach that needs nothing out of the ordinary. */
  related({ kind }: Breach): string[] {
    return [
      ...new Set(this.suite.flatMap(({ topic, requirement }) => (TOPICS[kind].includes(topic) ? requirement : []))),
    ];
  }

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
    this.outcomes.set(entry.id, again?.failure ? again : { ...first, id: entry.id });
  }

  /** The breaches in the traffic of scenarios that passed their own checks. */
  async reviewSuite(select: (scenario: Scenario) => boolean): Promise<void> {
    for (const scenario of this.suite) {
      const outcome = this.outcomes.get(scenario.id);
      const breaches = outcome?.breaches ?? [];
      for (const breach of breaches) {
        // What follows from a point that the datasheet only implies is no worse than a miss of that point.
        const broken = scenario.level === "should" ? scenario.requirement : breach.requirement;
        if (!outcome || !this.isNews(breach) || !this.isNews({ requirement: broken })) continue;
        const origin = { ...scenario, id: `${scenario.id}.${broken}`, reliesOn: this.related(breach) };
        const entry = this.entry(origin, breaches, breach, broken);
        const { message, expected, actual } = breach;
        const failure = { step: scenario.steps.length, message, expected, actual };
        if (select(entry) && (await this.session.goesOn()))
          await this.report(entry, { ...outcome, status: "failed", failure });
      }
    }
  }
}
