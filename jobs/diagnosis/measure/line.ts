/** How it treats SDA: when its bits come, and when it holds the line though it is not its turn. */
import { allOf } from "../../../formats/notation.js";
import { type Bits, type Word, wordsOf } from "../recording.js";
import type { Case } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import type { Answer, Phase } from "../twin/habits.js";

const PHASES: Record<Phase, [when: string, breaks: string]> = {
  new: ["until the first START", "idle-bus-released"],
  idle: ["after a STOP", "idle-bus-released"],
  control: ["while the host sends", "sda-changes-while-scl-low"],
  receive: ["while the host sends", "sda-changes-while-scl-low"],
  eighth: ["while the host sends", "sda-changes-while-scl-low"],
  answer: ["through the host's acknowledge", "nack-ends-read"],
  nacked: ["after the host's NACK", "nack-ends-read"],
  refused: ["after a byte that it does not take", "unaddressed-stays-silent"],
};

/** `plain` are the experiments with nothing unusual about them. */
export function* lineAnswers(fit: Fit, plain: readonly Case[]): Generator<Answer> {
  const understood = (one: Case) => fit.compare(one).misses === 0;
  const phasesIn = (cases: readonly Case[]) =>
    new Set(cases.filter(understood).flatMap((one) => fit.compare(one).strays));
  const seen = phasesIn(plain);
  const early = seen.has("eighth") && !seen.has("receive") && !seen.has("control") && seen.delete("eighth");
  const late = fit.twin.device.level === "pins" ? plain.filter(understood).slice(0, 2).flatMap(lateSlots) : [];
  const moves = [
    late.includes("bit") && "a bit of a read comes only as SCL rises",
    early
      ? "its acknowledge comes a clock early"
      : late.includes("acknowledge") && "its acknowledge comes only as SCL rises",
    !late.includes("bit") && seen.size === 0 && late.includes("release") && "it lets go of SDA only as SCL rises",
  ].filter((text) => typeof text === "string");
  if (moves.length > 0) {
    const habits = { late: true, ...(early && seen.size === 0 && { low: ["eighth" as const] }) };
    yield { question: "late", habits, says: moves.join(", and "), breaks: ["sda-changes-while-scl-low"] };
  }
  if (seen.size === 0) return;
  const phases = (Object.keys(PHASES) as Phase[]).filter((phase) => seen.has(phase));
  // A line that is low already cannot be told from an acknowledge.
  const { controls, foreignRead, foreignWrite } = fit.twin.habits;
  const seeming = fit.twin.answers.find(({ question }) => question === "controls");
  if (seeming && controls && seen.has("control") && foreignRead === "nothing" && foreignWrite === "nothing")
    yield { ...seeming, joins: ["low", "other devices' addresses therefore seem to be acknowledged"] };
  yield {
    question: "low",
    habits: { low: [...phases, ...phasesIn(fit.evidence)] },
    says: `it holds SDA low ${allOf([...new Set(phases.map((phase) => PHASES[phase][0]))])}`,
    instead: "leaves SDA released unless it acknowledges or sends",
    breaks: phases.map((phase) => PHASES[phase][1]),
  };
}

/** The kinds of clock in which SDA was not the same just before the rise of SCL as after it. */
function lateSlots(one: Case): string[] {
  const isBits = (word: Word): word is Word & Bits => word.is === "bits";
  return wordsOf(one)
    .filter(isBits)
    .flatMap(({ at, host, heard, read, place }) =>
      at.flatMap((index, clock) => {
        const rise = one.requests.findLastIndex((request, before) => before <= index && request.op === "bus");
        if (host[clock] === 0 || one.replies[rise - 1] === heard[clock]) return [];
        if (read && place > 0 ? clock < 8 : clock === 8) return clock < 8 ? "bit" : "acknowledge";
        return heard[clock] === 1 ? "release" : [];
      }),
    );
}
