/** A target file: how to reach an implementation, and what it claims. */
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { parseQuantity } from "../formats/quantity.js";
import { type Mistake, readYamlFile } from "../formats/yaml/file.js";
import type { HdlOptions } from "./hdl/options.js";
import type { QemuOptions } from "./qemu/device.js";
import { TIMEOUT_S } from "./timeout.js";

const KINDS = ["command", "module", "qemu", "hdl"] as const;

/** Exactly one of `KINDS` is present. */
export interface Target {
  name: string;
  /** Where it runs, and where its paths start. */
  folder: string;
  claims?: string[];
  image?: string;
  /** Seven-bit addresses that belong to other functions of the device. */
  otherAddresses?: number[];
  /** In seconds. */
  timeout?: number;
  env?: Record<string, string>;
  command?: string | [string, ...string[]];
  module?: string;
  qemu?: QemuOptions;
  hdl?: HdlOptions;
}

type Written = Omit<Target, "name" | "folder" | "timeout" | "otherAddresses"> & {
  name?: string;
  timeout?: string;
  otherAddresses?: unknown[];
};

export function readTarget(name: string, cwd: string): Target {
  const path = resolve(cwd, name);
  const { data, typed, error } = readYamlFile<Written>(path, { what: "target", schema: schema() });
  const timeout = data.timeout === undefined ? undefined : seconds(data.timeout);
  const mistakes = [...kindMistakes(data), ...qemuMistakes(data)];
  if (timeout !== undefined && !(timeout >= TIMEOUT_S.min && timeout <= TIMEOUT_S.max)) {
    const message = `the timeout is a time from ${TIMEOUT_S.min} s to ${TIMEOUT_S.max} s, with its unit`;
    mistakes.push({ code: "bad-value", path: ["timeout"], message, fix: "for example: 30 s" });
  }
  // YAML reads 30 as decimal and 0x30 as hex, so the text counts and not its value.
  const otherAddresses = data.otherAddresses?.flatMap((value, index) => {
    const path = ["otherAddresses", index];
    const [, digits] = /^(?:0x)?([0-7]?[\da-f])h?$/i.exec(typed(path) ?? String(value)) ?? [];
    if (digits) return Number.parseInt(digits, 16);
    const message = "this must be a seven-bit address in hex, from 00h to 7Fh";
    mistakes.push({ code: "bad-value", path, message, fix: "for example: 30h, which has the control byte 60h" });
    return [];
  });
  if (mistakes.length > 0) throw error(...mistakes);
  const claims = data.claims?.map((claim) => claim.toLowerCase());
  return { ...data, name: data.name ?? name, folder: dirname(path), claims, timeout, otherAddresses };
}

/** The published schema refers to that of the HDL adapter by its file name, which only an editor can follow. */
function schema(): object {
  const require = createRequire(import.meta.url);
  const target = require("#root/adapters/target.schema.json");
  return { ...target, properties: { ...target.properties, hdl: require("#root/adapters/hdl/schema.json") } };
}

function seconds(text: string): number {
  const quantity = parseQuantity(text);
  return quantity?.unit === "ns" ? quantity.value / 1e9 : Number.NaN;
}

function kindMistakes(data: Written): Mistake[] {
  const [first, ...others] = KINDS.filter((kind) => kind in data);
  if (first === undefined) {
    const fix = `add one of: ${KINDS.join(", ")}`;
    return [{ code: "missing-key", path: [], message: "the file does not say what to run", fix }];
  }
  const message = (kind: string) => `a target has "${first}" or "${kind}", not both`;
  return others.map((kind) => ({ code: "conflict", path: [kind], atKey: true, message: message(kind) }));
}

function qemuMistakes({ qemu, claims = [] }: Written): Mistake[] {
  if (!qemu) return [];
  if ("machine" in qemu !== "port" in qemu) {
    return [{ code: "missing-key", path: ["qemu"], atKey: true, message: '"machine" and "port" go together' }];
  }
  return claims.flatMap((claim, index) => {
    if (claim.toLowerCase() === "write") return [];
    const message = `only SCL and SDA reach a device in QEMU, so it cannot claim "${claim}"`;
    return [{ code: "bad-value", path: ["claims", index], message, fix: 'claim "write" or nothing' }];
  });
}
