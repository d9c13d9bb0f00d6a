/** What the emulator was measured to be, beside what the part is. A row that no experiment settles says so. */
import { count, duration, roughDuration } from "../../formats/notation.js";
import { longest } from "../../specs/lookup.js";
import type { Measured } from "../certify/run.js";
import type { Asked } from "./measure/experiments.js";
import type { Lab } from "./measure/lab.js";
import type { Measurement } from "./measure/measure.js";
import { addressesText, bytesText } from "./measure/tables.js";
import { topicsOf, wordsFor } from "./twin/habits.js";
import { addressingOf } from "./twin/twin.js";

export function measuredOf(
  { spec, device, way, count: experiments }: Lab,
  { fit, geometry, settles }: Measurement,
): Measured {
  const { habits, answers } = fit.twin;
  const { addressed, written, busy } = geometry;
  const { size, pageSize, addressBytes, unbuffered } = spec.memory;
  const limit = longest(spec, "write-cycle-time");
  const topics = topicsOf(answers);
  const rows: Measured["rows"] = [];
  /** `seen` is a figure of its own. Otherwise the answers to these topics speak, or the experiments that bear the part out. */
  function row(what: string, part: string, ids: string[], seen: Asked | { is: string | undefined }): void {
    const words = ids.flatMap((id) => (topics.has(id) ? wordsFor(topics.get(id) ?? []) : [])).join("; ");
    const emulator = typeof seen === "object" ? seen.is : words || (addressed && settles(seen) ? part : undefined);
    rows.push({
      what,
      emulator: emulator ?? "not known",
      part,
      differs:
        typeof seen === "object" && ids.length === 0 ? emulator !== undefined && emulator !== part : words !== "",
    });
  }
  const sized = addressed && (written || geometry.reach === way.size);
  const paged = written && (topics.has("page") || settles("page"));
  row("Answers at", addressesText(addressingOf(spec).controls), [], { is: addressesText(geometry.controls) });
  row("Address bytes", `${addressBytes}`, [], { is: addressed ? `${way.addressBytes}` : undefined });
  row("Size", bytesText(size), [], { is: sized ? bytesText(way.size) : undefined });
  if (device.level === "pins") {
    row("Moves SDA", "while SCL is low", ["late"], "line");
    row("SDA out of turn", "released", ["low"], "line");
    row(
      "START and STOP",
      "seen wherever they come",
      ["all", "inside", "sending", "between", "nacked", "refused", "START unknown", "STOP unknown"],
      "start",
    );
  }
  row("A NACK", "ends the read", ["afterNack"], "line");
  row(
    "A read",
    "runs on through the array",
    ["span", "longest", "orsBlock", "cells", "sent", "stale", "blockShift"],
    "reads",
  );
  row("At the end of the array", "wraps to the start", ["atEnd"], "end");
  if (addressBytes > 0)
    row(
      "The pointer",
      "follows the last byte read or written",
      ["advance", "stopZeroes", "intake", "afterWrite"],
      "pointer",
    );
  if (device.claims.has("write")) {
    row(
      "Pages",
      unbuffered ? "none" : `${count(pageSize, "byte")}, and a write wraps within one`,
      ["page", "pastWorth"],
      "page",
    );
    row("Data is stored", unbuffered ? "as it arrives" : "at the STOP", ["stores"], "storing");
    const is = busy && (busy[1] === 0 ? "never" : `${roughDuration(busy[0])} to ${roughDuration(busy[1])}`);
    row("Busy after a write", limit ? `at most ${duration(limit)}` : "never", ["writeTime"], { is });
  }
  return {
    busAddresses: [...new Set([...geometry.controls].map((control) => control >> 1))].sort((a, b) => a - b),
    addressBytes: addressed ? way.addressBytes : undefined,
    size: sized ? way.size : undefined,
    pageSize: paged
      ? habits.pastPage === "spills" || (unbuffered && !habits.pageSize)
        ? null
        : (habits.pageSize ?? pageSize)
      : undefined,
    busy: busy && { after: busy[0], by: busy[1] },
    experiments,
    rows,
  };
}
