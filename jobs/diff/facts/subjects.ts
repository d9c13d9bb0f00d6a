/** What a row of figures is about, whatever key, name, symbol or table a datasheet gives it. */
import type { Unit } from "../../../formats/quantity.js";

/** The first that fits wins. Each has its unit, and a pattern for the row's symbol and name. */
const RATINGS = {
  "ESD, charged-device model": ["mV", /(esd|electrostatic).*(charged|cdm)/],
  "ESD, machine model": ["mV", /(esd|electrostatic).*machine/],
  ESD: ["mV", /esd|electrostatic/],
  "Transient voltage": ["mV", /transient|overshoot/],
  "Greatest supply voltage": ["mV", /^v(cc|dd)\||supply|operating/],
  "Voltage on a pin": ["mV", /input|output|pin/],
  "Storage temperature": ["°C", /storage|tstg/],
  "Soldering temperature": ["°C", /solder|lead/],
  "Junction temperature": ["°C", /junction/],
  "Temperature with power applied": ["°C", /ambient|bias|operating|power/],
  "Latch-up current": ["µA", /latch/],
  "Output current": ["µA", /output/],
} as const satisfies Record<string, [Unit, RegExp]>;

const OPERATING = {
  Endurance: ["cycles", /./],
  "Data retention": ["years", /./],
  "Pin capacitance": ["pF", /^(?!c_?[bl]\|)(?!.*(bus|load))/],
  Hysteresis: ["mV", /hys/],
  "Power-on reset threshold": ["mV", /^vpor|reset/],
  "Output low voltage": ["mV", /^v_?ol|low.*output|output.*low/],
  "Output high voltage": ["mV", /^v_?oh|high.*output|output.*high/],
  "Input high voltage of VCLK": ["mV", /(^v_?ih|high).*vclk/],
  "Input low voltage of VCLK": ["mV", /(^v_?il|low).*vclk/],
  "Input high voltage": ["mV", /^v_?ih|high.*input|input.*high/],
  "Input low voltage": ["mV", /^v_?il|low.*input|input.*low/],
  "Supply voltage": ["mV", /^v(cc|dd)\d?\||supply/],
  "Output leakage": ["µA", /^i_?lo|output.*leak/],
  "Input leakage": ["µA", /^i_?li|leak/],
  "Standby current": ["µA", /^i_?sb|^iccs|stand-?by|sleep|idle/],
  "Write current": ["µA", /^(?!.*read).*(writ|program)/],
  "Read current": ["µA", /^(?!.*writ).*read/],
  "Active current": ["µA", /^i_?(cc|dd)|supply|active|operating/],
  "Pull-up resistor": ["Ω", /pull-?up/],
  "Input resistance": ["Ω", /imped|resist/],
  "Write cycle time": ["ns", /^twr?c?\||write (cycle|time)/],
  "Supply rise": ["ns", /(supply|vcc|vdd).*(rise|ramp)|slew/],
  "Supply fall": ["ns", /(supply|vcc|vdd).*fall/],
  "Output fall time": ["ns", /^tof\||output.*fall/],
  "Input rise time": ["ns", /^t_?r\||rise/],
  "Input fall time": ["ns", /^t_?f\||fall/],
} as const satisfies Record<string, [Unit, RegExp]>;

export type FigureSubject = keyof typeof RATINGS | keyof typeof OPERATING | "Operating temperature";

interface Named {
  symbol?: string;
  name: string;
  conditions?: string;
}

export function subjectOf(
  table: string,
  { symbol = "", name, conditions }: Named,
  unit?: Unit,
): FigureSubject | undefined {
  if (table === "temperatureGrades") return "Operating temperature";
  const words = `${symbol}|${name}`.toLowerCase();
  // Only its conditions say which model an ESD rating follows.
  const model = /esd|electrostatic/.test(words) ? (conditions ?? "").toLowerCase() : "";
  const subjects: [string, readonly [Unit, RegExp]][] = Object.entries(table === "ratings" ? RATINGS : OPERATING);
  const found = subjects.find(([, [own, pattern]]) => own === unit && pattern.test(words + model));
  return found?.[0] as FigureSubject | undefined;
}

/** What a part withstands. One maker prints that as a minimum and the next as a maximum. */
export const isWithstood = (subject?: FigureSubject): boolean =>
  subject !== undefined && /^(ESD|Endurance|Data retention|Latch-up)/.test(subject);

/** The edges of the bus, whose limits depend on the speed grade. */
export const isEdge = (subject?: FigureSubject): boolean => /^(In|Out)put (rise|fall) time/.test(subject ?? "");
