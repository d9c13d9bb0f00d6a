/** Cuts traffic down to the commands that a wrong reply needs, and says what is unusual about those. */
import type { Request } from "../../../model/device.js";
import { selectPins } from "../../../specs/addressing.js";
import { ownAddresses, restingLevels } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import type { Lab } from "../measure/lab.js";
import { byteIn, type Recording, wordsOf } from "../recording.js";
import type { Case } from "../twin/compare.js";

/** A recording, and the reply in it that is in question. */
export interface Wrong extends Recording {
  index: number;
  /** Which of its nine clocks, where a request is a whole byte. */
  bit?: number;
}

/** How often the emulator is asked, to shorten what is understood already. */
export const WITNESS_TRIES = 10;
/** The requests of four bytes of the stream, since one bit of it would fit any fault. */
const STREAMED = 144;
const GAP: Request = { op: "wait", ns: 10_000 };

/** The wrong reply, with the rest of its byte. */
export function caseOf(wrong: Wrong, more: number[] = []): Case {
  const { requests, replies, index } = wrong;
  const byte = wordsOf(wrong).find((word) => word.is === "bits" && word.from <= index && index < word.to);
  const streams = requests.slice(index, index + 3).some((one) => one.op === "set" && one.name === "vclk");
  // The clock of a START or a STOP that cuts the byte short shows a bit too.
  const end = byte?.is === "bits" && byte.at.length < 9 ? byte.to + 4 : (byte?.to ?? index + (streams ? STREAMED : 1));
  return {
    requests,
    replies,
    wrong: [index, ...more],
    from: Math.min(index, ...more),
    to: Math.min(end, replies.length),
  };
}

/** Drops whole commands, and what lies between them, for as long as `holds` agrees. It asks at most `tries` times. */
export async function shrink(lab: Lab, long: Wrong, tries: number, holds: (one: Wrong) => boolean): Promise<Wrong> {
  const words = wordsOf(long);
  const edges = words.flatMap(({ is, from, to }) => (is === "START" ? from : is === "STOP" ? to : []));
  const cuts = [...new Set(edges.filter((at) => at <= long.index))];
  const starts = new Set(words.flatMap(({ is, from }) => (is === "START" ? from : [])));
  const last = cuts.findLast((at) => starts.has(at)) ?? 0;
  const end = words.find(({ is, from }) => is === "STOP" && from >= long.index)?.to ?? 0;
  const tail = long.requests.slice(last, end - long.index < 100 && end ? end : caseOf(long).to);
  const spans = cuts.filter((at) => at < last).map((from, place) => ({ from, to: cuts[place + 1] as number }));
  let [best, kept, left] = [long, spans, tries];
  for (let length = spans.length; length > 0; length = length > 4 ? length >> 1 : length - 1) {
    for (let at = 0; at < kept.length && left > 0; ) {
      const fewer = kept.toSpliced(at, length);
      const middle = fewer.flatMap(({ from, to }) => [...long.requests.slice(from, to), GAP]);
      const head = [...long.requests.slice(0, spans[0]?.from), ...middle];
      const shorter = {
        ...(await lab.query([...head, ...tail])),
        index: head.length + long.index - last,
        bit: long.bit,
      };
      left--;
      // Another wrong reply may be another matter, or none.
      const isSame = long.replies
        .subarray(long.index, caseOf(long).to)
        .every((reply, place) => reply === shorter.replies[shorter.index + place]);
      if (!shorter.error && holds(shorter) && isSame) [best, kept] = [shorter, fewer];
      else at += length > 4 ? length : 1;
    }
  }
  return best;
}

/** The same edges, without spikes and with time to spare. */
export function gently({ requests, replies }: Recording): Request[] {
  const spikes = wordsOf({ requests, replies }).flatMap(({ is, from }) => (is === "spike" ? [from, from + 1] : []));
  const noise = new Set(spikes);
  return requests.map((request, at) =>
    noise.has(at) ? GAP : "ns" in request && request.ns < 5000 ? { ...request, ns: 5000 } : request,
  );
}

/** Two failures that need the same things are taken for one. */
export function needsOf(spec: Spec, wrong: Wrong): string[] {
  const [own, rests] = [ownAddresses(spec), restingLevels(spec)];
  const words = wordsOf(wrong).filter(({ from }) => from <= wrong.index);
  const needs = words.flatMap((word, place) => {
    if (word.is === "set")
      return word.value === rests[word.name] || (word.name === "vcc" && word.value)
        ? []
        : selectPins(spec).includes(word.name)
          ? "a select pin"
          : word.name;
    if (word.is === "pause") return word.ns > 2e7 ? "a long wait" : [];
    if (word.is !== "bits") return word.is === "spike" ? "spikes" : [];
    const next = words[place + 1]?.is;
    if (word.at.length < 9 && next) return "a byte cut short";
    if (word.place === 0) return own.includes(byteIn(word.host) >> 1) ? [] : "another address";
    return !word.read && word.place > spec.memory.addressBytes && next === "START" ? "data with no STOP" : [];
  });
  return [...new Set(needs)].sort();
}
