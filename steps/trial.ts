/** One scenario on one new part, from its first step to its outcome. */
import { Bench } from "./bench/bench.js";
import { drawTrace } from "./bench/trace.js";
import { conditionsOf } from "./conditions.js";
import { Mismatch, NotClaimed } from "./errors.js";
import { type Step, withInner } from "./language/step.js";
import type { Failure, Outcome } from "./outcome.js";
import type { Session } from "./session.js";
import { perform } from "./vocabulary.js";

/** Of a scenario that passes, more requests than this are not worth their memory. */
const LONGEST_RECORDED = 60_000;

export class Trial {
  private readonly bench: Bench;
  private step = 0;
  private ending: unknown;

  constructor(
    private readonly session: Session,
    private readonly id: string,
    script: readonly Step[],
  ) {
    this.bench = new Bench(session.spec, session.device, session.survey, script);
    const { referee, later } = session.options;
    const asks = withInner(script).some((step) => step.do === "refereeAllows" || step.do === "noBreach");
    this.bench.referee = referee && later && !asks ? later(id) : referee;
    this.bench.batched = session.options.batched ?? false;
  }

  /** Like the steps, it throws whatever ends the scenario, and remembers it. */
  async begin(needs: readonly string[]): Promise<void> {
    try {
      this.bench.need(...needs);
      if (this.session.options.before) await this.session.options.before(this.id);
      await this.session.device.renew();
      if (this.session.device.timeIsCostly) this.bench.pace = await this.session.survey.pace();
    } catch (error) {
      this.end(error);
    }
  }

  /** The scenario's next step, unless one is given. */
  async run(step = this.bench.script[this.step] as Step): Promise<void> {
    try {
      await perform(this.bench, step);
      this.step++;
    } catch (error) {
      this.end(error);
    }
  }

  /** Nothing for a scenario that the session does not count. */
  finish(): Outcome | undefined {
    return this.session.note(this.outcome());
  }

  private outcome(): Outcome {
    const { bench, ending, id, session } = this;
    const outcome: Outcome = { id, status: "passed", measurements: bench.measurements, log: session.device.takeLog() };
    if (ending instanceof NotClaimed) return { ...outcome, status: "not-claimed", missing: ending.missing };
    if (bench.observed !== undefined) outcome.observed = { outcome: bench.observed };
    const { traces, image, batched, records } = session.options;
    const breaches = batched || ending === undefined ? bench.breaches() : [];
    if (breaches.length > 0) outcome.breaches = breaches;
    const marked = ending instanceof Mismatch ? ending.evidence.index : undefined;
    const drawn =
      traces === "all" || (ending !== undefined && traces !== "none")
        ? drawTrace(bench, marked, image, traces === "all")
        : undefined;
    if (drawn) outcome.trace = drawn.trace;
    const { requests, answered } = bench.wire;
    const end = Math.min(answered, (marked ?? Infinity) + LONGEST_RECORDED);
    if (records && (ending instanceof Mismatch || breaches.length > 0 || answered < LONGEST_RECORDED))
      outcome.recording = {
        requests: end < answered ? requests.slice(0, end) : requests,
        replies: bench.wire.allReplies().slice(0, end),
      };
    if (marked !== undefined) outcome.wrong = { index: marked, bit: (ending as Mismatch).evidence.bit };
    if (ending === undefined) return outcome;
    const status = ending instanceof Mismatch ? "failed" : "error";
    return { ...outcome, status, failure: { ...this.failure(), at: drawn?.at ?? drawn?.trace.end } };
  }

  private failure(): Failure {
    const { ending, step, bench } = this;
    if (!(ending instanceof Mismatch))
      return { step, message: ending instanceof Error ? ending.message : String(ending) };
    const { expected, actual, kind, seen, index, later = [] } = ending.evidence;
    const wrongAt = index === undefined ? undefined : [index, ...later].map((at) => at - bench.window.from);
    const when = conditionsOf(bench.script.slice(0, step), bench.spec.memory);
    return { step, message: ending.message, expected, actual, wrongAt, kind, seen, when };
  }

  private end(error: unknown): never {
    this.ending = error;
    throw error;
  }
}
