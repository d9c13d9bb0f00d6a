/** Starts a compiled bench. */
import type { Device } from "../../model/device.js";
import type { ProcessOptions } from "../process/device.js";
import { connectCommand } from "../protocol/client.js";
import { SDA_AND_DRIVE } from "../protocol/replies.js";
import { REPLY_MARK, type Simulation } from "./design.js";

export interface HdlSettings extends ProcessOptions {
  /** The target file's folder. */
  folder: string;
  env?: NodeJS.ProcessEnv;
}

/** A count of femtoseconds runs over after 9,223 s, and one walk can take 8,590 s and a little. */
const LIFE_NS = 300e9;

/** The bench announces the claims itself, with those that the wiring adds. */
export const connectBench = (
  { file, args, argv0 }: Simulation,
  { folder, env, claims: _, ...connection }: HdlSettings,
): Promise<Device> =>
  connectCommand(
    { file, args, argv0, cwd: folder, env },
    { ...connection, marker: REPLY_MARK, lifeNs: LIFE_NS },
    SDA_AND_DRIVE,
  );
