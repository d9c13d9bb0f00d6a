/** Ways to get the Transmit-Only stream wrong. */

import { hex } from "../../formats/notation.js";
import type { Bit } from "../../model/device.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Part } from "../scenarios/part.js";
import { after, around, type FaultDraft, type Parts, wrapped } from "./fault.js";

export function* streaming({ size, last }: Part): Generator<FaultDraft> {
  const bits = (
    breaks: RequirementId,
    description: string,
    edit: (bit: Bit, place: number, address: number, byte: number) => number,
  ) =>
    wrapped(breaks, description, ({ stream }) =>
      around(stream, "next", (next, contents) => {
        const { bit, address } = stream;
        return (edit(next(contents), bit, address, contents[address] as number) & 1) as Bit;
      }),
    );
  const format = "stream-format";
  const isData = (place: number) => place >= 0 && place < 8;
  yield bits(format, "the stream is least significant bit first", (bit, place, _, byte) =>
    isData(place) ? byte >> place : bit,
  );
  yield bits(format, "the stream is inverted", (bit, place) => bit ^ Number(isData(place)));
  yield bits(
    format,
    `${hex(last)} alone is streamed wrongly`,
    (bit, place, address) => bit ^ Number(place === 7 && address === last),
  );
  yield bits(
    format,
    "the value 00h alone is streamed wrongly",
    (bit, place, _, byte) => bit ^ Number(place === 3 && byte === 0),
  );
  yield wrapped(format, "the stream has no null bits", ({ stream }) =>
    after(
      stream,
      "next",
      (contents) =>
        stream.bit === 8 && Object.assign(stream, { bit: 0, address: (stream.address + 1) % contents.length }),
    ),
  );
  yield wrapped(format, "each byte has two null bits", ({ stream }) =>
    around(stream, "next", (next, contents) => {
      const wasNull = stream.bit === 8;
      const bit = next(contents);
      if (wasNull) stream.bit = -1;
      return bit;
    }),
  );
  yield bits("stream-synchronises", "SDA is low while synchronising", (bit, place) => (place < 0 ? 0 : bit));
  yield bits("stream-synchronises", "SDA is low for the last synchronising pulse", (bit, place) =>
    place === -1 ? 0 : bit,
  );
  const wraps = (description: string, at: number, act: (parts: Parts, times: number) => unknown) =>
    wrapped("stream-wraps", description, (parts) => {
      let times = 0;
      around(parts.stream, "next", (next, contents) => {
        const ends = parts.stream.bit === 8 && parts.stream.address === at;
        const bit = next(contents);
        if (ends) act(parts, ++times);
        return bit;
      });
    });
  yield wraps("the stream ends after the last address", last, ({ stream }) =>
    Object.assign(stream, { bit: -Infinity }),
  );
  yield wraps(
    "the stream ends after two rounds",
    last,
    ({ stream }, times) => times === 2 && Object.assign(stream, { bit: -Infinity }),
  );
  yield wraps("the stream synchronises again for each round", last, ({ stream }) =>
    Object.assign(stream, { bit: -stream.parameters.syncClocks || -1 }),
  );
  yield wraps("the stream wraps to the second address", last, ({ stream }) => Object.assign(stream, { address: 1 }));
  for (const end of [last - 1, size / 2 - 1]) {
    yield wraps(`the stream wraps after ${hex(end)}`, end, ({ stream }) => Object.assign(stream, { address: 0 }));
  }
  yield wrapped("stream-on-rising-edge", "bits come with the fall of VCLK", ({ logic }) => {
    const rise = logic.vclkRise.bind(logic);
    around(logic, "vclkRise", (_, at) => (logic.streaming ? undefined : rise(at)));
    after(logic, "set", (name, value, at) => name === "vclk" && value === 0 && logic.streaming && rise(at));
  });
  yield wrapped("stream-on-rising-edge", "SDA is released while VCLK is low", ({ logic }) =>
    after(
      logic,
      "set",
      (name, value, at) => name === "vclk" && value === 0 && logic.streaming && logic.output.drive(1, at + 500),
    ),
  );
}
