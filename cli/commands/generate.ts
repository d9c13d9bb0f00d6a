import { relative } from "node:path";
import { Option } from "commander";
import { printable } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { count } from "../../formats/notation.js";
import type { ChipCommand } from "../../jobs/chip.js";
import type { Change } from "../../jobs/generate.js";
import { repeated, type Subcommand, withSpecs } from "../command.js";

const OF_A_CHIP = ["image", "outcome", "name", "clock", "readOnly"] as const;

export const generate: Subcommand = {
  declare: (command) =>
    withSpecs(command.description("write the Gherkin features of specs, or a chip in C or Verilog"))
      .option("--out <dir>", 'where to write (default: "features", or "chip" with --model)')
      .option("--check", "write nothing, and exit with 1 if a file is stale")
      .addOption(new Option("--model <language>", "write the chip in place of its features").choices(["c", "verilog"]))
      .option("--image <file>", "what a new chip holds")
      .option("--outcome <point=outcome>", "what the chip does at an open point; repeatable", repeated)
      .option("--name <name>", "of the chip's files, and its module or functions")
      .option("--clock <frequency>", "Verilog: the system clock, such as 50MHz (default: the least that works)")
      .option("--read-only", "Verilog: leave out writing"),
  async run(command, { cwd, stdout }) {
    const { model, out = model ? "chip" : "features", ...options } = command.opts<Partial<ChipCommand>>();
    const stray = OF_A_CHIP.find((name) => options[name] !== undefined);
    if (stray && !model) throw new InputError(`--${stray.replace("O", "-o")} needs --model c or --model verilog`);
    let changes = 0;
    function onChange({ path, text, why }: Change): void {
      const verb = options.check ? why : text === undefined ? "removed" : "wrote";
      stdout.write(`${verb}: ${printable(relative(cwd, path))}\n`);
      changes++;
    }
    const specs = model
      ? await (await import("../../jobs/chip.js")).writeChips({ ...options, model, out }, cwd, onChange)
      : (await import("../../jobs/generate.js")).generateFeatures({ ...options, out }, cwd, onChange);
    if (options.check && changes > 0) {
      stdout.write(`Out of date: ${count(changes, "file")}. Run this command again without --check.\n`);
      return 1;
    }
    stdout.write(`The ${model ? "files" : "features"} of ${count(specs, "spec")} are up to date.\n`);
    return 0;
  },
};
