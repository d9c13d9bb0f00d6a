/** The commands that a report prints. They work as pasted, in the folder where the run was started. */
import { realpathSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { shellCommand } from "../formats/escape.js";
import { hexDigits } from "../formats/notation.js";
import { type Selection, shardSuffix } from "../jobs/certify/result.js";
import type { Context } from "./context.js";

const MAIN = fileURLToPath(new URL("./main.js", import.meta.url));

/** The options that decide how a scenario goes, and then those that choose the scenarios and the outputs. */
const OF_SCENARIO = [
  "exec",
  "module",
  "target",
  "image",
  "timeout",
  "scope",
  "otherAddress",
  "waits",
  "strict",
] as const;
const OF_RUN = [
  "spec",
  ...OF_SCENARIO,
  "section",
  "tags",
  "scenario",
  "walks",
  "seed",
  "known",
  "source",
  "failFast",
  "traces",
] as const;

type Name = (typeof OF_RUN)[number] | "writeKnown";
type Given = Partial<Record<Name, string | number | boolean | string[] | number[]>> & Pick<Selection, "shard">;

export const repeatCommand = (given: Given, context: Context): string =>
  certifyCommand(OF_RUN, { ...given, known: given.known ?? given.writeKnown }, context) + shardSuffix(given);

/** For one spec, with no filter. */
export const specCommand = (spec: string, given: Given, context: Context): string =>
  certifyCommand(["spec", ...OF_SCENARIO], { ...given, spec }, context);

const spelt = (name: Name, value: string | number | boolean) =>
  name === "otherAddress" ? hexDigits(Number(value)) : String(value);

function certifyCommand(names: readonly Name[], given: Given, context: Context): string {
  const words = names.flatMap((name) => {
    const option = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    return [given[name] ?? []].flat().flatMap((value) => (value === true ? [option] : [option, spelt(name, value)]));
  });
  return shellCommand([...launcher(context), "certify", ...words]);
}

/** `npx` only where it would find this very copy, since otherwise it asks the registry for a stranger's package. */
export function launcher({ cwd, env }: Context): string[] {
  const isMain = (...path: string[]) => {
    try {
      return realpathSync(join(...path)) === MAIN;
    } catch {
      return false;
    }
  };
  // npm adds folders of its own to the path, which the user's shell lacks.
  const path = (env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  if (path.some((folder) => isMain(folder, "chipcert"))) return ["chipcert"];
  if (isMain(cwd, "dist", "cli", "main.js")) return ["npx", "chipcert"];
  for (let folder = cwd; folder !== dirname(folder); folder = dirname(folder)) {
    if (isMain(folder, "node_modules", "chipcert", "dist", "cli", "main.js")) return ["npx", "chipcert"];
  }
  const near = relative(cwd, MAIN);
  return ["node", near.length < MAIN.length ? near : MAIN];
}
