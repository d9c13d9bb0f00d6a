/** For `--module`: the model of the spec in SPEC, with the faults whose ids FAULTS lists. */
import { builder, combined } from "../../generators/faults/fault.js";
import { faultNamed } from "../../generators/faults/index.js";
import { loadSpec } from "../../specs/loader/load.js";

const { SPEC = "", FAULTS = "" } = process.env;
const spec = loadSpec(SPEC);

export default builder(spec, combined(FAULTS.match(/\S+/g)?.map((id) => faultNamed(spec, id)) ?? []));
