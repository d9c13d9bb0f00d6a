import { escapeMarkup } from "../../formats/escape.js";
import { roughDuration } from "../../formats/notation.js";
import type { Trace } from "../../formats/trace.js";
import { layOut, type Span, spanAround, toScale } from "../waveform/axis.js";
import { CHARACTER, drawEvent, drawGaps, drawSignal, labels, text } from "../waveform/draw.js";
import { busEvents, clockAt } from "../waveform/labels.js";
import { Markup } from "./markup.js";

export interface WaveformOptions {
  /** The time to mark and to draw around, in nanoseconds. Without it, the end of the trace is drawn. */
  at?: number;
  /** What the mark says. */
  label?: string;
  /** Shade a wrong bit: that of the clock at `at` (0), or so many clocks before it. */
  wrongBit?: number;
  /** Draw this, rather than a few bytes around `at`. */
  span?: Span;
  /** Let time run evenly over `span`, to show a delay. */
  toScale?: boolean;
  /** The width to aim for, in pixels. What does not fit scrolls. */
  width?: number;
}

const [TOP, ROW] = [24, 28];

/** A `<figure>` of the lines with the bus decoded below them. */
export function waveform(trace: Trace, options: WaveformOptions = {}): Markup {
  const { at, label = "here", wrongBit, span, width = 980 } = options;
  const focus = at ?? span?.to ?? trace.end;
  const decoded = busEvents(trace);
  const shown = span ?? spanAround(trace, decoded, focus);
  const axis = options.toScale ? toScale(shown, width) : layOut(trace, shown, focus, width);
  const events = decoded.filter(({ from, to }) => (to > axis.from || from === axis.from) && from <= axis.to);
  const rowTop = (row: number) => TOP + row * ROW;
  const busTop = rowTop(trace.signals.length);
  const height = busTop + ROW;
  const parts = [
    ...trace.signals.map((signal, row) => drawSignal(signal, axis, rowTop(row))),
    ...events.map((event) => drawEvent(event, axis, TOP, busTop)),
    trace.drawn ? "" : drawGaps(axis, busTop - 1),
  ];
  const wrong = at === undefined || wrongBit === undefined ? undefined : clockAt(trace, at, wrongBit);
  if (wrong) {
    const [left, right] = [axis.x(Math.max(wrong.from, axis.from)), axis.x(Math.min(wrong.to, axis.to))];
    parts.push(`<path class="wrong" d="M${left} ${TOP - 4}H${right}V${height - 6}H${left}z"/>`);
  }
  if (at !== undefined) {
    const [x, words] = [axis.x(wrong && trace.drawn ? wrong.rise : at), `${label} ▼`];
    const reach = ((words.length - 1) * CHARACTER) / 2;
    const pointer =
      x > 2 * reach + 4 ? text(x - reach, 14, words, "pointer") : text(x + reach, 14, `▼ ${label}`, "pointer");
    parts.push(`<path class="cursor" d="M${x} ${TOP - 6}V${busTop - 2}"/>`, pointer);
  }
  const names = [...trace.signals.map(({ name }) => name), "bus"];
  const namesWidth = Math.ceil(Math.max(...names.map((name) => name.length)) * CHARACTER) + 18;
  const spoken = events.filter(({ kind }) => kind !== "pulse").map((event) => labels(event)[0]);
  const scale = options.toScale ? ", to scale" : "; idle times are cut and spikes widened";
  const caption = trace.drawn
    ? "Drawn from the bytes exchanged, so not to any time scale."
    : `${roughDuration(axis.to - axis.from)} from ${roughDuration(axis.from)}${scale}.`;
  return new Markup(
    `<figure><div class="waveform"><svg class="names" width="${namesWidth}" height="${height}" aria-hidden="true">` +
      names.map((name, row) => text(namesWidth - 8, rowTop(row) + 13, name)).join("") +
      `</svg><div class="scroll"><svg width="${Math.max(axis.width, 240)}" height="${height}" role="img" ` +
      `aria-label="${escapeMarkup(`Waveform: ${spoken.join(", ") || "no transfer"}`)}">${parts.join("")}</svg></div></div>` +
      `<figcaption>${caption} S start, Sr repeated start, P stop, A acknowledge, N none.${wrong ? " The wrong bit is shaded." : ""}</figcaption></figure>`,
  );
}
