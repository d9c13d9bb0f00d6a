/** The figures of geometry, addressing, protection and modes that a datasheet states in words. */
import type { Entry, Stated, Statement } from "./datasheet.js";
import { isGeneric, partsIn } from "./identity.js";
import { sentencesOf } from "./prose.js";

const WORDS: Record<string, number> = { one: 1, two: 2, four: 4, eight: 8, nine: 9, sixteen: 16 };
const COUNT = String.raw`(\d{1,3}(?:,\d{3})+|\d+|four|eight|nine|sixteen)`;
const VOLTS = String.raw`\+?(\d\.\d+)`;
const count = (text = ""): number => WORDS[text.toLowerCase()] ?? Number(text.replaceAll(",", ""));
const millivolts = (text = ""): number => Math.round(Number(text) * 1000);
const scale = (prefix = ""): number => ({ K: 2 ** 10, M: 2 ** 20 })[prefix.toUpperCase()] ?? 1;
const hex = (text = ""): number => Number.parseInt(text, 16);

type Pattern = [words: string, read: (found: string[], sentence: string) => Stated | false];

const size = (value: number): Stated | false =>
  value >= 16 && Number.isInteger(Math.log2(value)) && { kind: "size", value };
const page = ([, bytes]: string[]): Stated | false =>
  Number.isInteger(Math.log2(count(bytes))) && { kind: "page-size", value: count(bytes) };
const OTHER_FUNCTION = /identification page|serial number|security|reserved|device ID/i;
const ADDRESSING =
  /device addressing|control (?:code|byte)|device (?:type|select|address|code)|slave (?:device )?(?:address|ID)|client address|for device/i;

