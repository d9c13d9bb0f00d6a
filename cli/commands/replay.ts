import { resolve } from "node:path";
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import type { ReplayOptions } from "../../jobs/replay/replay.js";
import { painter } from "../../reports/terminal.js";
import { type ReportOptions, repeated, type Subcommand, withReport } from "../command.js";
import { openOutput } from "../output.js";
import { launcher } from "../repeat.js";

interface Options extends ReportOptions, Omit<ReplayOptions, "name" | "image"> {
  spec: [string, ...string[]];
  image?: string;
}

export const replay: Subcommand = {
  declare: (command) =>
    withReport(
      command
        .description("hold a capture against a spec")
        .argument("<capture>", "a sigrok session, a VCD or a CSV")
        .requiredOption("--spec <spec>", "a spec id, part name or YAML file", repeated)
        .option("--image <file>", "what the chip held when the capture began")
        .option("--channel <pin=name>", "the channel on which a pin was recorded; repeatable", repeated)
        .option("--tie <pin=level>", "the level of a pin that was not recorded, or VCC=3.3V; repeatable", repeated)
        .option("--alone", "no other device is on the bus, so every answer is the chip's")
        .option("--power-up", "the capture begins as the chip is powered")
        .option("--strict", "count warnings, the host's included, as failures"),
    ),
  async run(command, context) {
    const [capture = ""] = command.args;
    const options = command.opts<Options>();
    const output = openOutput(options, context, options.image ? [capture, options.image] : [capture]);
    if (options.spec.length > 1) throw new InputError("replay takes one --spec");
    const { loadSpec } = await import("../../specs/loader/load.js");
    const { imageOf } = await import("../../jobs/image.js");
    const { replayCapture } = await import("../../jobs/replay/replay.js");
    const { replayPage } = await import("../../reports/replay/page.js");
    const { replaySummary } = await import("../../reports/replay/summary.js");
    const spec = loadSpec(options.spec[0], context.cwd);
    const image = await imageOf(options.image, spec, context.cwd);
    const path = resolve(context.cwd, capture);
    const { replay, traces } = await replayCapture(path, spec, { ...options, name: oneLine(capture), image });
    output.publish({
      results: replay,
      html: replayPage(replay, traces, [...launcher(context), ...context.argv]),
      summary: replaySummary(replay, painter(context.stdout, context.env)),
    });
    return replay.verdict === "agrees" ? 0 : 1;
  },
};
