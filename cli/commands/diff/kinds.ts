/** Tells a datasheet from a spec. */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../../../formats/text.js";

const LONGEST_SPEC = 256 << 10;

export function isDatasheet(name: string, cwd: string): boolean {
  const head = headOf(resolve(cwd, name));
  // Whichever reader is given a file that cannot be read will say why.
  if (!head) return /\.(pdf|txt|md)$/i.test(name);
  if (head.subarray(0, 1024).includes("%PDF-")) return true;
  return !/\.(ya?ml|json)$/i.test(name) && !/(^|[{,])\s*["']?(format|extends)["']?\s*:/m.test(decodeText(head));
}

function headOf(path: string): Buffer | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    const [file, head] = [openSync(path, "r"), Buffer.alloc(LONGEST_SPEC)];
    const length = readSync(file, head);
    closeSync(file);
    return head.subarray(0, length);
  } catch {
    return undefined;
  }
}
