import type { Trace } from "../../../formats/trace.js";
import type { Witness } from "../../../jobs/diff/result.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { waveform } from "../../html/waveform.js";
import type { Direction } from "../answers.js";
import * as say from "../phrases.js";

const section = template<object>("reports/diff/html/substitution.hbs");

export function substitutionSection(direction: Direction): Markup {
  const { chip, heldTo } = direction;
  const witnesses = direction.witnesses.map((witness, place) => {
    const { traces, failure } = witness;
    const { about, answers } = say.partingOf(witness);
    return {
      ...witness,
      about,
      open: place === 0,
      tone: witness.level === "should" ? "warn" : "bad",
      given: say.givenText(witness),
      steps: say.witnessSteps(witness).map((text, step) => ({ text, parts: step === failure.step })),
      chips: [traces?.heldTo, traces?.chip].map((trace, side) => ({
        name: side === 0 ? heldTo : chip,
        answer: answers[side],
        waveform: trace && draw(trace, witness),
      })),
    };
  });
  return section({ ...direction, witnesses });
}

/** Chips that differ in an output delay look alike at the scale of whole bytes. */
const DELAYS = ["output-valid-time", "output-hold-time", "vclk-output-valid-time", "mode-transition-time"];
const [BEFORE_NS, AFTER_NS] = [5000, 2000];

function draw(trace: Trace, { failure, requirement }: Witness): Markup {
  const at = Math.min(failure.at ?? trace.end, trace.end);
  if (!DELAYS.includes(requirement)) return waveform(trace, { at, label: "checked" });
  const span = { from: Math.max(0, at - BEFORE_NS), to: Math.min(trace.end, at + AFTER_NS) };
  return waveform(trace, { at, label: "checked", span, toScale: true });
}
