/** Finds each value of a spec confirmed by its datasheet, contradicted, or not there. */
import type { Datasheet, Statement } from "../../../formats/datasheet/datasheet.js";
import { addressBytesOf, agreed, selectBitsOf, sizeOf, statedOf } from "../../../formats/datasheet/part.js";
import { entryAt } from "../../../formats/datasheet/places.js";
import { count, duration, hex, volts } from "../../../formats/notation.js";
import { isCarried } from "../../../specs/addressing.js";
import type { Reading, Spec } from "../../../specs/spec.js";
import type { Checked, Seen, Value } from "../result.js";
import { type Claim, rangeText, sizeText, valuesOf } from "../values.js";
import { confirmed, contradicted, judge, NOT_FOUND } from "./finding.js";
import { checkParameter } from "./parameters.js";
import { AcTable, roleOf } from "./timing.js";

export function checkValues(spec: Spec, sheet: Datasheet): Value[] {
  const table = new AcTable(spec, sheet);
  const values = valuesOf(spec).map(({ claim, ...value }): Value => {
    const readings = (spec.document.readings ?? []).filter(({ values }) =>
      values.some((path) => `${value.path}.`.startsWith(`${path}.`)),
    );
    const checked = check(claim, value.ref, { spec, sheet, table, readings });
    // A reading of a stated figure is of its words.
    const reading =
      checked.status === "contradicted" && !("quantity" in claim)
        ? readings.find(({ reads, means }) => checked.seen?.text.replace(reads, () => means) === value.value)
        : undefined;
    return { ...value, ...checked, ...(reading && { status: "read", reading }) };
  });
  return [...values, ...swappedRoles(spec, table)];
}

interface Against {
  spec: Spec;
  sheet: Datasheet;
  table: AcTable;
  readings: Reading[];
}

function check(claim: Claim, cited: string, against: Against): Checked {
  const { spec, sheet, readings } = against;
  const { part } = spec;
  /** Shows the statement at the cited place, if one is there. */
  function among<T extends Statement>(
    said: T[],
    spell: (value: T["value"]) => string,
    fits: (value: T["value"]) => boolean,
  ): Checked {
    const sorted = said.toSorted((a, b) => Number(b.ref === cited) - Number(a.ref === cited));
    const one = sorted.find(({ value }) => fits(value)) ?? agreed(sorted)[0];
    return one
      ? (fits(one.value) ? confirmed : contradicted)({
          text: spell(one.value),
          ref: one.ref,
          place: one.place,
          words: one.words,
        })
      : NOT_FOUND;
  }
  const equals = (value: unknown) => "value" in claim && String(value) === String(claim.value);
  switch (claim.of) {
    case "timing":
      return checkLimit(claim, against);
    case "parameter":
      return checkParameter(sheet, claim, readings);
    case "size":
      return among(sizeOf(sheet, part), sizeText, equals);
    case "page-size":
      return among(agreed(statedOf(sheet, part, claim.of)), sizeText, equals);
    case "address-bytes":
      return among(addressBytesOf(sheet, part), (bytes) => count(bytes, "byte"), equals);
    case "lockout":
      return among(statedOf(sheet, part, claim.of), volts, equals);
    case "sync-clocks":
    case "recovery-pulses":
      return among(statedOf(sheet, part, claim.of), String, equals);
    case "fuse-address":
      return among(statedOf(sheet, part, claim.of), hex, equals);
    case "supply":
      return among(statedOf(sheet, part, claim.of), rangeText, equals);
    case "device-code":
      return among(agreed(statedOf(sheet, part, claim.of)), String, equals);
    case "protects": {
      const ofPin = statedOf(sheet, part, claim.of).filter(
        ({ value }) => value.slice(0, -1) === claim.value.slice(0, -1),
      );
      return among(agreed(ofPin), (value) => (value.endsWith("1") ? "high" : "low"), equals);
    }
    case "protected-range": {
      const ranges = statedOf(sheet, part, claim.of);
      if (ranges.length > 0) return among(ranges, (range) => rangeText(range, hex), equals);
      return among(
        statedOf(sheet, part, "protects-all"),
        () => "the whole array",
        () => equals([0, spec.memory.size - 1]),
      );
    }
    case "select-bits": {
      const { bits, said } = selectBitsOf(sheet, part);
      // The size decides which bits are the array's, and that is checked by itself.
      const due = claim.value.map((own, index) => (isCarried(own) ? own : bits[index]?.toLowerCase()));
      if (due.includes(undefined) || claim.value.every(isCarried)) return NOT_FOUND;
      return among(
        said,
        () => due.join(" ").toUpperCase(),
        () => equals(due),
      );
    }
    case "grade":
      return checkGrade(claim, against);
    case "words":
      return inOneLine(sheet, cited, claim.value);
  }
}

