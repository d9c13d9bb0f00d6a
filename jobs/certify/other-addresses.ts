/** Addresses that belong to other functions of the device. They join the spec, so that nothing is sent to them. */
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { hex } from "../../formats/notation.js";
import { ownAddresses } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import type { Implementation } from "./implementation.js";

/** Those given as an option, and those in the implementation's target file. */
export async function declaredAddresses(
  given: readonly number[] = [],
  implementation: Implementation | undefined,
  cwd = process.cwd(),
): Promise<number[]> {
  if (!Array.isArray(given) || !given.every((address) => Number.isInteger(address) && address >= 0 && address < 128))
    throw new InputError("otherAddresses is a list of seven-bit addresses, such as [0x30]");
  const { target }: { target?: unknown } = Object(implementation);
  if (typeof target !== "string") return [...given];
  const { readTarget } = await import("../../adapters/target.js");
  return [...given, ...(readTarget(target, cwd).otherAddresses ?? [])];
}

export const clashOf = (spec: Spec, addresses: readonly number[]): number | undefined =>
  ownAddresses(spec).find((address) => addresses.includes(address));

export function withOtherAddresses(spec: Spec, addresses: readonly number[]): Spec {
  const others = [...new Set([...(spec.address.others ?? []), ...addresses])].sort((a, b) => a - b);
  const clash = clashOf(spec, others);
  if (clash !== undefined)
    throw new InputError(oneLine(`${hex(clash)} is an address of ${spec.id} itself, so no other function can have it`));
  // The scenarios about other devices need an address to call.
  if (others.length > 0 && others.length + ownAddresses(spec).length === 128)
    throw new InputError(oneLine(`the other addresses leave none that ${spec.id} has to ignore`));
  return addresses.length === 0 ? spec : { ...spec, address: { ...spec.address, others } };
}
