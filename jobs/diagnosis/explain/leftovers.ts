/** The failures that the twin does not give. Each is tried again on the emulator, and shrunk. */
import { allowedOutcomes } from "../../../generators/parameters.js";
import type { Draft } from "../../certify/run.js";
import type { Lab } from "../measure/lab.js";
import { wordsOf } from "../recording.js";
import { isExact } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import { topicsOf } from "../twin/habits.js";
import { stirred } from "./blame.js";
import type { Failed } from "./failed.js";
import { notation } from "./notation.js";
import { caseOf, gently, needsOf, shrink, type Wrong } from "./shrink.js";
import { ERRATIC, isTiming, timingCause, UNREPEATED, unknownCause } from "./words.js";

/** How often one shrinking may ask the emulator, and all of them together. */
const TRIES = { one: 24, all: 300 };
const CONFIRMED = { confirmed: true, impact: "unusual-host" } as const;

/** Whether the emulator held SDA low at a START or a STOP, which then never reached the wire. */
const hidesCondition = (wrong: Wrong): boolean =>
  wordsOf(wrong).some(
    ({ is, from }) =>
      (is === "START" || is === "STOP") && from < wrong.index && wrong.replies[from - Number(is === "START")] === 0,
  );

export class Leftovers {
  readonly drafts = new Map<string, Draft>();
  private readonly needs = new Map<string, string[]>();
  private tries: number;

  constructor(
    private readonly lab: Lab,
    private readonly fit: Fit,
  ) {
    this.tries = lab.device.timeIsCostly ? TRIES.all / 4 : TRIES.all;
  }

  /** Whether there is a deviation that the twin lacks, and that may therefore be behind any wrong reply. */
  get hasUnknown(): boolean {
    return this.needs.size > 0;
  }

  /** What a new part holds is given to the twin, so it is no answer that a failure could be put down to. */
  delivered(one: Failed): string[] | undefined {
    const allowed = allowedOutcomes(this.lab.spec, "factory-contents");
    if (one.scenario.requirement !== "factory-contents" || allowed.includes("other") || !one.outcome.observed)
      return undefined;
    const holds = new Set(this.fit.twin.habits.holds?.subarray(1));
    if (holds.size === 1 && holds.has(0xff)) return undefined;
    const isZeroed = (holds.size === 1 && holds.has(0)) || one.outcome.observed?.outcome === "zeroed";
    const cause = `a new part holds ${isZeroed ? "00h" : "other bytes"}, where the datasheet says FFh`;
    return this.file("holds", one, { cause, ...CONFIRMED });
  }

  /** The deviations to put it down to. `alike` are the leftovers of its requirement. */
  async investigate(one: Failed, alike: readonly Failed[]): Promise<string[]> {
    const { fit, lab } = this;
    const { scenario, failure, wrong, outcome } = one;
    const { window } = one;
    const [from, to] = [window.from ?? 0, window.to ?? window.replies.length];
    const again = await lab.again(window.requests.slice(0, to));
    if (!again.error && window.replies.subarray(from, to).some((reply, at) => reply !== again.replies[from + at])) {
      const isRight =
        isExact(fit.compare({ ...window, ...again })) && !this.drafts.has("erratic") && failure.kind !== "disputed";
      return this.file(
        isRight ? "once" : "erratic",
        one,
        { cause: isRight ? UNREPEATED : ERRATIC },
        outcome.wrong && wrong,
      );
    }
    // Any chip would have given these replies, so the host was misled by what it saw before SCL rose.
    if (fit.twin.habits.late && isExact(fit.compare(window))) return ["late"];
    // No scenario can reach it as it is. What lies behind that shows when they run in its own way.
    if (fit.twin.habits.addressBytes !== undefined && !one.ownWay) return ["addressBytes"];
    if (isTiming(scenario.requirement) && (await this.isOfTiming(one)))
      return this.file(
        scenario.requirement,
        one,
        { cause: timingCause(alike.map((other) => other.failure)), ...CONFIRMED },
        wrong,
      );

    // Where it goes wrong without the spikes and the haste too, those are no part of it.
    const plain = isTiming(scenario.requirement) && { ...wrong, ...(await lab.query(gently(wrong))) };
    const long = plain && !plain.error && this.isWrong(plain) ? plain : wrong;
    const [tries, count] = [this.isWrong(long) ? Math.min(this.tries, TRIES.one) : 0, lab.count];
    const shortest = await shrink(lab, long, tries, this.isWrong);
    this.tries -= lab.count - count;
    const tangled = stirred(fit, shortest === wrong ? one.window : caseOf(shortest), one.ownWay);
    // What is only a warning is no excuse for a rule that the datasheet states.
    const levelOf = (wanted?: string) => lab.spec.requirements.find(({ id }) => id === wanted)?.level;
    const isWarning = (id: string) => levelOf(topicsOf(fit.twin.answers).get(id)?.[0]?.breaks?.[0]) === "should";
    if (tangled.some((id) => scenario.level === "should" || !isWarning(id))) return tangled;
    if (lab.device.level === "pins" && topicsOf(fit.twin.answers).has("low") && hidesCondition(shortest))
      return ["low"];
    const needs = needsOf(lab.spec, shortest);
    // What could not be shrunk may need less than it shows.
    const [id = `needs ${needs.join(", ")}`] =
      [...this.needs].find(([, less]) => tries <= 0 && less.every((need) => needs.includes(need))) ?? [];
    this.needs.set(id, this.needs.get(id) ?? needs);
    return this.file(id, one, { cause: unknownCause(failure) }, outcome.wrong && shortest);
  }

  private isWrong = (wrong: Wrong): boolean => !isExact(this.fit.compare(caseOf(wrong)));

  /** A time that was measured, or commands that work once the host slows down and leaves its spikes out. */
  private async isOfTiming({ failure, window, wrong }: Failed): Promise<boolean> {
    if (failure.kind === "time") return stirred(this.fit, window).length === 0;
    if (!failure.when || !this.isWrong(wrong)) return false;
    const gentle = await this.lab.query(gently(wrong));
    return !gentle.error && !this.isWrong({ ...gentle, index: wrong.index });
  }

  private file(id: string, { scenario }: Failed, draft: Partial<Draft> & { cause: string }, wrong?: Wrong): string[] {
    const transaction = wrong && notation(wrong, wrong, 8);
    const usual = { id, breaks: [scenario.requirement], confirmed: false, impact: "unknown", transaction } as const;
    if (!this.drafts.has(id)) this.drafts.set(id, { ...usual, breaks: [...usual.breaks], ...draft });
    return [id];
  }
}
