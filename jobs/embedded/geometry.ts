/** A part that is known only by its sizes, as a spec. It has no AC table, so no host is too fast for it. */
import { InputError } from "../../formats/input-error.js";
import { carriedBits } from "../../specs/addressing.js";
import type { Pin, Spec } from "../../specs/spec.js";

export interface Geometry {
  /** In bytes. Both are powers of two. */
  size: number;
  pageSize: number;
  /** After the control byte: 1 up to 2 KiB and 2 above, unless given. */
  addressBytes?: 1 | 2;
  /** The longest that a write takes, in nanoseconds: 10 ms unless given. */
  writeCycle?: number;
}

const SELECTS = ["a2", "a1", "a0"];
const ref = "";

function check({ size, pageSize, addressBytes, writeCycle, ...others }: Required<Geometry>): void {
  const isPower = (value: number) => Number.isInteger(value) && value > 0 && (value & (value - 1)) === 0;
  const most = 2 ** SELECTS.length * 256 ** addressBytes;
  const [unknown] = Object.keys(others);
  const mistake = [
    unknown && `a geometry has size, pageSize, addressBytes and writeCycle, not ${unknown}`,
    addressBytes !== 1 && addressBytes !== 2 && `addressBytes is 1 or 2, not ${addressBytes}`,
    !(isPower(size) && size <= most) && `size is a power of two, up to ${most} bytes, not ${size}`,
    !(isPower(pageSize) && pageSize <= size) && `pageSize is a power of two, up to the size, not ${pageSize}`,
    !(Number.isFinite(writeCycle) && writeCycle >= 0) && `writeCycle is a number of nanoseconds, not ${writeCycle}`,
  ].find(Boolean);
  if (mistake) throw new InputError(mistake);
}

export function geometrySpec(geometry: Geometry): Spec {
  const { size, pageSize, addressBytes = size > 2048 ? 2 : 1, writeCycle = 1e7 } = geometry;
  check({ ...geometry, addressBytes, writeCycle });
  const carried = carriedBits({ size, addressBytes });
  const selects = SELECTS.slice(0, SELECTS.length - carried.length);
  const input = (id: string): Pin => ({ id, name: id, function: "", kind: "input", levels: [0, 1], ref });
  const [name, vcc] = [`${size} bytes`, { min: 0, max: Number.MAX_SAFE_INTEGER }];
  const limits = { any: { max: { value: writeCycle, unit: "ns" as const, text: "" } } };
  return {
    id: name,
    part: name,
    document: { title: name, transcribed: false, notes: [], history: [] },
    pins: [...selects, "wp"].map(input),
    supply: { ...vcc, ref },
    speedGrades: [{ id: "any", name, vcc, ref }],
    timing: [{ id: "tWR", name: "Write cycle time", role: "write-cycle-time", limits, notes: [], ref }],
    memory: { size, pageSize, addressBytes, refs: { size: ref, pageSize: ref, addressBytes: ref } },
    address: { bits: [..."1010", ...selects, ...carried], ref },
    writeProtect: {
      pins: ["wp"],
      rows: [{ pins: { wp: [1] }, fuse: ["clear"], readOnly: { from: 0, to: size - 1 } }],
      ref,
    },
    ...{ outline: [], temperatureGrades: [], ratings: [], dc: [], prose: [], requirements: [], errata: [] },
  };
}
