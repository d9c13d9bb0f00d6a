/** The AC table by speed grade. A grade is a set of columns, a line of each row, or a table of its own. */
import type { Datasheet, Limit, Row } from "./datasheet.js";
import { isGeneric, partsIn, samePart } from "./identity.js";

export interface Grade {
  /** The column's heading, the line's conditions, or the table's title. */
  name: string;
  /** The highest frequency, in hertz. */
  clock: number;
  /** In millivolts, where the table gives a range. */
  vcc?: [number, number];
  /** The lowest supply that its heading names, where that is no range: `2.5V, 5.0V`. */
  from?: number;
  ref: string;
  /** Those of a row that hold in this grade. None for a row of another grade's table. */
  limitsOf(row: Row): Limit[];
}

const RANGE = /\+?(\d\.\d+) ?V? ?(?:[-–]|to|[≤<]? ?V ?(?:CC|DD) ?[≤<]?) ?\+?(\d\.\d+) ?V/i;

export function voltsIn(text: string): [number, number] | undefined {
  const [, from, to] = RANGE.exec(text) ?? [];
  if (from && to) return [Math.round(Number(from) * 1000), Math.round(Number(to) * 1000)];
  return undefined;
}

/** Also `VCC < 2.5V`, which has one end only. */
function spanOf(text: string): [number, number] | undefined {
  const [, sign, volts] = /V(?:CC|DD) ?([<≤>≥]) ?(\d\.\d+)/i.exec(text) ?? [];
  const edge = Math.round(Number(volts) * 1000);
  return voltsIn(text) ?? (sign ? (/[<≤]/.test(sign) ? [0, edge] : [edge, 9000]) : undefined);
}

const isClock = ({ limits }: Row) => limits.some(({ quantity }) => quantity?.unit === "Hz");

const isTime = ({ limits }: Row) => limits.some(({ quantity }) => quantity?.unit === "ns");

/** In the document's order. Without `part`, those that name no part. */
export function gradesOf({ entries }: Datasheet, part = ""): Grade[] {
  const tables = entries.filter(({ rows }) => rows.some(isClock) && rows.filter(isTime).length > 2);
  const timed = new Set(tables.flatMap(({ rows }) => rows));
  return tables.flatMap(({ ref, title, rows }) => {
    const clocks = forPart(rows.find(isClock)?.limits ?? [], part).filter(
      ({ bound, quantity }) => bound === "max" && quantity,
    );
    return clocks.map(({ column, heading, conditions, quantity }) => {
      const span = spanOf(conditions);
      const holds = (limit: Limit) => {
        const own = spanOf(limit.conditions);
        return !own || !span || Math.min(own[1], span[1]) > Math.max(own[0], span[0]);
      };
      return {
        name: heading || conditions || title,
        clock: quantity?.value ?? 0,
        vcc: voltsIn(heading) ?? voltsIn(conditions),
        from: span?.[0] || Math.round(1000 * Number(/\b\d\.\d+(?=.*V)/i.exec(heading)?.[0])) || undefined,
        ref,
        limitsOf: (row: Row) =>
          rows.includes(row) || !timed.has(row)
            ? forPart(
                row.limits.filter((limit) => (limit.column === column || !timed.has(row)) && holds(limit)),
                part,
              )
            : [],
      };
    });
  });
}

/** A line that names the part comes before one that names none. */
function forPart(limits: Limit[], part: string): Limit[] {
  const fit = limits.map(({ conditions }) => {
    const named = partsIn(conditions).filter((name) => !isGeneric(name));
    if (named.length === 0) return 1;
    const isNamed = named.some((name) => samePart(name, part));
    return /except/i.test(conditions) ? Number(!isNamed) : 2 * Number(isNamed);
  });
  return limits.filter((_, index) => fit[index] === Math.max(1, ...fit));
}
