/** Numbers as a list of known deviations writes them: `1-4, 7`. One alone stays a number, which YAML need not quote. */
export type Ranges = string | number;

export function toRanges(numbers: readonly number[]): Ranges {
  const all = new Set(numbers.toSorted((a, b) => a - b));
  const firsts = [...all].filter((number) => !all.has(number - 1));
  const lasts = [...all].filter((number) => !all.has(number + 1));
  const text = firsts.map((first, i) => (first === lasts[i] ? first : `${first}-${lasts[i]}`)).join(", ");
  return all.size === 1 ? Number(text) : text;
}

/** They are never spelt out, so that a mistyped one costs no memory. */
function boundsOf(byName: Record<string, Ranges>, name: string): [from: number, to: number][] {
  const ranges = Object.hasOwn(byName, name) ? String(byName[name]).split(",") : [];
  return ranges.map((range) => {
    const [from = 0, to = from] = range.split("-").map(Number);
    return [from, to];
  });
}

export const holds = (byName: Record<string, Ranges>, name: string, number: number): boolean =>
  boundsOf(byName, name).some(([from, to]) => from <= number && number <= to);

export const sizeOf = (byName: Record<string, Ranges>, name: string): number =>
  boundsOf(byName, name).reduce((sum, [from, to]) => sum + to - from + 1, 0);

export function byName(pairs: readonly (readonly [name: string, number: number])[]): Record<string, Ranges> {
  const groups = new Map<string, number[]>();
  for (const [name, number] of pairs) groups.set(name, [...(groups.get(name) ?? []), number]);
  const sorted = [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(sorted.map(([name, numbers]) => [name, toRanges(numbers)]));
}
