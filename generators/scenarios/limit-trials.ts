/** What is tried at a limit, for each role that a row of the AC table can have. */

import { protectPin, restingLevels } from "../../specs/lookup.js";
import type { PinLevel } from "../../specs/spec.js";
import type { TimingRole } from "../../specs/vocabulary.js";
import { stepText } from "../../steps/language/gherkin.js";
import { Given, type Step, Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, NEW_PART, SILENT, STOP, type Steps } from "./draft.js";
import { FRAME, type ModeTable } from "./mode-table.js";
import { PATTERN_VALUES, type Part } from "./part.js";
import { POWER_CYCLE } from "./power.js";
import { acknowledgesProtected, guardBy, movePins } from "./protect-cases.js";

/** One limit of one row. */
interface Limit {
  part: Part;
  table: ModeTable;
  name: string;
  value: number;
  /** Sets the supply that puts its grade in force. */
  supply: Step[];
}

/** Before the next START or STOP, or after the STOP. */
type Moment = "START" | "STOP" | "after";

type Trial = [what: string, steps: Steps];

function traffic({ part, supply }: Limit, condition: Step, under = ""): Trial[] {
  const { base } = part;
  const start = [BIDIRECTIONAL, supply, condition];
  const bytes = [0x55, 0xaa, 0x00, 0xff].slice(0, part.page);
  const backToBack = [When.read(2, [base + 5, base + 2]), When.readCurrent(1)];
  const sent = Then.sendsContents([base + 5, base + 6, base + 2, base + 3, base + 4]);
  return [
    [`reads${under}`, [start, backToBack, sent]],
    [`a write${under}`, [start, part.read(base + 5), part.stores(base, bytes)]],
  ];
}

function stream({ table, supply }: Limit, condition: Step, under = ""): Trial[] {
  if (!table.streams) return [];
  const given = [supply, condition];
  const trials: Trial[] = [[`the stream${under}`, [NEW_PART, given, table.fromPowerUp()]]];
  if (table.recovery(table.woken)) {
    const [first = [], ...rest] = table.reach(table.woken);
    trials.push([`recovery${under}`, [first, given, rest, table.isIn(table.woken)]]);
  }
  return trials;
}

/** A trial of a new part, if it has a stream. */
const whileStreaming = ({ table, supply }: Limit, what: string, steps: () => Steps): Trial[] =>
  table.streams ? [[what, [NEW_PART, supply, ...steps()]]] : [];

const atMost = ({ name, value }: Limit, action: Step) => Then.atMost(name, value, action);
const keeps = ({ name, value }: Limit) => Given.keep(name, value);
const onTheBus = (limit: Limit) => traffic(limit, keeps(limit));
const onVclk = (limit: Limit) => stream(limit, keeps(limit));
const spike = ({ value }: Limit, line: string) => Given.spikes(value - 1, line.toLowerCase());

/** With no word address, no read has a repeated START of its own. */
function restart(limit: Limit): Trial {
  const { part, supply } = limit;
  const addressed = When.address(part.base);
  return ["a repeated START", [BIDIRECTIONAL, supply, keeps(limit), addressed, part.read(part.base + 5)]];
}

/** With no page buffer, no write shows whether its STOP was seen. */
function bareByte(limit: Limit): Trial {
  const { part, supply } = limit;
  const stopped = [keeps(limit), When.address(part.base), STOP];
  return ["a byte after the STOP", [BIDIRECTIONAL, supply, stopped, When.clock(18), SILENT]];
}

function output({ part, supply, name, value }: Limit, bounded: typeof Then.atMost): Trial[] {
  const measure = (exercise: Step) => [BIDIRECTIONAL, supply, bounded(name, value, exercise)];
  // The release after a read shows only if its last bit is 0. Higher up, the bench's pattern has long runs without one.
  const from = Math.min(part.base, PATTERN_VALUES / 2);
  return [
    ["a read", measure(When.read(2, [from, from + 2, from + 3]))],
    ["a write", measure(When.write([0xff, 0x81].slice(0, part.page), part.base))],
  ];
}

