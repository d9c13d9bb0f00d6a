import { Command, CommanderError } from "commander";
import { InputError } from "../formats/input-error.js";
import { DESCRIPTION, VERSION } from "../formats/version.js";
import { DeviceError } from "../model/device.js";
import { certify } from "./commands/certify.js";
import { coverage } from "./commands/coverage.js";
import { diff } from "./commands/diff.js";
import { draft } from "./commands/draft.js";
import { generate } from "./commands/generate.js";
import { list } from "./commands/list.js";
import { merge } from "./commands/merge.js";
import { replay } from "./commands/replay.js";
import { serve } from "./commands/serve.js";
import { validate } from "./commands/validate.js";
import type { Context, ExitStatus } from "./context.js";

const COMMANDS = { certify, coverage, diff, replay, draft, generate, validate, list, merge, serve };

export async function runProgram(context: Context): Promise<ExitStatus> {
  const program = new Command("chipcert")
    .description(DESCRIPTION)
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => context.stdout.write(text),
      writeErr: (text) => context.stderr.write(text),
    });
  let status: ExitStatus = 0;
  for (const [name, { declare, run }] of Object.entries(COMMANDS)) {
    const command = program.command(name);
    declare(command);
    command.action(async () => {
      status = await run(command, context);
    });
  }
  try {
    await program.parseAsync(context.argv, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    context.stderr.write(`chipcert: ${explain(error, context)}\n`);
    return 2;
  }
}

function explain(error: unknown, { env }: Context): string {
  if (error instanceof InputError || error instanceof DeviceError) return error.message;
  if (env.CHIPCERT_DEBUG && error instanceof Error) return String(error.stack);
  return `internal error: ${error instanceof Error ? error.message : String(error)} (CHIPCERT_DEBUG=1 shows where)`;
}
