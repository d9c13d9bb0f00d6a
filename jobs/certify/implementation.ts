/** From what a user names to a `Device`. */

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { factoryOf } from "../../adapters/emulator.js";
import { connectEmulator, type EmulatorFactory } from "../../adapters/in-process.js";
import type { ProcessOptions } from "../../adapters/process/device.js";
import type { Target } from "../../adapters/target.js";
import { printable } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { type Device, DeviceError, type Emulator } from "../../model/device.js";
import type { Spec } from "../../specs/spec.js";
import { withIdleLevels } from "../diagnosis/measure/idle-levels.js";
import { imageOf } from "../image.js";
import { modelDevice } from "../model.js";

type Maker = EmulatorFactory | (new () => Emulator);

/** A function or class that makes a new part, a shell command that speaks the device protocol, or the path of a file. */
export type Implementation = Maker | string | { module: string } | { target: string };

export interface ImplementationOptions {
  /** What the result calls it. */
  name?: string;
  /** What it holds, or the file with that. */
  image?: Uint8Array | string;
  /** The longest wait for one reply, in seconds. */
  timeout?: number;
  cwd?: string;
  /** The package's types reach these options, and must not need Node's. */
  env?: Record<string, string | undefined>;
  /** Ends it at once, even if it hangs. */
  interrupt?: AbortSignal;
  transcriptOf?(heading: string): ((text: string) => void) | undefined;
  meanwhile?(): void;
}

/** Without an implementation, the reference model. The caller closes the device. */
export async function openImplementation(
  implementation: Implementation | undefined,
  spec: Spec,
  options: ImplementationOptions = {},
): Promise<{ device: Device; image?: Uint8Array }> {
  const { cwd = process.cwd() } = options;
  const given = implementation === undefined ? undefined : await reach(implementation, options);
  const image = (await imageOf(options.image, spec, cwd)) ?? (await given?.imageFor?.(spec));
  return { image, device: given ? withIdleLevels(await given.connect(spec.id), spec) : await modelDevice(spec) };
}

interface Reached {
  /** Starts it. `purpose` heads its part of the protocol's log. */
  connect(purpose: string): Promise<Device>;
  /** What its target file says that it holds. */
  imageFor?(spec: Spec): Promise<Uint8Array | undefined>;
}

export async function reach(implementation: Implementation, options: ImplementationOptions): Promise<Reached> {
  const { cwd = process.cwd(), env = process.env } = options;
  if (typeof implementation === "function") {
    const create = factoryOf(implementation, "the implementation");
    return { connect: () => connectEmulator(options.name ?? "an emulator in this process", create) };
  }
  const target = await targetOf(implementation, cwd);
  const { name = target.name, timeout = target.timeout, interrupt: signal, meanwhile } = options;
  return {
    imageFor: (spec) => imageOf(target.image, spec, target.folder),
    connect(purpose) {
      const transcript = options.transcriptOf?.(`${printable(name)} against ${purpose}`);
      const settings = {
        name,
        claims: target.claims,
        signal,
        transcript,
        meanwhile,
        timeoutMs: timeout && timeout * 1000,
      };
      return connectTarget(target, { ...env, ...target.env }, settings);
    },
  };
}

/** Closes the device after `use`, or at once on an interrupt, which a hung emulator would hold up. */
export async function using<T>(device: Device, interrupt: AbortSignal | undefined, use: () => Promise<T>): Promise<T> {
  // Should closing fail, the second call below says so.
  const close = () => device.close().catch(() => {});
  interrupt?.addEventListener("abort", close);
  try {
    return await use();
  } finally {
    interrupt?.removeEventListener("abort", close);
    await device.close();
  }
}

async function targetOf(given: Exclude<Implementation, Maker>, cwd: string): Promise<Target> {
  if (typeof given === "string" && given.trim() !== "") return { name: given, folder: cwd, command: given };
  const { module, target }: { module?: unknown; target?: unknown } = Object(given);
  if (typeof module === "string" && module !== "") return { name: module, folder: cwd, module };
  if (typeof target === "string") return (await import("../../adapters/target.js")).readTarget(target, cwd);
  throw new InputError(
    "the implementation is a function that returns a new emulator, a class, a command, { module } or { target }",
  );
}

async function connectTarget(target: Target, env: NodeJS.ProcessEnv, settings: ProcessOptions): Promise<Device> {
  const { command, module, qemu, hdl, folder } = target;
  const place = { cwd: folder, env };
  if (hdl) return (await import("../../adapters/hdl/device.js")).openHdl(hdl, { ...settings, folder, env });
  if (qemu) return (await import("../../adapters/qemu/device.js")).connectQemu(qemu, place, settings);
  if (module) {
    const path = resolve(folder, module);
    if (!isFile(path)) throw new DeviceError(`cannot read the module ${printable(path)}: there is no such file`);
    return (await import("../../adapters/module/device.js")).connectModule(path, place, settings);
  }
  const { connectCommand } = await import("../../adapters/protocol/client.js");
  const [file, ...args] = [command].flat() as [string, ...string[]];
  return connectCommand({ file, args, shell: typeof command === "string", ...place }, settings);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
