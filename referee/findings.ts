import type { RequirementId } from "../specs/catalogue/ids.js";
import type { Finding } from "./result.js";
import type { Rules } from "./rules.js";

export interface Deviation<Id = RequirementId> extends Pick<Finding, "at" | "message" | "expected" | "actual"> {
  requirement: Id;
  /** Where it is an acknowledge bit that is wrong: whether an ACK was due. */
  ackDue?: boolean;
  /** Where it is a byte: a mask. */
  wrongBits?: number;
}

/** One finding for each requirement and side, however often it was broken. */
export class Findings {
  private readonly found = new Map<string, Finding>();

  constructor(
    private readonly rules: Rules,
    private readonly strict: boolean,
  ) {}

  add(by: Finding["by"], { ackDue: _, wrongBits: __, ...deviation }: Deviation<string>, occurrences = 1): void {
    const level = by === "host" ? "should" : this.rules.level(deviation.requirement);
    if (level === "open") return;
    const key = `${by} ${deviation.requirement}`;
    const earlier = this.found.get(key);
    if (earlier) earlier.occurrences += occurrences;
    else {
      const severity = level === "must" || this.strict ? "failure" : "warning";
      const sections = this.rules.sections(deviation.requirement);
      this.found.set(key, { by, severity, ...deviation, sections, occurrences });
    }
  }

  copy(): Findings {
    const copy = new Findings(this.rules, this.strict);
    for (const [key, finding] of this.found) copy.found.set(key, { ...finding });
    return copy;
  }

  list(): Finding[] {
    const rank = ({ severity, by }: Finding) => (severity === "failure" ? 0 : 2) + (by === "chip" ? 0 : 1);
    return [...this.found.values()].sort((a, b) => rank(a) - rank(b) || a.at - b.at);
  }
}
