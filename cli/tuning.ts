/** V8's defaults suit a server that runs for days. These are for the command alone, and never for a user of the library. */
import { setFlagsFromString } from "node:v8";
import type { Spec } from "../specs/spec.js";

const LARGE_ARRAY = 32 * 1024;

export function tuneFor({ memory }: Spec): void {
  // Otherwise the optimising compiler takes more CPU time than the run itself.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
  // Otherwise the heap grows to four times what a read of the whole array keeps alive.
  if (memory.size > LARGE_ARRAY) setFlagsFromString("--heap-growing-percent=30");
}
