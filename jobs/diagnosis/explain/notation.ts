/** Traffic on one line, with the first wrong bit in brackets: `WP=1 S A0 ACK 10 ACK S A1 ACK 01[0]10101b NACK P`. */
import { hexDigits, roughDuration, volts } from "../../../formats/notation.js";
import { type Bits, byteIn, type Recording, type Word, wordsOf } from "../recording.js";

/** Of a long command, so many bytes are shown at each end. */
const SHOWN = 4;

/** `wrong` is the request whose reply was wrong. Of the commands before it, the last `most` are shown. */
export function notation(recording: Recording, wrong: { index: number; bit?: number }, most = Infinity): string {
  const all = wordsOf(recording);
  const end = all.findIndex(({ is, from }) => is === "START" && from > wrong.index);
  const words = all.slice(0, end < 0 ? undefined : end);
  const since = words.filter(({ is }) => is === "START").at(-Math.min(most, words.length) - 1)?.from ?? 0;
  const marked = words.findLast(({ is, from }) => is !== "spike" && from <= wrong.index);
  const levels = new Map<string, unknown>();
  const line: string[] = [];
  let [spike, pause, pulses] = ["", 0, 0];
  function say(text: string): void {
    if (pulses > 1) line.push(`(${pulses} VCLK pulses)`);
    if (pulses === 1) line.push(levels.get("vclk") === 1 ? "VCLK=1" : "VCLK=1 VCLK=0");
    if (pause > 0 && line.length > 0) line.push(`(${roughDuration(pause)})`);
    [pause, pulses] = [0, 0];
    if (text && (text !== "…" || line.at(-1) !== "…")) line.push(text);
  }
  words.forEach((word, place) => {
    const near = (other?: Word) => other?.is !== "bits" || other === marked;
    if (word.is === "spike") spike = `(spikes of ${word.ns} ns) `;
    else if (word.is === "set" && word.name === "vclk") {
      if (word.value === 1) pulses++;
      else if (pulses === 0) say("VCLK=0");
      levels.set(word.name, word.value);
    } else if (word.is === "set") {
      // A new part's pins are set low, which is no news.
      if ((levels.get(word.name) ?? (word.name === "vcc" || 0)) !== word.value) say(setting(word.name, word.value));
      levels.set(word.name, word.value);
    } else if (word.is === "load") return;
    else if (word.from < since) say("…");
    else if (word.is === "pause") pause += word.ns;
    else if (word.is !== "bits") say(word.is === "START" ? "S" : "P");
    else if (word === marked && word.at[0] === word.at[8] && word.read && word.place > 0 && wrong.bit === undefined)
      say(bits(word).replace(/^\w+/, "[$&]"));
    else if (word === marked && wrong.index < word.to) say(bits(word, wrongClock(word, wrong)));
    else say(word.place < SHOWN || words.slice(place + 1, place + SHOWN).some(near) ? bits(word) : "…");
    if (word === marked && (word.is !== "bits" || wrong.index >= word.to))
      say(`[SDA=${"01x"[recording.replies[wrong.index] ?? 2]}]`);
  });
  return spike + line.join(" ");
}

const setting = (name: string, value: number | "z") =>
  `${name.toUpperCase()}=${name === "vcc" ? volts(Number(value)) : value === "z" ? "open" : value}`;

/** At byte level all nine clocks are one request, and only `bit` tells them apart. */
const wrongClock = ({ at }: Bits, { index, bit = 8 }: { index: number; bit?: number }) =>
  at[0] === at[8] ? bit : at.findIndex((one) => one >= index);

function bits({ host, heard, read, place }: Bits, wrong = -1): string {
  const sends = read && place > 0;
  const shown = host.map((driven, clock) =>
    clock === wrong || sends === clock < 8 ? (heard[clock] as number) : driven,
  );
  const digits = shown.slice(0, 8).map((level, clock) => (clock === wrong ? `[${"01x"[level]}]` : "01x"[level]));
  const byte = /^[01]{8}$/.test(digits.join("")) ? hexDigits(byteIn(shown)) : `${digits.join("")}b`;
  const answer = ["ACK", "NACK", "x"][shown[8] ?? -1];
  if (wrong < 0 || wrong < host.length) return answer ? `${byte} ${wrong === 8 ? `[${answer}]` : answer}` : byte;
  return byte;
}
