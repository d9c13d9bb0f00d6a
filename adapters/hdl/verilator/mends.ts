/** Corrects what GHDL is known to get wrong when it writes Verilog. Each mend leaves right output as it is. */
import { escaped } from "../verilog.js";

type Mend = [pattern: RegExp, right: (...groups: string[]) => string];

const signed = (operand = "") => `$signed(${operand})`;

const MENDS: Mend[] = [
  // From version 6, names of ports are escaped. No VHDL name has two underscores in a row, so these clash with none.
  [/\\([a-z]\S*) /gi, (name = "") => name.replace(/\W/g, "__")],
  [/\(\* .*? \*\) */g, () => ""],
  // Before version 3, a constant of over 32 bits is written as a string.
  [/"([01XZ]{33,})"/gi, (bits = "") => `${bits.length}'b${bits}`],
  // Before version 5, these lose their sign. So do `rem` and `mod` in every version.
  [/(\$signed\(\S+\)) >> /g, (operand) => `${operand} >>> `],
  [/= ([\w']+) ([*/%]) ([\w']+); \/\/ s(?:mul|div|rem)/g, (a, by, b) => `= ${signed(a)} ${by} ${signed(b)};`],
  [/= ([\w']+) % ([\w']+); \/\/ smod/g, (a, b) => `= ${modulo(signed(a), signed(b))};`],
  // Before version 6, two drivers of one signal get a comment that is not one.
  [/\\?\\\(resolver\)/g, () => ""],
  [/\/\*.*?\*\/|\/\/.*/g, () => ""],
  // A first value is set too late for logic to see it. Only a register needs one.
  [
    /^ {2}initial\n +(\w+) <= (.*);/gm,
    (name = "", value) => (/^n\d+/.test(name) ? `  initial ${name} = ${value};` : ""),
  ],
];

/** VHDL's `mod` has the sign of its divisor. */
const modulo = (a: string, b: string) =>
  `${a} % ${b} != 0 && (${a} < 0) != (${b} < 0) ? ${a} % ${b} + ${b} : ${a} % ${b}`;

export const mended = (netlist: string): string =>
  MENDS.reduce((text, [pattern, right]) => text.replace(pattern, (_, ...groups) => right(...groups)), netlist);

const CASE_WITHOUT_DEFAULT = /^( +\d+'b[01]+: (\w+) <?= .*;\n)(?= +endcase)/gm;

/** Before version 3, `when others` is missing from the Verilog. The same netlist in VHDL has it, by the same names. */
export function withDefaults(netlist: string, vhdl: string): string {
  const selections = vhdl.matchAll(/\bselect (\w+) <=\n(?:.* when ["'].*,\n)* *(.*) when others;/g);
  const defaults = new Map(Array.from(selections, ([, name, value = ""]) => [name, inVerilog(value)]));
  return netlist.replace(CASE_WITHOUT_DEFAULT, (last, _, name: string) =>
    defaults.has(name) ? `${last}      default: ${name} <= ${defaults.get(name)};\n` : last,
  );
}

function inVerilog(value: string): string {
  const [, high, fill] = /^\((\d+) downto 0 => '(.)'\)$/.exec(value) ?? [];
  const bits = fill?.repeat(Number(high) + 1) ?? /^["'](.+)["']$/.exec(value)?.[1];
  return bits ? `${bits.length}'b${bits}` : value;
}

/** GHDL keeps VHDL's names even where Verilog reserves them. */
export function withEscapedNames(netlist: string): string {
  const declared = netlist.matchAll(/^ *\(?(?:wire|reg|input|output|inout|localparam) +(?:\[.*?\] +)?(\w+)/gm);
  const names = new Set(Array.from(declared, ([, name]) => name));
  return netlist.replace(
    /(^ *\(?(?:wire|reg|input|output|inout) +(?=\w|\[\d+:\d+\] \w))|(?<!['\w$])[a-z]\w*/gim,
    (word, keyword) => (!keyword && names.has(word) ? escaped(word) : word),
  );
}
