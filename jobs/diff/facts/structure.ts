/** The facts that shape the chip: memory, address, modes and the fuse. */

import { hex, hexBytes } from "../../../formats/notation.js";
import { isCarried, patternText, selectPins } from "../../../specs/addressing.js";
import { initialMode, modesOf } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { MODE_NAMES, type Mode } from "../../../specs/vocabulary.js";
import { transitionPath } from "../result.js";
import { type Fact, singleValue } from "./fact.js";

export function structureFacts(spec: Spec): Fact[] {
  const { memory, stream, writeProtect } = spec;
  const facts = [
    singleValue("memory.size", "Memory size", `${memory.size} bytes`, memory.refs.size),
    singleValue(
      "memory.pageSize",
      "Page size",
      memory.unbuffered ? "none: each byte is stored as it arrives" : `${memory.pageSize} bytes`,
      memory.refs.pageSize,
    ),
    singleValue("memory.addressBytes", "Word address bytes", `${memory.addressBytes}`, memory.refs.addressBytes),
    addressFact(spec),
    ...modeFacts(spec),
  ];
  if (memory.preset) {
    const { at, bytes, ref } = memory.preset;
    facts.push(singleValue("memory.preset", "Preset bytes", `${hexBytes(bytes)} at ${hex(at)}`, ref));
  }
  if (stream) facts.push(singleValue("stream.syncClocks", "Synchronising clocks", `${stream.syncClocks}`, stream.ref));
  const fuse = writeProtect?.fuse;
  if (fuse) {
    facts.push(
      singleValue("writeProtect.fuse", "Write-protect fuse", `set by a write to ${hex(fuse.address)}`, fuse.ref),
    );
  }
  return facts;
}

/** `1010xxx (8 addresses)`, or `1010 A2 A1 A0 (1 address)`. The names of its pins are no part of its meaning. */
function addressFact(spec: Spec): Fact {
  const { bits, ref } = spec.address;
  const count = 2 ** bits.filter((bit) => bit === "x" || isCarried(bit)).length;
  const printed = bits.map((bit) => spec.pins.find(({ id }) => id === bit)?.name ?? bit);
  const text = `${patternText({ address: { bits: printed, ref } })} (${count} ${count === 1 ? "address" : "addresses"})`;
  const meaning = bits.map((bit) => (selectPins(spec).includes(bit) ? "pin" : bit)).join();
  return { ...singleValue("address", "Address pattern", text, ref), facets: [{ key: "", label: "", text, meaning }] };
}

const EVENTS = { "scl-fall": "an SCL fall", "control-byte": "its control byte", "vclk-pulse": "VCLK pulses" };

function modeFacts(spec: Spec): Fact[] {
  const transitions = spec.modes?.transitions ?? [];
  const placeOf = (mode: Mode) => transitions.find(({ from, to }) => from === mode || to === mode)?.ref;
  const initial = initialMode(spec);
  return [
    singleValue("modes.initial", "Mode at power-up", MODE_NAMES[initial], placeOf(initial)),
    ...modesOf(spec).map((mode) => singleValue(`modes.${mode}`, `${MODE_NAMES[mode]} mode`, "present", placeOf(mode))),
    ...transitions.map((transition) => {
      const { from, on, count, restartedBy, to, ref } = transition;
      const after = count > 1 ? ` after ${count}` : "";
      const restart = restartedBy ? `, counted afresh from ${EVENTS[restartedBy]}` : "";
      const label = `In ${MODE_NAMES[from]} mode, on ${EVENTS[on]}`;
      return singleValue(transitionPath(transition), label, `enters ${MODE_NAMES[to]} mode${after}${restart}`, ref);
    }),
  ];
}
