/** V8's defaults suit a server that runs for days. These are for the command alone, and never for a user of the library. */
import { setFlagsFromString } from "node:v8";

export function tuneForShortRuns(): void {
  // Otherwise the optimising compiler takes more CPU time than the run itself.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
  // Otherwise the heap grows to four times what a long read of a large array keeps alive.
  setFlagsFromString("--heap-growing-percent=30");
}
