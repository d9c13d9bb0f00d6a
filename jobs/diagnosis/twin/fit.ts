/** Finds the answers with which the twin gives the emulator's replies, and says which of them the evidence confirms. */
import { type Case, type Comparison, compare, courseOf, isExact, looksIn, replyIn } from "./compare.js";
import type { Answer } from "./habits.js";
import type { Twin } from "./twin.js";

/** One habit can hide another until it is known. */
const ROUNDS = 3;

/** A case that is right in full counts for more than many that are nearly right. */
const costOf = ({ misses, strays }: Comparison) => (misses && 16 + Math.min(misses, 16)) + Math.min(strays.length, 1);

type Candidate = readonly [Answer, Twin];

export class Fit {
  /** For an answer, those that did just as well. */
  private readonly rivals = new Map<Answer, Answer[]>();
  private readonly known = new WeakMap<Twin, Map<Case, Comparison>>();

  /** `evidence` is all that the emulator has been seen to do. */
  constructor(
    public twin: Twin,
    readonly evidence: Case[],
    private readonly experiments = [...evidence],
  ) {}

  compare(one: Case, twin = this.twin): Comparison {
    const known = this.known.get(twin) ?? this.known.set(twin, new Map()).get(twin);
    if (!known?.has(one)) known?.set(one, compare(twin, one));
    return known?.get(one) as Comparison;
  }

  /** Takes each case that the twin gets wrong, and the answer that helps most with it and with all the rest. */
  improve(cases: readonly Case[], answersFor: (twin: Twin) => Answer[]): void {
    let tried: { from: Twin; all: Candidate[] } | undefined;
    const helping = (one: Case, miss: number) => {
      if (tried?.from !== this.twin) tried = { from: this.twin, all: this.candidates(answersFor(this.twin)) };
      return tried.all.filter(([, twin]) => compare(twin, one, miss + 1).misses === 0);
    };
    const hopeless = new Map<Case, number>();
    for (let [round, before] = [0, this.twin]; round === 0 || (round < ROUNDS && before !== this.twin); round++) {
      before = this.twin;
      for (const one of cases) {
        for (let { miss } = this.compare(one); miss !== undefined; { miss } = this.compare(one)) {
          // One try after the first round is enough for a case that no new answer has changed.
          if ((round > 1 && hopeless.get(one) === miss) || !this.adoptBest(helping(one, miss))) break;
        }
        hopeless.set(one, this.compare(one).miss ?? -1);
      }
      this.prune();
    }
  }

  /** An answer that was taken early can stand in the way of a better one, so each is held back once. */
  reconsider(answersFor: (twin: Twin) => Answer[]): void {
    for (const answer of this.twin.answers.filter(({ says }) => says)) {
      const [before, without] = [this.twin, this.twin.without((one) => one === answer)];
      const wrong = this.experiments.filter((one) => this.compare(one).misses > 0 && this.parts(one, without));
      if (wrong.length < 2) continue;
      this.twin = without;
      this.improve(wrong.slice(0, 3), (twin) => answersFor(twin).filter(({ says }) => says !== answer.says));
      if (this.cost(this.twin) >= this.cost(before)) this.twin = before;
    }
  }

  /** Adopts an answer with which the twin gets this case right, and nothing wrong that it had right. */
  settle(one: Case, answers: Answer[]): Answer | undefined {
    const spoils = (twin: Twin) =>
      this.evidence.some((other) => isExact(this.compare(other)) && !isExact(this.compare(other, twin)));
    const fitting = this.candidates(answers).filter(([, twin]) => isExact(this.compare(one, twin)) && !spoils(twin));
    return this.adoptBest(fitting) ? this.twin.answers.at(-1) : undefined;
  }

  /** The cases that the twin gets right with these answers, and would not without them. */
  support(answers: readonly Answer[], twin = this.twin): Case[] {
    const without = twin.without((one) => answers.includes(one));
    const needs = (one: Case) =>
      this.compare(one, twin).misses === 0 && costOf(this.compare(one, without)) > costOf(this.compare(one, twin));
    return this.experiments.filter(needs);
  }

  /** Whether the twin gets an experiment wrong only because of this answer, or too many of those that it bears on. */
  refutes(answer: Answer): boolean {
    const without = this.twin.without((one) => one === answer);
    const wrong = this.experiments.filter((one) => this.compare(one).misses > 0);
    if (wrong.some((one) => this.compare(one, without).misses === 0)) return true;
    const bears = (one: Case) => {
      const [mine, theirs, looks] = [courseOf(this.twin, one), courseOf(without, one), looksIn(one.requests)];
      return mine.some((_, index) => looks[index] === 1 && replyIn(mine, index) !== replyIn(theirs, index));
    };
    return wrong.filter(bears).length > this.support([answer]).length;
  }

  /** What else it may as well be: answers in other words that the evidence does not tell from this one. */
  rivalsOf(answer: Answer): Answer[] {
    if (!this.rivals.get(answer)?.some(({ says }) => says !== answer.says)) return [];
    const [without, total] = [this.twin.without((one) => one === answer), this.cost(this.twin)];
    const asGood = (rival: Answer) => rival.says !== answer.says && this.cost(without.with(rival), total) <= total;
    return this.rivals.get(answer)?.filter(asGood) ?? [];
  }

  /** Whether another twin takes another course than this one, in its replies or in its count of the clocks. */
  parts(one: Case, other: Twin, twin = this.twin): boolean {
    const [mine, theirs, looks] = [courseOf(twin, one), courseOf(other, one), looksIn(one.requests)];
    // Just before the end, it may be what the host saw before SCL rose that led it on.
    return mine.some((step, index) => step !== theirs[index] && (looks[index] === 1 || index >= mine.length - 6));
  }

  /** An answer stays only if some case is right in full with it, and not without it. */
  prune(mayGo = ({ given }: Answer) => !given, needsSupport = true): void {
    for (const answer of this.twin.answers.filter(mayGo).reverse()) {
      const without = this.twin.without((one) => one === answer);
      const total = this.cost(this.twin);
      if ((needsSupport && this.support([answer]).length === 0) || this.cost(without, total) <= total)
        this.twin = without;
    }
  }

  private candidates(answers: readonly Answer[]): Candidate[] {
    return answers.map((answer) => [answer, this.twin.with(answer)]);
  }

  private adoptBest(candidates: Candidate[]): boolean {
    const now = candidates.length > 0 ? this.cost(this.twin) : 0;
    let least = now;
    const costs = candidates.map(([, twin]) => {
      const cost = this.cost(twin, least);
      least = Math.min(least, cost);
      return cost;
    });
    const [best, ...others] = candidates
      .filter((_, place) => costs[place] === least)
      .sort(([a], [b]) => Number(a.says !== undefined) - Number(b.says !== undefined));
    if (!best || least >= now) return false;
    this.rivals.set(
      best[0],
      others.map(([answer]) => answer),
    );
    this.twin = best[1];
    return true;
  }

  /** It stops counting once it is past `most`. */
  private cost(twin: Twin, most = Infinity): number {
    let sum = 0;
    for (const one of this.evidence) if (sum <= most) sum += costOf(this.compare(one, twin));
    return sum;
  }
}
