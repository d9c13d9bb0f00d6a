/** A run, and the build that it gives with a list of known deviations. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { connectEmulator } from "../../../adapters/in-process.js";
import { DEFAULT_WALKS } from "../../../generators/walks/ids.js";
import { renderSummary } from "../../../reports/certificate/summary.js";
import { scratch } from "../../../tools/testing/environment.js";
import { withIdleLevels } from "../../diagnosis/measure/idle-levels.js";
import { issueCertificate } from "../certificate.js";
import { runDirectly } from "../suite/direct.js";
import { openKnown } from "./file.js";

export async function found(spec, create, options = {}) {
  const device = withIdleLevels(await connectEmulator("subject", create), spec);
  const run = await runDirectly(spec, device, { keepTraces: "none", walks: DEFAULT_WALKS, ...options });
  return { format: 1, command: "", selection: {}, reference: false, leftOut: [], runs: [{ ...run, command: "" }] };
}

export function withList(result, text, option = "known") {
  const cwd = scratch();
  writeFileSync(join(cwd, "known.yaml"), text);
  const issued = issueCertificate({ ...result, known: openKnown({ [option]: "known.yaml" }, cwd)(result) });
  const summary = renderSummary(issued, (_, line) => line);
  return { ...issued, issued, summary, text: readFileSync(join(cwd, "known.yaml"), "utf8") };
}

export const listOf = (result) => withList(result, "", "writeKnown").text;
