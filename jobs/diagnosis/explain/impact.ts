/** What a deviation matters to, found by running drivers on a twin that has only that one. */
import { longest, ownAddresses, protectPin, restingLevels } from "../../../specs/lookup.js";
import { byteOf } from "../../../steps/bench/host.js";
import type { Impact } from "../../certify/run.js";
import { places } from "../measure/experiments.js";
import { type Host, marks } from "../measure/host.js";
import type { Experiment, Lab } from "../measure/lab.js";
import { courseOf, replyIn } from "../twin/compare.js";
import type { Twin } from "../twin/twin.js";

/** What every driver leans on, at whichever address. */
export const EVERYDAY = [
  "own-address-acknowledged",
  "random-read",
  "sequential-read",
  "block-select",
  "stream-format",
  "byte-write",
  "page-write",
];

/** `plain` is the twin without any deviation, and `whole` the one with all, of which one may make up for another. */
export function impactOf(lab: Lab, { alone: twin, plain, whole }: Record<"alone" | "plain" | "whole", Twin>): Impact {
  const { spec, device } = lab;
  const { base, page, high } = places(lab);
  const { addressBytes, size } = spec.memory;
  const wait = longest(spec, "write-cycle-time") + 20_000;
  const writes = device.claims.has("write");
  function bytesOn(chip: Twin, driver: Experiment): string {
    const { rig, readings } = lab.script(driver, { busAddress: ownAddresses(spec)[0], addressBytes, size, wait });
    const { requests } = rig.wire;
    const course = courseOf(chip, { requests, replies: new Uint8Array(requests.length).fill(1) });
    return `${readings.map((reading) => byteOf({ reply: (index) => replyIn(course, index) }, reading))}`;
  }
  const data = marks(page);
  const polled = (host: Host) =>
    host
      .select(base)
      .send(...marks(2, 9))
      .stop()
      .poll()
      .wait()
      .poll();
  const ordinary: Experiment[] = [
    (host) =>
      host
        .read(0, Math.min(size, 512))
        .read(high % size, 3)
        .read(base, 2),
    ...(writes ? [(host: Host) => polled(host.write(base, data).read(base, page)).read(base, 2)] : []),
  ];
  if (ordinary.some((driver) => [twin, whole].every((chip) => bytesOn(chip, driver) !== bytesOn(plain, driver))))
    return "breaks-driver";

  const two = marks(2);
  const pin = protectPin(spec);
  const top = size - 4;
  // Each gets what its author meant only from a chip that forgives it.
  const mistaken: Experiment[] = [
    (host) =>
      host
        .select(base)
        .send(...two)
        .stop()
        .read(base, 2),
    (host) => host.write(base + page - 1, two).read(base + page - 1, 2),
    (host) =>
      host
        .select(base)
        .send(...two)
        .read(base, 2)
        .wait()
        .read(base, 2),
    (host) =>
      host
        .select(base, host.control(0, base) ^ 2)
        .send(...two)
        .stop()
        .wait()
        .read(base, 2),
    (host) =>
      host
        .select(base, host.control(0, base) ^ 8)
        .send(...two)
        .stop()
        .wait()
        .read(base, 2),
    (host) =>
      (device.claims.has(pin) && spec.writeProtect?.pins.includes(pin)
        ? host.pin(pin, restingLevels(spec)[pin] === 0 ? 1 : 0)
        : host
      )
        .write(top, two)
        .read(top, 2),
  ];
  const works = (chip: Twin, driver: Experiment) => bytesOn(chip, driver).endsWith(`${two}`);
  const foreign: Experiment = (host) =>
    host
      .select(base, host.control(0, base) ^ 8)
      .start(host.control(1, base) ^ 8)
      .take(2);
  if (writes && mistaken.some((driver) => works(twin, driver) && !works(plain, driver))) return "hides-bug";
  const isAnswered = (chip: Twin) => bytesOn(chip, foreign) === bytesOn(chip, (host) => host.read(base, 2));
  return isAnswered(twin) && !isAnswered(plain) ? "hides-bug" : "unusual-host";
}
