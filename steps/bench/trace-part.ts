/** Which requests of a long scenario are worth drawing. A read of a large array has millions. */
import type { Device, Request } from "../../model/device.js";

/** In bytes on the bus, each of which takes about so many requests at pin level. */
const [LONGEST_WHOLE, BEFORE, AFTER, EDGES] = [1000, 400, 100, 20];

/**
 * Those around `marked`, from the beginning of a byte, and the START and control byte of that byte's command, by which
 * a reader tells what it is.
 */
export function partAround(
  requests: readonly Request[],
  marked: number,
  level: Device["level"],
): (index: number) => boolean {
  const each = level === "pins" ? EDGES : 1;
  if (requests.length <= LONGEST_WHOLE * each) return () => true;
  let [start, afterControl, from, falls] = [0, 0, 0, 0];
  let host = { scl: 1, sda: 1 };
  for (let index = 0; index < marked - BEFORE * each; index++) {
    const request = requests[index] as Request;
    if (request.op === "start") [start, afterControl, from] = [index, index + 1, index];
    else if (request.op === "read" || request.op === "write") from = index;
    if (request.op !== "bus") continue;
    if (host.scl && request.scl && request.sda < host.sda)
      [start, afterControl, from, falls] = [index, index, index, 0];
    else if (request.scl < host.scl && ++falls % 9 === 1 && falls > 1) {
      from = index;
      if (falls === 10) afterControl = index;
    }
    host = request;
  }
  return (index) => (start - 1 <= index && index < afterControl) || (from <= index && index <= marked + AFTER * each);
}
