import { Option } from "commander";
import type { ServeOptions } from "../../jobs/serve.js";
import { repeated, type Subcommand } from "../command.js";

export const serve: Subcommand = {
  declare: (command) =>
    command
      .description("speak the device protocol as the reference model")
      .requiredOption("--spec <spec>", "a spec id, part name or YAML file")
      .addOption(new Option("--level <level>", "what it is told of the bus").choices(["pins", "bytes"]).default("pins"))
      .addOption(
        new Option("--pace <pace>", "where its delays lie between their limits")
          .choices(["typical", "fastest", "slowest", "untimed"])
          .default("typical"),
      )
      .option("--outcome <point=outcome>", "what it does at an open point; repeatable", repeated)
      .option("--claims <list>", "claim only these, separated by commas (default: all)")
      .option("--image <file>", "what a new part holds")
      .option("--watch-host", "print the host's mistakes on standard error, and exit with 1 if there is one"),
  async run(command, { cwd, stdout, stderr }) {
    const { serveModel } = await import("../../jobs/serve.js");
    const { mistakeLine } = await import("../../reports/replay/wording.js");
    const write = (text: string) => stdout.write(text);
    let mistakes = 0;
    await serveModel(command.opts<ServeOptions>(), cwd, write, (mistake) => {
      stderr.write(`${mistakeLine(mistake)}\n`);
      mistakes++;
    });
    return mistakes > 0 ? 1 : 0;
  },
};
