/** What a reader has to know in order to trust a verdict, or to see why there is none. */

import { quoted } from "../../formats/capture/capture.js";
import type { Gap } from "../../formats/capture/gaps.js";
import { hex, timestamp } from "../../formats/notation.js";
import type { PinValue } from "../../model/device.js";
import type { Watched } from "../../referee/watch.js";
import { ownAddresses } from "../../specs/lookup.js";
import type { PinLevel, Spec } from "../../specs/spec.js";
import type { Finding, PinSource } from "./result.js";

const MOST_ADDRESSES = 8;
const MOST_GAPS = 4;

function addressList(addresses: Iterable<number>): string {
  const all = [...addresses].sort((a, b) => a - b).map(hex);
  return all.slice(0, MOST_ADDRESSES).join(", ") + (all.length > MOST_ADDRESSES ? " and more" : "");
}

function gapList(gaps: Gap[]): string {
  const places = gaps.slice(0, MOST_GAPS).map(({ from, to }) => `from ${timestamp(from)} to ${timestamp(to)}`);
  const more = gaps.length > MOST_GAPS ? `, and ${gaps.length - MOST_GAPS} more` : "";
  return `${gaps.length > 1 ? `${gaps.length} gaps,` : "a gap"} ${places.join(", ")}${more}`;
}

/** A spare probe on an analyser's input A2 looks just like the chip's pin A2. */
function recordedSelects(spec: Spec, pins: PinSource[]): string {
  const selects = pins.filter(
    ({ pin, source }) => source === "recorded" && spec.address.bits.includes(pin.toLowerCase()),
  );
  const taken = selects.map(({ pin, value }) => `channel ${quoted(value)} was taken for the select pin ${pin}`);
  const ties = selects.map(({ pin }) => `--tie ${pin}=LEVEL`).join(" ");
  return ties && `${taken.join(", ")}; if that is wrong, use ${ties}`;
}

export function noTraffic(spec: Spec, levels: Map<string, PinValue>, pins: PinSource[], watched: Watched): string {
  const { transfers, spikes, gaps } = watched;
  const selects = recordedSelects(spec, pins);
  const own = selects
    ? "the address that its pins select"
    : addressList(ownAddresses(spec, Object.fromEntries(levels) as Record<string, PinLevel>));
  const { transactions, otherTransactions } = transfers.totals;
  const others =
    transfers.answered.size > 0 ? `; the devices that answer are at ${addressList(transfers.answered.keys())}` : "";
  const doubt = selects && `; ${selects}`;
  if (transactions > 0) return `nothing to judge: no chip ever answers at ${own}${others}${doubt}`;
  if (otherTransactions > 0)
    return `no traffic for ${spec.id}, which answers at ${own}${others || "; no device answers"}${doubt}`;
  if (gaps.length > 0)
    return `no traffic for ${spec.id}: the recording has ${gapList(gaps)}, and no whole byte outside`;
  const cause =
    spikes > 8
      ? `${spikes} pulses are short enough to be spikes; is the time scale right?`
      : "are SCL and SDA the right way round, and sampled fast enough?";
  return `no traffic for ${spec.id}: the capture holds no whole byte on the bus${spec.stream ? " or in a stream" : ""}; ${cause}`;
}

export function notesOn(spec: Spec, pins: PinSource[], findings: Finding[], watched: Watched): string[] {
  const { transfers, writeCycles, hostTiming, spikes, unresolved, gaps } = watched;
  const settings = (source: string, among: string[] = []) =>
    pins
      .filter((each) => each.source === source && among.includes(each.pin.toLowerCase()))
      .map(({ pin, value }) => `${pin}=${value}`)
      .join(", ");
  const [selects, protection] = [settings("inferred", spec.address.bits), settings("assumed", spec.writeProtect?.pins)];
  const faulted = findings.some(({ by }) => by === "chip");
  const strangers = [...transfers.answered].filter(([, own]) => !own).map(([address]) => address);
  const wrote = writeCycles !== undefined || findings.some(({ requirement }) => requirement === "data-acknowledged");
  const taken = recordedSelects(spec, pins);
  return [
    gaps.length > 0 &&
      `The recording has ${gapList(gaps)}. After a gap, the chip's state and contents are unknown again.`,
    (selects.includes("=1") || (selects && strangers.length > 0)) &&
      `Not recorded, and taken from the address that answers: ${selects}. Use --tie to choose another.`,
    protection &&
      wrote &&
      faulted &&
      `Not recorded, and taken to allow writes: ${protection}. Use --tie if the board differs.`,
    strangers.length > 0 && `Other devices answer at ${addressList(strangers)}${taken && `. The ${taken}`}.`,
    faulted &&
      hostTiming.some(({ status }) => status === "broken") &&
      "The host breaks the AC table, outside which a chip may do anything. Mend that before blaming the chip.",
    Boolean(writeCycles?.refusals) &&
      "A refused control byte is a poll, or a command that the host gave up. Only what follows it can tell them apart.",
    spikes > 0 && `Pulses passed over as spikes: ${spikes}.`,
    unresolved > 0 &&
      `Bytes with an unresolved bit (x): ${unresolved}. One is a finding only where its value was known.`,
  ].filter((note): note is string => Boolean(note));
}
