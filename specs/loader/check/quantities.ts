/** Every figure has a unit that can be read, and the one that its place calls for. */

import { parseQuantity, UNIT_NAMES, type Unit } from "../../../formats/quantity.js";
import { isMap, type Path } from "../../../formats/yaml/mistake.js";
import { closest } from "../../../formats/yaml/suggest.js";
import { PARAMETER_TABLES } from "../file.js";
import type { Review } from "./review.js";

const KEYS = ["min", "typ", "max", "below"];
const USUAL: Partial<Record<Unit, string>> = { mV: "V", Hz: "kHz" };
const KINDS: Partial<Record<Unit, string>> = { mV: "a voltage", Hz: "a frequency", ns: "a time" };
/** The bench counts in whole nanoseconds, which must stay exact over a whole scenario. */
const LARGEST: Partial<Record<Unit, [number, string]>> = { mV: [1e5, "100 V"], Hz: [1e8, "100 MHz"], ns: [1e9, "1 s"] };

export function checkQuantities(review: Review): void {
  const { file } = review;
  visit(review, file.supply, ["supply"], "mV");
  visit(review, file.speedGrades, ["speedGrades"], "mV");
  for (const table of PARAMETER_TABLES) visit(review, file[table], [table], undefined);
  for (const [id, row] of Object.entries(review.isMap("timing") ? file.timing : {})) {
    const role = isMap(row) ? row.role : undefined;
    const known = role !== undefined && review.sound("timing", id, "role");
    visit(review, row, ["timing", id], known ? (role === "clock-frequency" ? "Hz" : "ns") : undefined);
  }
}

function visit(review: Review, map: unknown, path: Path, unit: Unit | undefined): void {
  if (!isMap(map)) return;
  for (const [key, value] of Object.entries(map)) {
    if (key === "notes") continue;
    if (isMap(value)) visit(review, value, [...path, key], unit);
    else if (KEYS.includes(key) && review.sound(...path, key)) checkOne(review, String(value), [...path, key], unit);
  }
  const bounds = ["min", "typ", "max"].flatMap((key) => {
    const quantity = key in map && review.sound(...path, key) && parseQuantity(String(map[key]));
    return quantity ? [{ key, ...quantity }] : [];
  });
  for (const [index, upper] of bounds.entries()) {
    const lower = bounds[index - 1];
    if (lower && lower.unit !== upper.unit) {
      review.report(
        "wrong-unit",
        [...path, upper.key],
        `${lower.text} and ${upper.text} do not measure the same thing`,
      );
    } else if (lower && !lower.term && !upper.term && lower.value > upper.value) {
      review.report("limits", [...path, upper.key], `${upper.key} is below the ${lower.key} of ${lower.text}`);
    }
  }
}

function checkOne({ report }: Review, text: string, path: Path, unit: Unit | undefined): void {
  const quantity = parseQuantity(text);
  const usual = (unit && USUAL[unit]) ?? unit ?? (path[0] === "timing" ? "ns" : "V");
  if (!quantity) {
    if (/^[+-]?[\d.]+$/.test(text))
      report("missing-unit", path, `${text} has no unit`, `add one, as in "${text} ${usual}"`);
    else report("bad-quantity", path, `"${text}" is not a figure with a known unit`, repair(text));
    return;
  }
  if (!unit) return;
  const [largest = 0, limit] = LARGEST[unit] ?? [];
  if (quantity.unit !== unit || quantity.term) {
    report(
      "wrong-unit",
      path,
      `"${text}" is not ${KINDS[unit]} that chipcert can use`,
      `give a plain figure in ${usual}`,
    );
  } else if (
    !Number.isInteger(quantity.value) ||
    quantity.value < (unit === "ns" ? 0 : 1) ||
    quantity.value > largest
  ) {
    report("limits", path, `"${text}" is not a whole number of ${unit} between ${unit === "ns" ? 0 : 1} and ${limit}`);
  }
}

function repair(text: string): string {
  if (/\d,\d/.test(text)) return "write a decimal point, and no comma between thousands";
  if (/^[-–—]$/.test(text)) return "leave out a limit that the datasheet does not give";
  const [, number, name = ""] = /^([^a-zµΩ°]*)(.*)$/is.exec(text) ?? [];
  const likely = closest(name, UNIT_NAMES);
  return likely && number
    ? `did you mean "${number}${likely}"?`
    : "for example: 4.7 µs, 2.5 V, 0.7 VCC, 20 ns + 0.1 CB";
}
