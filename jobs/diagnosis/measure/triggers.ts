/**
 * Where no answer gives the emulator's replies, a pair of experiments can still show what sets it off: one goes wrong, and
 * the other differs in that alone and goes right. The twin then claims to know nothing from that point on.
 */
import { allOf, count } from "../../../formats/notation.js";
import { byteIn, wordsOf } from "../recording.js";
import { type Case, compare } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import type { Answer, Place } from "../twin/habits.js";

const WHERE: Record<Place, string> = {
  control: "inside the control byte",
  inside: "inside an address or data byte",
  "last-bit": "in the last bit of a byte",
  called: "straight after a control byte",
  addressed: "after the word address, for another write",
  written: "after a data byte",
  sending: "while it sends",
  "last-sent": "while it sends",
  answer: "in the clock of the host's NACK",
  nacked: "after a read",
  refused: "after another device's address",
};

/** Each of `starts` breaks into a command with a START, where the same one of `stops` does so with a STOP. */
export function* conditionTriggers(fit: Fit, starts: readonly Case[], stops: readonly Case[]): Generator<Answer> {
  const isRight = (one?: Case) => one !== undefined && !one.error && fit.compare(one).misses === 0;
  for (const [condition, own, others] of [
    ["START", starts, stops],
    ["STOP", stops, starts],
  ] as const) {
    const habitsAt = (places: Place[]) =>
      Object.fromEntries(places.map((place) => [`${condition} ${place}`, "unknown"]));
    const places = new Set<Place>();
    for (const one of own.filter((case_, place) => !case_.error && !isRight(case_) && isRight(others[place]))) {
      const losses = (Object.keys(WHERE) as Place[]).flatMap((place) => {
        const { misses, lost = -1 } = compare(fit.twin.with({ question: "trial", habits: habitsAt([place]) }), one);
        return misses === 0 && lost >= 0 ? { place, lost } : [];
      });
      // The experiment's own condition comes before those of the read that follows it.
      const [first] = losses.sort((a, b) => a.lost - b.lost);
      if (first) places.add(first.place);
    }
    if (places.size === 0) continue;
    const where = allOf([...new Set([...places].map((place) => WHERE[place]))]);
    yield {
      question: `${condition} unknown`,
      habits: habitsAt([...places]),
      says:
        condition === "START"
          ? `a START does not begin a new command when it comes ${where}`
          : `a STOP does not end the command when it comes ${where}`,
      breaks: [condition === "START" ? "start-restarts-command" : "stop-ends-command"],
    };
  }
}

/** `reads` are long, and begin at different addresses. */
export function* lengthTrigger(fit: Fit, reads: readonly Case[]): Generator<Answer> {
  const lengths = reads.map((one) => {
    const { miss = -1 } = fit.compare(one);
    const byte = wordsOf(one).find(({ is, from, to }) => is === "bits" && from <= miss && miss < to);
    return byte?.is === "bits" && byte.read ? byte.place - 1 : 0;
  });
  const [length] = lengths;
  if (!length || lengths.length < 2 || lengths.some((other) => other !== length)) return;
  const isSilent = (one: Case) =>
    wordsOf(one).every(
      (word) => word.is !== "bits" || !word.read || word.place <= length || byteIn(word.heard) === 0xff,
    );
  const after = `after ${count(length, "byte")}`;
  const says = reads.every(isSilent) ? `a read ends ${after}` : `a read goes wrong ${after}, wherever it begins`;
  yield { question: "longest", habits: { longest: length }, says, breaks: ["sequential-read"] };
}
