/** The words for whether one part can stand in for the other. */
import { citations, count, degrees, hertz, spanText, volts } from "../../formats/notation.js";
import type { Board, Concern, Diff, Fit, Substitution } from "../../jobs/diff/result.js";
import type { Tone } from "../html/marks.js";
import { namesOf } from "./phrases.js";

export interface Point {
  tone: Tone;
  text: string;
  places: string;
}

export interface Direction extends Substitution {
  /** Its place in `substitutions`. */
  index: number;
  answer: string;
  tone: Tone;
  /** What the datasheets state, and apart from it what one leaves unsaid. */
  stated: Point[];
  silent: Point[];
  /** Absent where the answer is no. */
  proviso?: string;
  /** What running the models showed. */
  trial: string;
}

const TONES: Record<Fit["answer"], Tone> = { yes: "good", provided: "warn", unknown: "warn", no: "bad" };
const POINT_TONES: Record<Concern["kind"], Tone> = { conflict: "bad", limit: "warn", caution: "warn", silence: "none" };

export const SILENT = "Not promised, because its datasheet is silent or unclear:";

/** The second part in the first one's place, then the reverse. A board is the first part's, so it has no reverse. */
export function directionsOf(diff: Diff): Direction[] {
  const names = namesOf(diff);
  const directions = diff.substitutions.map((substitution, index): Direction => {
    const [chip, heldTo] = index === 0 ? names : [names[1], names[0]];
    const { fit, conditions } = substitution;
    const points = (silent: boolean) =>
      fit.concerns
        .filter(({ kind }) => (kind === "silence") === silent)
        .map(({ kind, text, places: cited }) => {
          const [own, other] = [cited.chip, cited.heldTo].map((refs) => citations(refs.slice(0, 2)));
          const places =
            own && other ? `${own} against ${other}` : own || (other ? `${other} of ${heldTo}` : "no place cited");
          return { tone: POINT_TONES[kind], text, places };
        });
    const named = { ...substitution, chip, heldTo };
    return {
      ...named,
      index,
      tone: TONES[fit.answer],
      answer: answerOf(named, diff.board !== undefined),
      stated: points(false),
      silent: points(true),
      proviso: fit.answer === "no" ? undefined : `Conditions: ${conditions.join("; ")}.`,
      trial: trialOf(named),
    };
  });
  return directions.reverse().slice(0, diff.board ? 1 : 2);
}

function answerOf({ chip, heldTo, fit: { answer, holds, concerns } }: Substitution, onBoard: boolean): string {
  const verb = { yes: "can", provided: "can", unknown: "may", no: "cannot" }[answer];
  const claim = `${chip} ${verb} stand in for ${heldTo}${onBoard ? " on this board" : ""}${holds ? ` only ${holds}` : ""}`;
  if (answer === "no") return claim;
  const tally = (wanted: Concern["kind"]) => concerns.filter(({ kind }) => kind === wanted).length;
  const reservations = [
    ...(answer === "unknown" && !holds ? ["no stated conflict"] : []),
    ...(tally("caution") > 0 ? [count(tally("caution"), "caution")] : []),
    ...(tally("silence") > 0 ? [`${count(tally("silence"), "point")} not promised`] : []),
  ];
  return reservations.length > 0 ? `${claim} (${reservations.join(", ")})` : claim;
}

function trialOf({ chip, heldTo, tried, failed }: Substitution): string {
  const outcome = failed === 0 ? "none failed" : failed === tried ? "all failed" : `${failed} failed`;
  return `${tried} software models of ${chip} ran the scenarios of ${heldTo}, and ${outcome}.`;
}

export const boardText = ({ vcc, clock, temperature, ties }: Board): string =>
  [
    vcc && spanText(vcc, volts),
    clock && hertz(clock),
    temperature && spanText(temperature, degrees),
    ...Object.entries(ties).map(
      ([pin, level]) => `${pin.toUpperCase()} ${level === "open" ? level : `tied to ${level}`}`,
    ),
  ]
    .filter(Boolean)
    .join(", ");
