import { type Command, InvalidArgumentError, Option } from "commander";
import { TIMEOUT_S } from "../../adapters/timeout.js";
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { hex } from "../../formats/notation.js";
import { DEFAULT_WALKS, LARGEST_SEED, MOST_WALKS } from "../../generators/walks/ids.js";
import type { Implementation } from "../../jobs/certify/implementation.js";
import type { KnownOptions } from "../../jobs/certify/known/file.js";
import { MOST_JOBS } from "../../jobs/certify/rehearsal/jobs.js";
import type { Selection } from "../../jobs/certify/result.js";
import type { Scope, Waits } from "../../jobs/certify/run.js";
import { type ReportOptions, repeated, type Subcommand, withKnown, withReport, withSpecs } from "../command.js";
import type { Context, ExitStatus } from "../context.js";
import { interruptible } from "../interrupt.js";
import { openOutput } from "../output.js";
import { showProgress } from "../progress.js";
import { openProtocolLog } from "../protocol-log.js";
import { repeatCommand, specCommand } from "../repeat.js";
import { tuneFor } from "../tuning.js";

interface Options extends KnownOptions, ReportOptions {
  spec?: string[];
  exec?: string;
  module?: string;
  target?: string;
  image?: string;
  source?: string;
  timeout?: number;
  logProtocol?: string;
  section?: string[];
  tags?: string;
  scenario?: string[];
  shard?: Selection["shard"];
  strict?: boolean;
  failFast?: boolean;
  traces?: boolean;
  walks?: number;
  seed?: number;
  jobs?: number;
  scope?: Scope;
  otherAddress?: number[];
  waits?: Waits;
}

export const certify: Subcommand = { declare, run: (command, context) => run(command.opts(), context) };

function declare(command: Command): void {
  withSpecs(command.description("judge an emulator, or the reference model, against datasheets"))
    .addOption(
      new Option("--exec <command>", "a command that speaks the device protocol").conflicts(["module", "target"]),
    )
    .addOption(new Option("--module <file>", "a JavaScript or TypeScript emulator").conflicts("target"))
    .option("--target <file>", "a YAML file that describes a command, a module, QEMU or an HDL design")
    .option("--image <file>", "what the device holds: raw, hex, Intel HEX, an EDID dump or a C array")
    .addOption(
      new Option(
        "--scope <scope>",
        "what the verdict is about: reading, reading and writing, or all (default: full)",
      ).choices(["rom", "memory", "full"]),
    )
    .option(
      "--other-address <hex>",
      "leave this seven-bit address to another function of the device; repeatable",
      addresses,
    )
    .option("--source <datasheet>", "show the cited passage of this PDF or text beside each finding")
    .option("--timeout <seconds>", "the longest wait for one reply (default: 10)", seconds)
    .option("--log-protocol <file>", "write every request and reply to this file")
    .option("--section <number>", "only this section and those under it, such as 4.2; repeatable", repeated)
    .option("--tags <expression>", 'only scenarios with these tags, such as "@must and not @needs:write"', narrowed)
    .option("--scenario <id>", "only this scenario, or this requirement's; repeatable", repeated)
    .addOption(
      new Option("--shard <i/n>", `only one of n shares, for a CI matrix; n is at most ${MOST_SHARDS}`)
        .argParser(shard)
        .conflicts("writeKnown"),
    )
    .option(
      "--walks <n>",
      `how many random walks follow the scenarios, at most ${MOST_WALKS} (default: ${DEFAULT_WALKS})`,
      whole(MOST_WALKS),
    )
    .option("--seed <s>", "which random walks (default: 1)", whole(LARGEST_SEED))
    .addOption(
      new Option(
        "--waits <length>",
        "whether walks wait for up to 72 minutes of simulated time (default: long, if that is quick)",
      ).choices(["long", "short"]),
    )
    .addOption(
      new Option(
        "--jobs <n>",
        `share the work among n copies of the emulator, at most ${MOST_JOBS} (default: 1; for a clocked design, the cores)`,
      )
        .argParser(whole(MOST_JOBS, 1))
        .conflicts("logProtocol"),
    )
    .option("--strict", "count what the datasheet implies (should) as what it states (must)")
    .addOption(new Option("--fail-fast", "stop at the first deviation").conflicts(["known", "writeKnown"]))
    .option("--traces", "save a VCD of every scenario, not only of those that fail");
  withReport(withKnown(command));
}

async function run(options: Options, context: Context): Promise<ExitStatus> {
  const output = openOutput(options, context);
  const implementation = implementationOf(options);
  const { certifySpecs } = await import("../../jobs/certify/certify.js");
  const { publish } = await import("../publish.js");
  return interruptible(async (signal) => {
    const certified = await certifySpecs(options.spec, implementation, {
      ...options,
      cwd: context.cwd,
      env: context.env,
      interrupt: signal,
      command: repeatCommand(options, context),
      commandFor: (spec) => specCommand(spec, options, context),
      transcriptOf: options.logProtocol === undefined ? undefined : openProtocolLog(options.logProtocol, context),
      onWarning: (text) => void context.stderr.write(`${oneLine(text)}\n`),
      onSpec: tuneFor,
      progressOf: (spec, total) => showProgress(context, spec, total),
    });
    return publish(certified, output, context);
  });
}

/** Nothing, for the reference model. */
function implementationOf({ exec, module, target, logProtocol }: Options): Implementation | undefined {
  for (const [option, value] of Object.entries({ exec, module, target })) {
    // An unset shell variable must not get the reference model's verdict.
    if (value?.trim() === "") throw new InputError(`--${option} is empty`);
  }
  const chosen = exec ?? (module ? { module } : target ? { target } : undefined);
  if (!chosen && logProtocol !== undefined) throw new InputError("--log-protocol needs --exec, --module or --target");
  return chosen;
}

function seconds(text: string): number {
  const value = Number(text);
  if (value >= TIMEOUT_S.min && value <= TIMEOUT_S.max) return value;
  throw new InvalidArgumentError(`Give a number of seconds from ${TIMEOUT_S.min} to ${TIMEOUT_S.max}.`);
}

const whole =
  (most: number, least = 0) =>
  (text: string) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

function addresses(text: string, earlier: number[] = []): number[] {
  const digits = /^(?:0x([\da-f]{1,2})|([\da-f]{1,2})h?)$/i.exec(text.trim());
  const address = Number.parseInt(digits?.[1] ?? digits?.[2] ?? "", 16);
  if (address < 0x80) return [...earlier, address];
  const halved = address >= 0x80 ? ` If ${hex(address)} is a control byte, its address is ${hex(address >> 1)}.` : "";
  throw new InvalidArgumentError(`Give a seven-bit address in hex, from 00 to 7F, such as 30.${halved}`);
}

const MOST_SHARDS = 1000;

function shard(text: string): Selection["shard"] {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MOST_SHARDS) return { index, count };
  throw new InvalidArgumentError(`Give i/n, such as 2/4, with i from 1 to n and n at most ${MOST_SHARDS}.`);
}

/** As in Cucumber, each further expression narrows the selection. */
const narrowed = (tags: string, earlier?: string) => (earlier === undefined ? tags : `(${earlier}) and (${tags})`);
