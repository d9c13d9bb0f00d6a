/** Which requests of a long scenario are worth drawing. A read of a large array has millions. */
import type { Request } from "../../model/device.js";

const [LONGEST_WHOLE, BEFORE, AFTER] = [20_000, 8000, 2000];

/**
 * Those around `marked`, from the beginning of a byte, and the START and control byte of that byte's command, by which
 * a reader tells what it is.
 */
export function partAround(requests: readonly Request[], marked: number): (index: number) => boolean {
  if (requests.length <= LONGEST_WHOLE) return () => true;
  let [start, afterControl, from, falls] = [0, 0, 0, 0];
  let host = { scl: 1, sda: 1 };
  for (let index = 0; index < marked - BEFORE; index++) {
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
  return (index) => (start - 1 <= index && index < afterControl) || (from <= index && index <= marked + AFTER);
}
