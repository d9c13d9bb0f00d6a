import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { count } from "../../formats/notation.js";
import type { Subcommand } from "../command.js";

export const validate: Subcommand = {
  declare: (command) => command.description("check spec files").argument("<file...>"),
  async run({ args: files }, { cwd, stdout, stderr }) {
    const { validateSpec } = await import("../../specs/loader/load.js");
    const { checkSteps, readStep } = await import("../../steps/language/gherkin.js");
    let invalid = 0;
    for (const file of files) {
      try {
        for (const { spec, remarks } of validateSpec(file, cwd, (text) => checkSteps([readStep(text)]))) {
          stdout.write(`${oneLine(file)}: valid (${spec.id}, ${count(spec.requirements.length, "requirement")})\n`);
          for (const remark of remarks) stdout.write(`  note: ${oneLine(remark)}\n`);
        }
      } catch (error) {
        // A bad file does not keep the others from being checked.
        if (!(error instanceof InputError)) throw error;
        stderr.write(`${invalid++ === 0 ? "" : "\n"}${error.message}\n`);
      }
    }
    return invalid > 0 ? 2 : 0;
  },
};