function checkGrade({ grade: own, bound }: Claim & { of: "grade" }, { spec, sheet, table }: Against): Checked {
  const grade = table.grades.get(own.id);
  const place = grade && entryAt(sheet, grade.ref)?.place;
  if (!grade || !place) return NOT_FOUND;
  const [value, edge] = [own.vcc[bound], spec.supply[bound]];
  const printed = bound === "min" ? (grade.vcc?.[0] ?? grade.from) : grade.vcc?.[1];
  // A table may reach beyond the supply of one of its parts.
  if (printed)
    return (Math[bound === "min" ? "max" : "min"](printed, edge) === value ? confirmed : contradicted)({
      text: volts(printed),
      ref: grade.ref,
      place,
    });
  // Where the table sets no end, the supply's holds.
  const stated = statedOf(sheet, spec.part, "supply").find((one) => one.value[bound === "min" ? 0 : 1] === value);
  const isUnbounded = bound === "max" || [...table.grades.values()].every(({ vcc, from }) => !vcc && !from);
  return stated && value === edge && isUnbounded
    ? confirmed({ text: volts(value), ref: stated.ref, place: stated.place, words: stated.words })
    : NOT_FOUND;
}

function checkLimit(
  { row, grade, bound, quantity }: Claim & { of: "timing" },
  { spec, sheet, table, readings }: Against,
): Checked {
  const cells = table.limits(row, grade);
  const own = cells.filter((cell) => cell.bound === bound);
  if (own.length > 0) return judge(quantity, own, readings);
  if (cells[0] && row.role)
    return contradicted({ ...cells[0], text: `no ${bound}, but a ${cells[0].bound} of ${cells[0].text}` });
  const noted = row.role === "output-hold-time" ? statedOf(sheet, spec.part, "output-hold") : [];
  if (noted.length > 0)
    return judge(
      quantity,
      noted.map(({ value, ref, place, words }): Seen => ({ text: duration(value), ref, place, words })),
      readings,
    );
  // Without its column, an equal figure may be another grade's.
  const loose = checkParameter(sheet, { row, bound, quantity }, readings);
  return quantity.unit === "cycles" ? loose : NOT_FOUND;
}

/** A pin beside its number, or a code beside its address. Without columns it cannot be contradicted. */
function inOneLine(sheet: Datasheet, cited: string, words: string[]): Checked {
  const wanted = words.map((word) => word.toUpperCase());
  for (const { ref, lines, paragraphs } of sheet.entries) {
    for (const { text, place } of ref === cited ? [...lines, ...paragraphs] : lines) {
      const own = text
        .toUpperCase()
        .replace(/0X(\w+)/g, "$1H")
        .split(/[\s,.()]+/);
      const at = own.indexOf(wanted[0] ?? "");
      const isPin = /^\d+$/.test(wanted[1] ?? "");
      if (
        isPin
          ? at >= 0 && [own[at - 1], own[at + 1]].includes(wanted[1]) && (ref === cited || at === 0 || own.length < 5)
          : wanted.every((word) => own.includes(word))
      )
        return confirmed({ text: words.join(" "), ref, place });
    }
  }
  return NOT_FOUND;
}

/** A row with the right figures may still be given the wrong meaning. */
function swappedRoles({ timing }: Spec, table: AcTable): Value[] {
  return timing.flatMap((own) => {
    const row = table.rowOf(own);
    const role = row && roleOf(row);
    const isTaken = timing.some((other) => other !== own && other.role === role);
    if (!row || !role || !own.role || role === own.role || !isTaken) return [];
    const seen = { text: `"${row.name}", which is ${role}`, ref: own.ref, place: row.place };
    return {
      path: `timing.${own.id}.role`,
      name: `${own.id}: role`,
      value: own.role,
      ref: own.ref,
      ...contradicted(seen),
    };
  });
}
