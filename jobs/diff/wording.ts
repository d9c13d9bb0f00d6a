const PREFIXES: Record<string, number> = { p: 1e-12, n: 1e-9, u: 1e-6, μ: 1e-6, m: 1e-3, k: 1e3, K: 1e3, M: 1e6 };
const FIGURE = /(?<![\w.])(\d+(?:\.\d+)?|\.\d+)\s*([pnuμmkKM]?)(s|Hz|V|A|F|Ω|°C)(?![A-Za-z])/g;

/** Drops the noise of binary fractions, so that 0.1 × 3 is 0.3. */
export const rounded = (value: number): number => Number(value.toPrecision(12));

/**
 * What is left of a phrase without its typography: letter case, spacing, hyphens inside words, a closing full stop, and
 * the way its figures are written. `Vcc = 5.0V` and `VCC = 5000 mV` come out equal.
 */
export function gist(text: string): string {
  if (gists.size > 10_000) gists.clear();
  const known = gists.get(text) ?? withoutTypography(text);
  gists.set(text, known);
  return known;
}

/** Cached: two specs have most of their phrases in common, and pairing asks for each several times. */
const gists = new Map<string, string>();

function withoutTypography(text: string): string {
  return text
    .normalize("NFKC")
    .replace(FIGURE, (_, digits, prefix, unit) => `${rounded(Number(digits) * (PREFIXES[prefix] ?? 1))}${unit}`)
    .toLowerCase()
    .replace(/[−–]/g, "-")
    .replace(/(?<=\p{L})-(?=\p{L})/gu, "")
    .replace(/(?<=\d)\s+(?=\d)/g, "_")
    .replace(/\s+/g, "")
    .replace(/\.$/, "");
}

/** Conditions as a set of terms: `VIN = VSS or VDD` and `VIN = VCC or GND` come out equal. */
export const conditionsGist = (text: string): string =>
  text
    .replace(/\bGND\b/gi, "VSS")
    .replace(/\bVDD\b/gi, "VCC")
    .split(/[,;]/)
    .map((clause) =>
      clause
        .split("=")
        .map((side) =>
          side
            .split(/\bor\b/)
            .map(gist)
            .sort()
            .join("/"),
        )
        .join("="),
    )
    .sort()
    .join();

/** Whether both texts give figures in some unit, and not the same ones. */
export function figuresClash(a = "", b = ""): boolean {
  const [own, other] = [figuresIn(a), figuresIn(b)];
  return [...own].some(([unit, values]) => other.has(unit) && other.get(unit) !== values);
}

function figuresIn(text: string): Map<string, string> {
  const found = [...text.normalize("NFKC").matchAll(FIGURE)].map(([, digits, prefix = "", unit = ""]) => ({
    unit,
    value: rounded(Number(digits) * (PREFIXES[prefix] ?? 1)),
  }));
  const valuesIn = (unit: string) =>
    [...new Set(found.flatMap((it) => (it.unit === unit ? it.value : [])))].sort().join();
  return new Map(found.map(({ unit }) => [unit, valuesIn(unit)]));
}
