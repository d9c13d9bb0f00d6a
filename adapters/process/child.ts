/** The life of one child process, whatever it speaks. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { type Guard, HAS_SESSIONS, killFamily } from "./family.js";

export interface Launch {
  /** A program, or with `shell` a whole command line. */
  file: string;
  args?: readonly string[];
  /** What the program takes its own name to be. */
  argv0?: string;
  shell?: boolean;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** How long a pipe may stay open once its process has gone. */
const DRAIN_MS = 250;

export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  /** Says how it ended, once its output has been read. */
  readonly ended: Promise<string>;
  readonly #guard: Guard;

  constructor({ file, args = [], ...options }: Launch, guard: Guard) {
    const child = spawn(file, args, { ...options, detached: HAS_SESSIONS, windowsHide: true });
    this.process = child;
    this.#guard = guard;
    guard.watch(child.pid);
    // A broken pipe means that it has ended, which `ended` explains better.
    child.stdin.on("error", () => {});
    this.ended = new Promise((resolve) => {
      child.once("error", ({ code, message }: NodeJS.ErrnoException) => {
        resolve(`could not be started: ${code === "ENOENT" ? `${file} was not found` : message}`);
      });
      child.once("exit", (code, signal) => {
        const ending = signal ? `was killed by ${signal}` : `exited with status ${code}`;
        const timer = setTimeout(() => setImmediate(resolve, ending), DRAIN_MS);
        child.once("close", () => {
          clearTimeout(timer);
          resolve(ending);
        });
      });
    });
  }

  /** Closes its input, and says whether it then ended in time. */
  async askToEnd(graceMs: number): Promise<boolean> {
    this.process.stdin.end();
    return Promise.race([this.ended.then(() => true), delay(graceMs, false, { ref: false })]);
  }

  async kill(): Promise<void> {
    const { pid, stdin, stdout, stderr } = this.process;
    if (pid !== undefined) killFamily(pid);
    this.#guard.watch(undefined);
    await this.ended;
    for (const stream of [stdin, stdout, stderr]) stream.destroy();
  }
}
