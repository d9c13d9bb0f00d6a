/** What has to be known before anything else can be asked: where it answers, how it is addressed, how long it writes. */
import { longest, ownAddresses, writableRange } from "../../../specs/lookup.js";
import { isTelling } from "../../../steps/contents/known.js";
import { type Host, marks } from "./host.js";
import type { Lab, Observation, Setting } from "./lab.js";

export interface Geometry {
  /** The control bytes that it acknowledges. */
  controls: Set<number>;
  /** Whether any way of addressing it worked, and whether it did by writing. */
  addressed: boolean;
  written: boolean;
  /** Where addresses begin to repeat or to be refused. */
  reach?: number;
  breaksThere?: boolean;
  /** How many bytes took a write, from the first on. */
  writable?: number;
  /** A write cycle ends after the first time and by the second. Absent if polls cannot tell. */
  busy?: [number, number];
  /** The evidence for all this. */
  observations: Observation[];
}

/** Past an EDID's header, and inside the smallest part. */
const [HERE, THERE] = [8, 13];
const [SMALLEST, MOST_BLOCKS, BISECTIONS, MOST_PATIENCE] = [16, 8, 4, 128];

/** Leaves the lab set to the emulator's own way. */
export async function readGeometry(lab: Lab): Promise<Geometry> {
  const { spec, device } = lab;
  const observations: Observation[] = [];
  const ask: Lab["ask"] = async (...how) => observations[observations.push(await lab.ask(...how)) - 1] as Observation;
  const controls = await scan(lab, ask, candidates(lab));
  if (spec.memory.addressBytes > 0 && !controls.has(2 * lab.way.busAddress))
    lab.way.busAddress = ([...controls].find((one) => one % 2 === 0) ?? 2 * lab.way.busAddress) / 2;
  const busy = device.claims.has("write") ? await timeWrite(lab, ask) : undefined;
  // Simulated time may be costly, but an emulator that is never busy may still store late.
  const usual = lab.way.wait;
  if (busy) lab.way.wait = Math.ceil(Math.max(1.25 * busy[1], device.timeIsCostly ? usual / 16 : usual));
  const found = { controls, busy, observations, addressed: false, written: false };
  for (const written of device.claims.has("write") ? [true, false] : [false]) {
    for (const addressBytes of new Set([spec.memory.addressBytes, 1, 2, 0])) {
      if (!(await (written ? takesWrites : readsInOrder)(lab, { addressBytes }))) continue;
      lab.way.addressBytes = addressBytes;
      return { ...found, addressed: true, written, ...(await extent(lab, written)) };
    }
  }
  return found;
}

const candidates = ({ spec }: Lab) =>
  Array.from({ length: 256 }, (_, control) => control).filter((one) => !spec.address.others?.includes(one >> 1));

/** Writes come first, since a read can leave a faulty emulator sending. Its own addresses get a part each. */
export async function scan(lab: Lab, ask: Lab["ask"], controls: number[], first?: (host: Host) => unknown) {
  const own = first ? -1 : (ownAddresses(lab.spec)[0] as number);
  const found = new Set<number>();
  const kinds = [0, 1].flatMap((read) =>
    [true, false].map((isOwn) => controls.filter((one) => one % 2 === read && (one >> 1 === own) === isOwn)),
  );
  for (const kind of kinds.filter(({ length }) => length > 0)) {
    const { acknowledged } = await ask((host) => [
      first?.(host),
      !first && kind.length > 1 && host.poll(),
      kind.map((control) => host.poll(control)),
    ]);
    for (const control of kind.filter((_, place) => acknowledged.at(place - kind.length))) found.add(control);
  }
  return found;
}

/** One poll on each new part, since a poll may disturb the cycle. */
async function timeWrite(lab: Lab, ask: Lab["ask"]): Promise<Geometry["busy"]> {
  const at = writableRange(lab.spec).from + HERE;
  // Three bytes are a write whatever the number of address bytes.
  const after = (ns: number) => (host: Host) => host.select(at).send(0, 0, 0).stop().wait(ns).poll();
  const isReady = async (ns: number, how = (one: Parameters<Lab["ask"]>[0]) => lab.ask(one)) =>
    (await how(after(ns))).acknowledged.at(-1);
  if (await isReady(1, ask)) return [0, 0];
  const limit = longest(lab.spec, "write-cycle-time") || 5e6;
  let [refused, ready] = [0, limit + 10_000];
  for (; !(await isReady(ready, ask)); [refused, ready] = [ready, 2 * ready])
    if (ready > MOST_PATIENCE * limit) return undefined;
  for (let left = BISECTIONS + 2 * Number(refused > 0); left > 0; left--) {
    const middle = Math.ceil((refused + ready) / 2);
    if (await isReady(middle)) ready = middle;
    else refused = middle;
  }
  return [refused, ready];
}

/** Both are written before one is read, since a wrong way of addressing can read back the last. */
async function takesWrites(lab: Lab, way: Setting): Promise<boolean> {
  const { from } = writableRange(lab.spec);
  const [one = 0, other = 0] = marks(2);
  const readBack = async (at: number) =>
    (
      await lab.ask(
        (host) =>
          host
            .write(from + HERE, [one])
            .write(from + THERE, [other])
            .read(from + at),
        way,
      )
    ).bytes[0];
  return (await readBack(HERE)) === one && (await readBack(THERE)) === other;
}

async function readsInOrder(lab: Lab, way: Setting): Promise<boolean> {
  const read = async (at: number) => (await lab.ask((host) => host.read(at, 16), way)).bytes;
  const [here, there] = [await read(HERE), await read(THERE)];
  if (lab.image && here[0] !== lab.image[HERE]) return false;
  return isTelling(here) && here.slice(THERE - HERE).every((byte, place) => byte === there[place]);
}

/** Each power of two is either a cell of its own, the same cell again, or refused. */
async function extent(lab: Lab, written: boolean): Promise<Pick<Geometry, "reach" | "writable" | "breaksThere">> {
  const { addressBytes } = lab.way;
  const most = addressBytes === 0 ? 128 : MOST_BLOCKS * 256 ** addressBytes;
  const base = writableRange(lab.spec).from + HERE;
  const [one = 0, other = 0] = marks(2);
  const look = (from: number, at: number) =>
    lab.ask((host) =>
      written
        ? host
            .write(base, [one])
            .write(base ^ from, [other])
            .read(at)
        : host.read(at, 16),
    );
  let writable: number | undefined;
  // Up from a little below the spec's size, unless it repeats even there.
  for (let from = Math.max(SMALLEST, Math.min(128, lab.spec.memory.size / 2)); from < most; from *= 2) {
    if (from < lab.spec.memory.size / 2 && !lab.thorough) continue;
    const called = lab.script(() => {}).control(0, base ^ from) >> 1;
    if (lab.spec.address.others?.includes(called))
      return { reach: from, writable: written ? (writable ?? from) : undefined };
    const [here, there] = [await look(from, base), await look(from, base ^ from)];
    const refused = there.error !== undefined || there.acknowledged.includes(false);
    if (refused || `${here.bytes}` === `${there.bytes}`)
      return {
        reach: from,
        writable: written ? (writable ?? from) : undefined,
        breaksThere: there.error !== undefined && !here.error,
      };
    if (written && there.bytes[0] !== other) writable ??= from;
  }
  return { reach: most, writable: written ? (writable ?? most) : undefined };
}
