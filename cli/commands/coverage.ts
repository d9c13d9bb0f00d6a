import { oneLine } from "../../formats/escape.js";
import type { CoverageOptions } from "../../jobs/coverage/coverage.js";
import { painter } from "../../reports/terminal.js";
import { type ReportOptions, type Subcommand, withReport, withSpecs } from "../command.js";
import type { Context } from "../context.js";
import { openOutput } from "../output.js";
import { launcher } from "../repeat.js";

export const coverage: Subcommand = {
  declare: (command) =>
    withReport(
      withSpecs(command.description("review what a spec and its scenarios cover"))
        .option("--faults", "also run the scenarios against faulty devices and correct ones")
        .option("--source <file>", "also hold the spec against its datasheet, as a PDF or as text"),
    ),
  async run(command, context) {
    const options = command.opts<CoverageOptions & ReportOptions>();
    const output = openOutput(options, context);
    const { coverSpecs } = await import("../../jobs/coverage/coverage.js");
    const { coveragePage } = await import("../../reports/coverage/html/page.js");
    const { coverageSummary } = await import("../../reports/coverage/summary.js");
    const { results, images } = await coverSpecs(options, context.cwd, (spec) => showDevices(spec, context));
    output.publish({
      results,
      html: coveragePage(results, [...launcher(context), ...context.argv], await images()),
      summary: coverageSummary(results, painter(context.stdout, context.env)),
    });
    return results.complete ? 0 : 1;
  },
};

function showDevices(spec: string, { stderr }: Context) {
  const draw = (text: string) => stderr.isTTY && stderr.write(`\r\u001B[K${text}`);
  if (!stderr.isTTY) stderr.write(`${oneLine(spec)}: running faulty and legal devices\n`);
  return {
    show: (done: number, total: number) => draw(`${oneLine(spec)}: ${done} of ${total} devices`),
    end: () => draw(""),
  };
}
