/** Advice on the usual mistakes in connecting an emulator. Each is given only where an experiment has shown it. */
import { hex } from "../../formats/notation.js";
import { closest } from "../../formats/yaml/suggest.js";
import { type Device, type Request, UNRESOLVED } from "../../model/device.js";
import { inputPins, longest, ownAddresses } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { marks } from "./measure/host.js";
import type { Lab } from "./measure/lab.js";
import type { Measurement } from "./measure/measure.js";
import { addressesText } from "./measure/tables.js";
import { looksIn } from "./twin/compare.js";

const CLAIMS = ["reset", "load", "write", "vclk", "vcc", "timing"];
const DROP = "Drop the claim only if the emulator does not model this.";
const ADVICE: Record<string, string> = {
  load: "it reads the same whatever is loaded. Check that load fills the array that reads come from.",
  write: `no write changed anything. ${DROP}`,
  vcc: "a power cycle changes nothing. A supply of 0 must end the command and release SDA.",
  timing: `SDA changes in the same nanosecond as SCL falls. ${DROP}`,
  reset: "what it was doing outlasts a reset. A reset must give a new part, since every scenario starts from one.",
};

/** A claim that this spec has no use for may be a pin of another part, so only near misses are named. */
export function misspeltClaims({ claims }: Device, spec: Spec): string[] {
  const known = [...CLAIMS, ...inputPins(spec).map(({ id }) => id)];
  return [...claims].flatMap((claim) => {
    if (known.includes(claim) || claim.length < 3) return [];
    const meant = claim.split(/\W/).find((word) => known.includes(word)) ?? closest(claim, known);
    return meant ? [`The claim "${claim}" means nothing, so nothing is tested for it. Did you mean "${meant}"?`] : [];
  });
}

export async function hintsFor(lab: Lab, { fit, geometry }: Measurement, troubled: boolean): Promise<string[]> {
  const wiring =
    troubled &&
    (!geometry.addressed || lab.way.busAddress !== ownAddresses(lab.spec)[0]) &&
    (await miswired(lab, geometry.controls));
  if (wiring) return [wiring];
  const { inert = [], stores } = fit.twin.habits;
  const claims = [
    ...((await outlastsReset(lab)) ? ["reset"] : []),
    ...(troubled && (await isUntimed(lab)) ? ["timing"] : []),
    ...inert,
    ...(stores === "never" ? ["write"] : []),
  ];
  return claims
    .filter((claim) => lab.device.claims.has(claim))
    .map(
      (claim) => `It claims "${claim}", but ${ADVICE[claim] ?? `${claim.toUpperCase()} seems to do nothing. ${DROP}`}`,
    );
}

/** Whether its acknowledge ends with the very fall of SCL. */
async function isUntimed(lab: Lab): Promise<boolean> {
  if (lab.device.level === "bytes" || !lab.device.claims.has("timing") || longest(lab.spec, "output-hold-time") === 0)
    return false;
  const falls: number[] = [];
  const { replies, acknowledged } = await lab.ask((host) => {
    const { pins, wire } = host.start().rig;
    pins.lines.scl = 0;
    falls.push(wire.bus(0, 1, 0));
    host.stop();
  });
  return acknowledged[0] === true && falls.every((index) => replies[index] === 1);
}

async function outlastsReset(lab: Lab): Promise<boolean> {
  const { device } = lab;
  if (!device.claims.has("reset") || (device.level === "bytes" && !device.claims.has("write"))) return false;
  const [idle, left] = [
    lab.script((host) => (device.level === "pins" ? host : host.poll()), { raw: true }),
    lab.script((host) =>
      device.level === "pins"
        ? host.start()
        : host
            .select(8)
            .send(...marks(1))
            .stop(),
    ),
  ].map(({ rig }) => rig.wire.requests) as [Request[], Request[]];
  const look = async () => `${(await lab.again(idle)).replies}`;
  await lab.again(lab.script((host) => host.wait().poll().wait()).rig.wire.requests);
  const before = await look();
  await lab.again(left);
  return (await look()) !== before;
}

async function miswired(lab: Lab, controls: ReadonlySet<number>): Promise<string | undefined> {
  const own = ownAddresses(lab.spec)[0] as number;
  const poll = await lab.ask(
    (host) =>
      host
        .wait(20_000)
        .poll(2 * own)
        .poll(2 * own),
    { raw: true },
  );
  if (poll.error) return undefined;
  const pins = lab.device.level === "pins";
  const levels = [...poll.replies].filter((_, index) => looksIn(poll.requests)[index]);
  if (pins && levels.includes(UNRESOLVED))
    return "SDA is x. Give the design's outputs a value from the start: map its reset, tie its other inputs, and release SDA with 1 or z.";
  if (pins && !levels.includes(1))
    return "SDA is stuck low, even on an idle bus. Answer 1 whenever the device releases the line, and never feed its own output back in as the host's SDA.";
  if (pins && levels[0] === 0 && levels.at(-1) === 0 && poll.acknowledged[1] === false && controls.size > 128)
    return "SDA looks inverted: it is low on an idle bus and high for the acknowledge. Answer 0 when the device pulls the line low and 1 when it releases it; in an HDL target, check the polarity of the enable.";
  if (controls.has(2 * own)) return undefined;
  if (controls.size > 128) return `Every address is acknowledged except ${hex(own)}, so ack and nack look swapped.`;
  if (controls.size > 0) {
    const advice = [own >> 1, (own << 1) & 0x7f].some((address) => controls.has(2 * address))
      ? `The seven-bit address and the control byte look mixed up: address ${hex(own)} is control byte ${hex(2 * own)}.`
      : `Set the device's address, or tie its select pins, to ${hex(own)} (control byte ${hex(2 * own)}).`;
    return `No acknowledge at ${hex(own)}, but one at ${addressesText(controls)}. ${advice}`;
  }
  if (poll.acknowledged[1])
    return `The first control byte for ${hex(own)} got no acknowledge, but a later one did. A new part must be ready at once; an HDL target may need a longer startup.`;
  if (!pins)
    return `No address is acknowledged. "start" carries the whole control byte, ${hex(2 * own)} for a write to ${hex(own)}: answer it with an acknowledge.`;
  const swap = (one: Request) => (one.op === "bus" ? { ...one, scl: one.sda, sda: one.scl } : one);
  const swapped = await lab.query(poll.requests.map(swap));
  if (swapped.replies.some((level, index) => level === 0 && looksIn(poll.requests)[index]))
    return "SCL and SDA look swapped. The order is SCL, then SDA.";
  if (
    poll.replies.some(
      (level, index) =>
        level === 0 && "ns" in (poll.requests[index] ?? {}) && (poll.requests[index] as { sda?: number }).sda !== 0,
    )
  )
    return undefined;
  return "SDA is stuck high: no address is acknowledged. Answer with the device's own drive of SDA, not the host's, and check that the device has its power, its clock and no reset.";
}
