import { Option } from "commander";
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { painter } from "../../reports/terminal.js";
import { repeated, type Subcommand, withReport } from "../command.js";
import type { Context, ExitStatus } from "../context.js";
import { openOutput } from "../output.js";
import { BOARD_FLAGS, type Comparison, type Options } from "./diff/comparison.js";

export const diff: Subcommand = {
  declare: (command) =>
    withReport(command.description("compare datasheets or specs, and say whether one part can replace another"))
      .argument("<old>", "a spec id, part name or YAML file, or a datasheet as PDF or text")
      .argument("<new>", "what to compare it with")
      .argument("[more...]", "further specs, for a table of all")
      .option("--source <datasheet>", "the datasheet of the spec OLD, when NEW is a newer datasheet")
      .option("--vcc <volts>", "the board's supply, as in 3.3 or 3.0..3.6")
      .option("--clock <frequency>", "the board's clock, as in 400kHz")
      .option("--temperature <celsius>", "the board's temperature, as in 85 or -40..85")
      .option("--tie <pin=level>", "a pin that the board ties to 0 or 1, or leaves open; repeatable", repeated)
      .addOption(
        new Option("--markdown", "print Markdown for a pull request in place of the summary").conflicts("json"),
      )
      .addOption(new Option("--csv", "print the specs side by side as CSV").conflicts(["json", "markdown"])),
  run: (command, context) => run(command.args, command.opts(), context),
};

async function run(names: string[], options: Options, context: Context): Promise<ExitStatus> {
  // Markdown and CSV get piped on, so they have standard output to themselves.
  const piped = options.markdown || options.csv;
  const output = openOutput(options, piped ? { ...context, stdout: context.stderr } : context, names);
  const compare = await comparisonFor(names, options, context.cwd);
  const { headline, text, markdown, csv, spec, ...report } = await compare(names, options, context);
  const files: [string, string][] = [["diff.md", markdown]];
  if (csv) files.push(["diff.csv", csv]);
  if (spec) files.push(spec);
  output.publish({ ...report, summary: piped ? headline : text(painter(context.stdout, context.env)), files });
  if (piped) context.stdout.write((options.csv && csv) || markdown);
  return 0;
}

async function comparisonFor(names: string[], options: Options, cwd: string): Promise<Comparison> {
  const { isDatasheet } = await import("./diff/kinds.js");
  const datasheets = names.filter((name) => isDatasheet(name, cwd));
  const isTable = names.length > 2 || options.csv;
  const flag = BOARD_FLAGS.find((name) => options[name] !== undefined);
  if (options.source !== undefined && datasheets.length !== 1) {
    throw new InputError("--source goes with one spec and one datasheet, and names the spec's own datasheet");
  }
  if (datasheets[0] && (isTable || flag)) {
    const need = `${isTable ? "a table" : `--${flag}`} needs specs, and ${oneLine(datasheets[0])} is a datasheet`;
    throw new InputError(`${need}; "chipcert draft" writes a spec from one`);
  }
  if (datasheets.length > 0) {
    const { carryForwards, compareBackwards, compareDatasheets } = await import("./diff/documents.js");
    if (datasheets.length === 2) return compareDatasheets;
    return datasheets[0] === names[0] ? compareBackwards : carryForwards;
  }
  if (isTable && flag)
    throw new InputError(`--${flag} asks whether one part can replace another, which a table does not say`);
  const { compareMany, compareTwo } = await import("./diff/specs.js");
  return isTable ? compareMany : compareTwo;
}
