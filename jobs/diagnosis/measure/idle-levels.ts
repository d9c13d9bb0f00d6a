/** For an emulator that remembers its lines as low when it is new or loaded, and so misses the first edge. */
import type { Device } from "../../../model/device.js";
import type { Spec } from "../../../specs/spec.js";
import { byteOf } from "../../../steps/bench/host.js";
import { Rig } from "../../../steps/bench/rig.js";
import { Lab, type Setting } from "./lab.js";

/** A part that was reset or loaded may start otherwise than the first. */
const STARTS: Start[] = [{ raw: true, blank: true }, { raw: true }, {}];
/** A dual-mode part may answer only after a fall of SCL, so it matters whether it sees the very first. */
const AFTER_ONE_FALL: Start = { raw: true, falls: true };

type Start = Setting & { falls?: boolean };

/**
 * A request has to change a line, so the idle levels are shown by a pulse. A faulty emulator might mind that, so it goes
 * only to one that answers better with it.
 */
export function withIdleLevels(device: Device, spec: Spec): Device {
  // A simulator drives the lines from the start.
  if (device.level !== "pins" || device.misdriven) return device;
  const { pins, wire } = new Rig(spec, device);
  // A fall of SCL would end the stream, and a STOP would hide an SDA that is low until the first command.
  if (spec.modes && device.claims.has("vclk")) pins.pulseSda();
  else pins.clock(1);
  wire.wait(pins.lines.timing.busFree);
  let needed: boolean | undefined;
  let due = false;

  const exchange: Device["exchange"] = async (requests) => {
    if (!due || requests.length === 0) return device.exchange(requests);
    const loads = Number(requests[0]?.op === "load");
    due = false;
    return (await device.exchange(requests.toSpliced(loads, 0, ...wire.requests))).subarray(wire.requests.length);
  };

  /** A line that is low all the while would pass for an acknowledge, so SDA has to rise again too. */
  async function answers({ falls, ...setting }: Start, shown: boolean): Promise<number> {
    const { rig, acks, readings } = new Lab(spec, { ...device, exchange }).script(
      (host) => [falls && [host.rig.pins.lowerScl(), host.rig.pins.releaseScl()], host.next(2)],
      setting,
    );
    due = shown;
    await rig.wire.flush();
    await device.renew();
    return rig.wire.reply(acks[0] as number) === 0 ? 1 + Number(readings.some((one) => byteOf(rig.wire, one) > 0)) : 0;
  }

  async function renew(): Promise<void> {
    await device.renew();
    const starts = needed === undefined ? [...STARTS, ...(spec.modes ? [AFTER_ONE_FALL] : [])] : [];
    needed ??= false;
    for (const setting of starts) {
      const without: number = needed ? 2 : await answers(setting, false);
      needed ||= without < 2 && (await answers(setting, true)) > without;
    }
    due = needed;
  }
  return { ...device, renew, exchange };
}
