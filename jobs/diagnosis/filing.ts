/** Files each deviation under a requirement, and says which failures it blocks. Shards are merged by this too. */
import type { Deviation, Draft, Impact, RequirementResult, ScenarioResult } from "../certify/run.js";

const IMPACTS: Impact[] = ["breaks-driver", "unknown", "hides-bug", "unusual-host"];

interface Unfiled {
  requirements: RequirementResult[];
  scenarios: ScenarioResult[];
  strict: boolean;
}

/** A failure that no diagnosis has seen is put down to its own requirement, as is one from an older version's shard. */
function blamedFor({ status, requirement, failure, blockedBy }: ScenarioResult): string[] {
  if (status === "error") return ["break"];
  return failure ? (failure.deviations ?? blockedBy ?? [requirement]) : [];
}

function undiagnosed(id: string, { status, failure }: ScenarioResult): Draft {
  const cause = `${status === "error" ? "it broke, and " : ""}the cause is not known. What was seen: ${failure?.message}`;
  return { id, breaks: [id], cause, confirmed: false, impact: "unknown" };
}

export function fileDeviations(
  run: Unfiled,
  given: readonly Draft[],
): { scenarios: ScenarioResult[]; deviations: Deviation[] } {
  const rules = new Map(run.requirements.map((one) => [one.id, one]));
  const decides = (id: string) => run.strict || rules.get(id)?.level !== "should";
  // The referee's scenarios are there only to show a deviation that no other shows.
  const shown = new Set<string>();
  const scenarios = run.scenarios.filter((one) => {
    const keys = blamedFor(one).map((id) => `${id} ${decides(one.requirement)}`);
    const adds = !one.refereed || keys.some((key) => !shown.has(key) && !shown.has(key.replace(/false$/, "true")));
    for (const key of keys) shown.add(key);
    return adds;
  });
  const failing = scenarios.filter(({ failure }) => failure);
  const drafts = new Map(given.toReversed().map((one) => [one.id, one]));
  for (const one of failing) for (const id of blamedFor(one)) drafts.set(id, drafts.get(id) ?? undiagnosed(id, one));
  const ownOf = (id: string) => failing.filter((one) => blamedFor(one).includes(id));

  const homes = new Map<string, string>();
  for (const { id, breaks, hidden } of drafts.values()) {
    const among = (some: ScenarioResult[]) => breaks.find((wanted) => some.some((one) => one.requirement === wanted));
    const unclaimed = breaks.find((wanted) => {
      const own = scenarios.filter(({ requirement }) => requirement === wanted);
      return own.length > 0 && own.every(({ status }) => status === "not-claimed");
    });
    // One that explains nothing may lie behind another, which spoilt its scenarios first.
    const home =
      among(failing.filter(({ status }) => status !== "error")) ??
      ownOf(id)[0]?.requirement ??
      (hidden ? breaks[0] : unclaimed);
    if (home) homes.set(id, home);
  }
  // A mere warning never excuses what decides the verdict.
  for (const one of failing.filter(({ requirement }) => decides(requirement))) {
    const ids = blamedFor(one);
    if (!ids.some((id) => decides(homes.get(id) as string))) homes.set(ids[0] as string, one.requirement);
  }

  const shows = (id: string, one: ScenarioResult) =>
    homes.get(id) === one.requirement &&
    (blamedFor(one).includes(id) || !ownOf(id).some(({ requirement }) => requirement === one.requirement));
  const filed = scenarios.map(({ blockedBy, ...one }): ScenarioResult => {
    if (!one.failure || one.status === "error") return one;
    const was = { ...one, blockedBy };
    if ([...homes.keys()].some((id) => shows(id, was))) return { ...one, status: "failed" };
    return { ...one, status: "blocked", blockedBy: [...new Set(blamedFor(was).map((id) => homes.get(id) as string))] };
  });
  const deviations = [...homes].map(([id, requirement]): Deviation => {
    const { breaks: _, hidden: __, instead, transaction, ...draft } = drafts.get(id) as Draft;
    const { level = "must", sections = [], text = "" } = rules.get(requirement) ?? {};
    const witness = failing.find((one) => shows(id, one));
    const explains = [...new Set(ownOf(id).map((one) => one.requirement))].filter((other) => other !== requirement);
    const expected = instead ? `The part ${instead}.` : text;
    return {
      ...draft,
      requirement,
      level,
      sections,
      expected,
      explains,
      witness: { scenario: witness?.id, transaction: transaction ?? witness?.failure?.transaction },
    };
  });
  const rank = ({ id, requirement, impact, witness }: Deviation) => [
    Number(id !== "break"),
    Number(!decides(requirement)),
    IMPACTS.indexOf(impact),
    failing.findIndex((one) => one.id === witness.scenario) >>> 0,
  ];
  const order = (a: Deviation, b: Deviation) =>
    rank(a).reduce((sign, value, place) => sign || value - (rank(b)[place] as number), 0) ||
    a.id.localeCompare(b.id, "en");
  return { scenarios: filed, deviations: deviations.sort(order) };
}
