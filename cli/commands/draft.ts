import { count } from "../../formats/notation.js";
import type { Subcommand } from "../command.js";

export const draft: Subcommand = {
  declare: (command) =>
    command
      .description("print a draft of a spec, from a datasheet")
      .argument("<datasheet>", "a PDF, or text extracted from one")
      .option("--part <name>", "which part, where the document has several"),
  async run(command, { cwd, stdout, stderr }) {
    const { draftSpec } = await import("../../jobs/draft/library.js");
    const { yaml, checks } = await draftSpec(command.args[0] ?? "", command.opts(), cwd);
    stdout.write(yaml);
    stderr.write(
      `${count(checks.length, "thing")} to check, each marked CHECK in the draft:\n${checks.map((check) => `  ${check}\n`).join("")}`,
    );
    return 0;
  },
};
