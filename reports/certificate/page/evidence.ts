/** What one failed scenario showed. */
import { escapeMarkup } from "../../../formats/escape.js";
import { type CertifiedRun, type CertifiedScenario, rerunCommand } from "../../../jobs/certify/result.js";
import { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { waveform } from "../../html/waveform.js";
import { anchor } from "./links.js";
import { marginOf } from "./timings.js";

const render = template<object>("reports/certificate/page/evidence.hbs");

/** Over a longer time, such as a write cycle, the bytes would be the slivers. */
const LONGEST_CLOSE_UP_NS = 100_000;

export const markedTransaction = (line: string): Markup =>
  new Markup(escapeMarkup(line).replace(/\[.*?\]/, "<mark>$&</mark>"));

export function evidence(run: CertifiedRun, scenario: CertifiedScenario, open: boolean): Markup {
  const { trace, failure, status } = scenario;
  const label = status === "error" ? "broke here" : "fails here";
  return render({
    ...scenario,
    anchor: anchor(run, "failure", scenario.id),
    open,
    steps: stepList(scenario),
    compared:
      failure?.expected !== undefined && failure.actual !== undefined && compared(failure.expected, failure.actual),
    transaction: failure?.transaction && markedTransaction(failure.transaction),
    waveform: trace && trace.end > 0 && waveform(trace, { at: failure?.at, label, wrongBit: wrongBit(scenario) }),
    closeUp: closeUp(scenario),
    log: scenario.log.join("\n"),
    rerun: rerunCommand(run, scenario),
  });
}

/** How many clocks before the failure's time the wrong bit came. At byte level that time is the end of the byte. */
export function wrongBit({ trace, failure }: CertifiedScenario): number | undefined {
  const [, earlier, answer] = /([01x]*)\[(?:[01x]\](?=[01x]*b)|(ACK|NACK|x)\])/.exec(failure?.transaction ?? "") ?? [];
  if (earlier === undefined) return undefined;
  return trace?.drawn && !answer ? 8 - earlier.length : 0;
}

/** A delay that missed its limit is a sliver beside whole bytes, so it gets a second picture, to scale. */
function closeUp({ trace, failure, measurements }: CertifiedScenario): Markup | undefined {
  const [last, at] = [measurements.at(-1), failure?.at];
  if (!trace || trace.drawn || !last || at === undefined || marginOf(last) >= 0) return undefined;
  const reach = 2 * Math.max(last.limit, last.measured);
  if (reach > LONGEST_CLOSE_UP_NS) return undefined;
  const span = { from: Math.max(0, at - reach), to: Math.min(trace.end, at + reach / 2) };
  return waveform(trace, { at, span, toScale: true, label: `${last.symbol} fails here` });
}

export function stepList({ steps, failure, status }: CertifiedScenario): Markup {
  const ranTo = failure?.step ?? (status === "passed" || status === "observed" ? steps.length : -1);
  const tone = (i: number) => (i < ranTo ? "good" : i === ranTo ? "bad" : "none");
  const items = steps.map((step, i) => `<li class="${tone(i)}">${escapeMarkup(step)}</li>`);
  return new Markup(`<ol class="steps">${items.join("")}</ol>`);
}

/** Where both are lists of one length, such as bytes, the items that differ stand out. */
function compared(expected: string, actual: string) {
  const [left, right] = [expected.split(" "), actual.split(" ")];
  const marked = (words: string[], others: string[]) => {
    const differs = (i: number) => words.length > 1 && words.length === others.length && words[i] !== others[i];
    return new Markup(
      words.map((word, i) => (differs(i) ? `<u>${escapeMarkup(word)}</u>` : escapeMarkup(word))).join(" "),
    );
  };
  return { expected: marked(left, right), actual: marked(right, left) };
}