const PATTERNS: Pattern[] = [
  ["one,? zero sequence for the first four", () => ({ kind: "device-code", value: "1010" })],
  [
    "no (?:effective )?write delay|(?:no|not|without the) need (?:a |for )?(?:\\w+ )?polling|no page buffer",
    () => ({ kind: "page-size", value: 0 }),
  ],
  [
    `\\b(W[PC])\\b.{0,30}?active[ -](low|high)`,
    ([, pin, level]) => ({ kind: "protects", value: `${pin?.toUpperCase()}=${Number(level === "high")}` }),
  ],
  [
    `(?:entire|whole|full)[ -](?:\\(\\w+\\) )?(?:memory|array)|full \\(\\d+K\\)|(?:any location in the|all addresses)(?: array)?`,
    (_, all) => /protect|inhibit|disable|prevent/i.test(all) && { kind: "protects-all", value: 1 },
  ],
  [
    `(?<!(?:blocks|pages) of |[\\d,.])${COUNT} ?([KM])?(?: words?)? ?[x×] ?8(?![\\d.])`,
    ([, words, prefix]) => size(count(words) * scale(prefix)),
  ],
  [
    `(?<!up to |[\\d,.])(\\d+)[- ]?([KM])[- ]?bit\\b`,
    ([, bits, prefix], all) => !/up to|contiguous/i.test(all) && size((count(bits) * scale(prefix)) / 8),
  ],
  [`${COUNT} pages of ${COUNT}[- ]bytes`, ([, pages, bytes]) => size(count(pages) * count(bytes))],
  [`pages of ${COUNT}[- ]bytes`, page],
  [`${COUNT}[- ]bytes? page`, page],
  [`page[- ](?:size|write (?:buffer|capability|mode))(?::| of| is| for| allows)+(?: up to)? ${COUNT}[- ]bytes?`, page],
  [`more than ${COUNT} (?:data )?(?:words|bytes) (?:prior|before)`, page],
  [`(?:after|from) address ([\\dA-F]{2,5})h?\\b`, ([, last], all) => /roll|wrap/i.test(all) && size(hex(last) + 1)],
  [
    `\\b(?:two|2)[- ]bytes? (?:\\w+ ){0,2}address|\\b(?:two|2) (?:8-bit )?(?:\\w+ ){0,2}address(?: bytes| words|es)\\b|8 bits ?[x×] ?2 memory address|next two bytes \\w+ define|second word address byte|address (?:\\w+ ){0,3}2 bytes`,
    () => ({ kind: "address-bytes", value: 2 }),
  ],
  [
    `an 8-bit (?:data )?word address|next byte transmitted by the \\w+ is the word address|waits for the address byte|(?:one|single) (?:word )?address byte|the word address byte`,
    () => ({ kind: "address-bytes", value: 1 }),
  ],
  [
    `(?<![\\w.])[01] ?[01] ?[01] ?[01](?=b?\\b)(?![.,]\\d| ?[kM]?Hz)(?<=1.{2,6})`,
    ([code = ""], all) =>
      ADDRESSING.test(all) &&
      /^1/.test(code) &&
      !OTHER_FUNCTION.test(all) &&
      !/^1000/.test(code) && { kind: "device-code", value: code.replaceAll(" ", "") },
  ],
  [`(?<=\\b1010 ?)[01x]{3}(?=[01x]?\\b)`, ([bits = ""]) => ({ kind: "select-bits", value: bits.toLowerCase() })],
  [
    `(?:three|3) (?:\\w+ ){0,8}?\\W?don.t.cares?|don.t care bits \\(3`,
    (_, all) =>
      ADDRESSING.test(all) && !/upper|word address|significant/i.test(all) && { kind: "select-bits", value: "xxx" },
  ],
  [
    `\\b[AE][0-2](?:(?:,|,? and|,? or| to| ?-) ?[AE][0-2])*\\b`,
    ([pins = ""], all) =>
      /\b(?:pins?|inputs?)\b/i.test(all) &&
      !/no connect|not (?:used|use|available|connected)|don.t care/i.test(all) &&
      !/^table \S+ pin/i.test(all) && { kind: "select-bits", value: selectPins(pins) },
  ],
  [
    `(?<![-–\\d])${VOLTS} ?V? ?(?:to|[-–]) ?${VOLTS}(?: ?V|(?= +\\d+ [kM]Hz))`,
    ([, from, to], all) =>
      !/maximum rating/i.test(all) &&
      millivolts(from) < millivolts(to) && { kind: "supply", value: [millivolts(from), millivolts(to)] },
  ],
  [
    `below ${VOLTS} ?V(?:olts)?`,
    ([, volts], all) => /disabl|inhibit/i.test(all) && { kind: "lockout", value: millivolts(volts) },
  ],
  [`minimum (\\d+) ?ns`, ([, time], all) => /delay/i.test(all) && { kind: "output-hold", value: count(time) }],
  [`${COUNT} clock cycles on the VCLK`, ([, clocks]) => ({ kind: "sync-clocks", value: count(clocks) })],
  [
    `(\\d+) (?:consecutive )?VCLK pulses|pulse count of (\\d+)`,
    ([, one, other]) => ({ kind: "recovery-pulses", value: count(one ?? other) }),
  ],
  [
    `\\b([\\dA-F]{2,4})h\\b`,
    ([, address], all) => /\bfuse\b/i.test(all) && { kind: "fuse-address", value: hex(address) },
  ],
  [
    `\\b([\\dA-F]{2,5})h? ?(?:[-–]|to) ?([\\dA-F]{2,5})h\\b`,
    ([, from, to], all) => /protect|inhibit/i.test(all) && { kind: "protected-range", value: [hex(from), hex(to)] },
  ],
];
const COMPILED = PATTERNS.map(([words, read]) => [new RegExp(words, "gi"), read] as const);

/** In characters. A supply range is often given after a list of parts that it does not concern. */
const NEAR = 60;

function selectPins(words: string): string {
  const digits = words.match(/\d/g) ?? [];
  const all = /to|-/.test(words) ? ["2", "1", "0"] : digits.sort().reverse();
  return all.map((digit) => words.charAt(0).toUpperCase() + digit).join(" ");
}

