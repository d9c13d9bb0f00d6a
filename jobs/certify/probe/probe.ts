/** A short look at an implementation before the suite runs, to name the usual mistakes in plugging one in. */

import { closest } from "../../../formats/yaml/suggest.js";
import { type Device, DeviceError } from "../../../model/device.js";
import { inputPins } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import type { Scope } from "../run.js";
import { claimsWithin } from "../scope.js";
import { claimChecks } from "./claims.js";
import type { Hint } from "./hint.js";
import { newPart } from "./part.js";
import { checkWiring } from "./wiring.js";

const CLAIMS = ["reset", "load", "write", "vclk", "vcc", "timing"];

export interface Probed {
  device: Device;
  /** They never change a verdict. */
  hints: Hint[];
}

export async function probe(device: Device, spec: Spec, scope: Scope = "full"): Promise<Probed> {
  const hints = misspeltClaims(device, spec).map((text): Hint => ({ text }));
  let doing = "the wiring probe";
  try {
    const wiring = await checkWiring(await newPart(spec, device));
    if (wiring) return { device, hints: [...hints, wiring] };
    for (const [claim, check] of claimChecks(spec, { ...device, claims: claimsWithin(scope, device.claims) })) {
      doing = `the probe of the claim "${claim}"`;
      const seen = await check(await newPart(spec, device));
      if (seen) hints.push({ ...seen, text: `It claims "${claim}", but ${seen.text}` });
    }
    return { device, hints };
  } catch (error) {
    if (!(error instanceof DeviceError)) throw error;
    const message = `${error.message}, during ${doing}`;
    // The scenario that pays for it says the same, so the hint is for a run without one.
    hints.push({
      text: `It broke: ${message}.`,
      standsIn: (run) => !run.scenarios.some(({ status }) => status === "error"),
    });
    if (/^the emulator refused "load/.test(message) && /size|length|bytes/i.test(message.split(": ").slice(1).join())) {
      const text = `It refused to load ${spec.memory.size} bytes. If its array has another size, name that part with --spec.`;
      hints.push({ text });
    }
    return { device: failingOnce(device, message), hints };
  }
}

/** An emulator that broke must not pass because it happened not to break again, so the first scenario pays for it. */
function failingOnce(device: Device, message: string): Device {
  let log: string[] | undefined = device.takeLog();
  let owed = true;
  return {
    ...device,
    exchange(requests) {
      if (!owed) return device.exchange(requests);
      owed = false;
      return Promise.reject(new DeviceError(message));
    },
    takeLog() {
      if (owed || !log) return device.takeLog();
      // What it said on starting again would bury its last words.
      device.takeLog();
      const lines = log;
      log = undefined;
      return lines;
    },
  };
}

/** A claim that this spec has no use for may be a pin of another part, so only near misses are named. */
function misspeltClaims({ claims }: Device, spec: Spec): string[] {
  const known = [...CLAIMS, ...inputPins(spec).map(({ id }) => id)];
  return [...claims].flatMap((claim) => {
    if (known.includes(claim) || claim.length < 3) return [];
    const meant = claim.split(/\W/).find((word) => known.includes(word)) ?? closest(claim, known);
    return meant ? [`The claim "${claim}" means nothing, so nothing is tested for it. Did you mean "${meant}"?`] : [];
  });
}
