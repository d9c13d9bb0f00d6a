/** Which document it is, and of which parts. */
import type { Identity } from "./datasheet.js";
import { bare, commonest, type Line } from "./lines.js";

/** A maker's letters, two digits, a family's letters and a size. The sizes of its siblings may follow: `/02/04`. */
const PART = /\b([A-Z]{0,4}\d\d[A-Z]{1,4})(\d{2,4}[A-Z]{0,4}\d{0,2}(?:-[A-Z]{1,2})?)\b((?:\/\d{2,4}[A-Z]?\b)*)/g;

export const partsIn = (text: string): string[] =>
  [...text.matchAll(PART)].flatMap(([, stem, first, others = ""]) =>
    `${first}${others}`.split("/").map((end) => stem + end),
  );

/** A document writes XX for the letters in which its parts differ. */
export const isGeneric = (part: string): boolean => /\d.*X/.test(part);

/** A name may lack the suffix of its supply range, and in a table the maker's letters. */
export function samePart(one: string, other: string): boolean {
  const [a = "", b = ""] = [one, other].map((name) =>
    bare(/-/.test(one) && /-/.test(other) ? name : name.replace(/-.*/, "")),
  );
  return a === b || a.replace(/^[A-Z]+/, "") === b || b.replace(/^[A-Z]+/, "") === a;
}

const NUMBERS = [
  /\b(?:Document|Publication Order|Literature) (?:Number|No\.?):? *([\w/-]*\d[\w/-]*)/i,
  /\b(Doc ?ID ?\d+)/,
  /\b(DS\d{3,8}(?:-\d{5})?[A-Z]?)(?=\b|-page)/,
  /\b((?:[A-Z][a-z]+-)?\d{4}[A-Z]\d?)[-–][A-Z]{4,}/,
];
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const COMPANY =
  /((?:\p{Lu}[\p{L}]+ ){1,4}?(?:Inc\.|Corporation|Limited|Ltd\.|(?:Industries, )?LLC|GmbH|N\.?V\.?|LIMITED))/gu;

export function identify(body: Line[], margins: Line[]): Identity {
  const [front, edges] = [body.slice(0, 60).map(({ text }) => text), margins.map(({ text }) => text)];
  const all = [...edges, ...body.map(({ text }) => text)].join("\n");
  const often = commonest(
    partsIn(all)
      .filter((part) => !isGeneric(part))
      .map((part) => [part, 1]),
  );
  const named = [
    ...partsIn(edges.join("\n")).filter((part, _, parts) => parts.indexOf(part) < parts.lastIndexOf(part)),
    ...partsIn(
      front
        .slice(0, 2)
        .filter((text) => text.length < 60)
        .join("\n"),
    ),
  ].filter((part) => !isGeneric(part));
  const feet = [
    ...edges,
    ...body
      .filter(({ place }) => place.page === 1)
      .slice(-4)
      .map(({ text }) => text),
  ].join("\n");
  const number = NUMBERS.map((pattern) => pattern.exec(feet)?.[1]).find(Boolean);
  const revision =
    /\bRev(?:ision)?\.? +\*?([A-Z]{1,2}|\d+(?:\.\d+)?)\b/.exec(feet)?.[1] ??
    /-(\d+v\d+)\b/.exec(feet)?.[1] ??
    /\d([A-Z]\d?)$/.exec(number ?? "")?.[1];
  const [, month = "", year] =
    /\b([A-Z][a-z]{2})[a-z]*,? (?:\d+, )?((?:19|20)\d\d)\b/.exec(feet) ??
    /()©.{0,12}?((?:19|20)\d\d)(?!-)/.exec(feet) ??
    [];
  const place = MONTHS.indexOf(month.toLowerCase()) + 1;
  return {
    parts: [...new Set(named.length > 0 ? named : often ? [often] : [])],
    title: body
      .slice(0, 12)
      .flatMap(({ cells }) => cells)
      .find(({ text }) => /EEPROM|F-?e?RAM|memory/i.test(text) && text.length < 90 && !/^\W/.test(text))?.text,
    publisher: commonest(
      [...all.replace(/.*(?:trademark|licen[cs]e).*/gi, "").matchAll(COMPANY)].map(([name]) => [
        name.replace(/^The /, ""),
        1,
      ]),
    ),
    number,
    revision,
    date: year && (place > 0 ? `${year}-${String(place).padStart(2, "0")}` : year),
  };
}