const [HIGH, LOW] = [String.raw`high|V ?(?:CC|DD)\b|[‘'"“]?1[’'"”]`, `low|V ?SS|GND|ground|[‘'"“]?0[’'"”]`];
const LEVEL = new RegExp(
  String.raw`\b(?:tied|connected|driven|held|is|at|set(?:ting)?|pulled|=)(?: \w+){0,5}? (?:[“"]?(?:(${HIGH}|H[”"])|${LOW}|L[”"]))`,
  "i",
);
const FORBIDS =
  /inhibit|disabled|prevent|(?<!not |no write |write.)protected|(?:is|are|be) write.protected|protection (?:feature )?is enabled|(?:to|will) write.protect/i;

/** "If WP is tied to VCC, writes are inhibited." The pin may be named in the sentence before, or in the heading. */
function protection(sentence: string, context: string): (Stated & { words: string }) | undefined {
  for (const words of sentence.split(/;|,? (?:while|whereas|but) /)) {
    const pin = /\b(?:WP|WC|VCLK)\b/.exec(`${words} ${context}`)?.[0] ?? (/write.protect pin/i.test(words) && "WP");
    const level = LEVEL.exec(words.replace(/\([^)]*\)/g, ""));
    if (pin && level && FORBIDS.test(words) && !/\b(?:no|not|never)\b/i.test(words))
      return { kind: "protects", value: `${pin}=${level[1] ? 1 : 0}`, words };
  }
  return undefined;
}

/** Orders, packages and history name other parts, and other figures. */
export const ASIDE = /\bordering|packag|marking|history|revision|identification system|appendix|errata|sales/i;

export function mainEntries(entries: Entry[]): Entry[] {
  let aside = false;
  return entries.filter(({ kind, ref, title }, index) => {
    if (kind === "section") aside = ASIDE.test(title) ? index > entries.length / 2 : aside && /^\d+\.\d/.test(ref);
    return !aside;
  });
}

export function statementsOf(entries: Entry[]): Statement[] {
  return mainEntries(entries).flatMap((entry) => {
    return [...sentencesOf(entry), ...entry.lines].flatMap(({ text: whole, place }) => {
      const text = whole.slice(0, 600).replaceAll("\t", " ");
      const stated = COMPILED.flatMap(([pattern, read]) =>
        [...text.matchAll(pattern)].flatMap((found) => {
          const one = read(found, `${entry.title}: ${text}`);
          return one
            ? {
                ...one,
                words: found[0],
                parts: partsAround(text, found.index, found[0].length, one.kind === "supply" ? NEAR : text.length),
              }
            : [];
        }),
      );
      const protects = protection(text, entry.title);
      return [...stated, ...(protects ? [{ ...protects, parts: [] }] : [])].map((one) => ({
        ...one,
        ref: entry.ref,
        place,
      }));
    });
  });
}

/** Named in brackets just after the words, or else last before them. A density, as `2K`, stands for its part. */
function partsAround(text: string, start: number, length: number, reach: number): string[] {
  const named = (words: string) => [
    ...partsIn(words).filter((part) => !isGeneric(part)),
    ...(words.match(/\b\d+K\b(?! ?[x×]| ?bit)/g) ?? []),
  ];
  const after = named(/^[\w ]{0,12}\(([^)]*)\)/.exec(text.slice(start + length))?.[1]?.replace(/.*bytes.*/, "") ?? "");
  const before = text.slice(Math.max(0, start - reach), start).replace(/\([^)]*\)/g, "");
  const lists = before.match(/(?:\b[A-Z]*\d+[A-Z][\w-]*(?:[,/] ?|,? and |,? or )?)+/g) ?? [];
  return after.length > 0 ? after : (lists.map(named).findLast((list) => list.length > 0) ?? []);
}