function writeCycles({ part, supply, name, value }: Limit): Trial[] {
  const { base, page } = part;
  const fuse = part.spec.writeProtect?.fuse?.address;
  const timed = (what: string, count: number, address = base): Trial => {
    const write = When[count > page ? "tryWrite" : "write"](part.data(count), address);
    return [what, [BIDIRECTIONAL, supply, Then.atMost(name, value, write)]];
  };
  return [
    timed("a byte write", 1),
    ...(page > 1 ? [timed("a page write", page)] : []),
    timed("a write of more than a page", 2 * page + 3),
    ...(fuse === undefined ? [] : [timed("the write that sets the fuse", 1, fuse)]),
  ];
}

/** A write, with a pin that protects or stops protecting at an exact time from its START or STOP. */
function aroundWrite({ part, supply, value }: Limit, pin: string, moment: Moment, protects: boolean): Trial[] {
  const guard = guardBy(part, pin);
  if (!guard) return [];
  const level = (protects ? guard.pins[pin] : restingLevels(part.spec)[pin]) as PinLevel;
  const goes =
    moment === "after" ? When.pinGoesAfterStop(pin, level, value) : When.pinGoesBefore(pin, level, value, moment);
  const write = When.tryWrite(part.data(1), guard.address);
  const early = moment !== "after";
  const result = protects === early ? Then.unchanged(guard.address) : Then.holds(guard.address, part.data(1));
  const start = [BIDIRECTIONAL, supply, protects ? [] : movePins(guard)];
  return [[stepText(goes, part.spec.memory), [start, early ? [goes, write] : [write, goes], CYCLE_ENDED, result]]];
}

function powerCycled(limit: Limit): Trial[] {
  const { part, supply } = limit;
  const interrupted = [BIDIRECTIONAL, supply, keeps(limit), part.start("write")];
  return [["a read after a power cycle", [interrupted, POWER_CYCLE, part.read(part.base, 2)]]];
}

export const TRIALS: Record<TimingRole, (limit: Limit) => Trial[]> = {
  "clock-frequency": (limit) => traffic(limit, Given.clockAt(limit.value)),
  "clock-high-time": onTheBus,
  "clock-low-time": onTheBus,
  "start-hold-time": onTheBus,
  "start-setup-time": (limit) => [...onTheBus(limit), ...(limit.part.wordAddressed ? [] : [restart(limit)])],
  "data-hold-time": onTheBus,
  "data-setup-time": onTheBus,
  "stop-setup-time": (limit) => [...onTheBus(limit), ...(limit.part.buffered ? [] : [bareByte(limit)])],
  "bus-free-time": onTheBus,
  "vclk-high-time": onVclk,
  "vclk-low-time": onVclk,
  "vclk-setup-time": (limit) => aroundWrite(limit, "vclk", "START", false),
  "vclk-hold-time": (limit) => aroundWrite(limit, "vclk", "after", true),
  "wp-setup-time": (limit) =>
    [true, ...(acknowledgesProtected(limit.part) ? [false] : [])].flatMap((protects) =>
      aroundWrite(limit, protectPin(limit.part.spec), "STOP", protects),
    ),
  "wp-start-setup-time": (limit) => aroundWrite(limit, protectPin(limit.part.spec), "START", false),
  "wp-hold-time": (limit) =>
    [true, false].flatMap((protects) => aroundWrite(limit, protectPin(limit.part.spec), "after", protects)),
  "power-up-time": (limit) =>
    whileStreaming(limit, "the stream", () => [When.powerCycleBefore(limit.value), limit.table.fromPowerUp()]),
  "ready-time": powerCycled,
  "power-off-time": powerCycled,
  "spike-filter": (limit) =>
    limit.value < 2
      ? []
      : [
          ...["SCL", "SDA"].flatMap((line) => traffic(limit, spike(limit, line), ` with spikes on ${line}`)),
          ...stream(limit, spike(limit, "SCL"), " with spikes on SCL"),
        ],
  "vclk-spike-filter": (limit) =>
    limit.value < 2
      ? []
      : [stream, traffic].flatMap((trials) => trials(limit, spike(limit, "VCLK"), " with spikes on VCLK")),
  "output-valid-time": (limit) => output(limit, Then.atMost),
  "output-hold-time": (limit) => output(limit, Then.atLeast),
  "write-cycle-time": writeCycles,
  "vclk-output-valid-time": (limit) =>
    whileStreaming(limit, "the stream", () => [atMost(limit, When.pulseVclk(limit.table.sync + 4 * FRAME))]),
  "mode-transition-time": (limit) =>
    whileStreaming(limit, "a 0 is cut short", () => [When.streamToZero(), atMost(limit, When.lowerScl())]),
};
