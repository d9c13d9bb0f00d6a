/** A `Device` over a child process that is started again whenever it cannot be reset. */

import { excerpt } from "../../formats/escape.js";
import { lastWords } from "../../formats/last-words.js";
import { type Device, DeviceError, type Request } from "../../model/device.js";
import { Channel, type ChannelOptions, DEFAULT_TIMEOUT_MS } from "./channel.js";
import { Child, type Launch } from "./child.js";
import { Guard } from "./family.js";
import { Log } from "./log.js";

export interface Greeting {
  level: Device["level"];
  claims: readonly string[];
}

/** What a process speaks. */
export interface Dialect {
  /** What a reply starts with. Any other line is log. */
  marker: string;
  /** Whether it exits when its input ends, and so deserves a moment to do that. */
  endsWithInput: boolean;
  greet(channel: Channel): Promise<Greeting>;
  reset?(channel: Channel): Promise<void>;
  exchange(channel: Channel, requests: readonly Request[], replies: Uint8Array): Promise<void>;
}

export interface ProcessOptions extends ChannelOptions {
  /** For the certificate. */
  name: string;
  /** In place of those that the process announces. */
  claims?: readonly string[];
  /** What its replies start with, in place of the device protocol's own mark. */
  marker?: string;
  /** After so much simulated time a new part is a new process, even if it claims `reset`. */
  lifeNs?: number;
  /** Work of the caller's, to be done while the process starts. */
  meanwhile?(): void;
}

const GRACE_MS = 1000;
const SMALLEST_WINDOW = 16;
const LARGEST_WINDOW = 32_768;
const LONGEST_HISTORY = 1e6;
const LAST_LINES = 12;

/** Throws a `DeviceError` that quotes the end of the log when the process never answers. */
export async function connectProcess(command: Launch, dialect: Dialect, options: ProcessOptions): Promise<Device> {
  const log = new Log();
  const guard = new Guard();
  let running: { child: Child; channel: Channel } | undefined;
  let endsWithInput = dialect.endsWithInput;
  let used = false;
  let ageNs = 0;
  let window = SMALLEST_WINDOW;
  let closing: Promise<void> | undefined;
  let stopping: Promise<void> | undefined;
  let hasHung = false;
  let slowestMs = 0;
  /** The windows that this part has answered, unless they are too many to keep. */
  let history: (readonly Request[])[] | undefined = [];
  let answered = 0;
  const budgetMs = (options.timeoutMs ?? DEFAULT_TIMEOUT_MS) / 20;

  async function start(into = log, settings = options): Promise<Greeting> {
    if (closing) throw new DeviceError("the emulator has been closed");
    ageNs = 0;
    const child = new Child(command, guard);
    running = { child, channel: new Channel(child, dialect.marker, into, settings) };
    if (options.meanwhile) setImmediate(options.meanwhile);
    return talk((channel) => dialect.greet(channel));
  }

  async function stop(gently: boolean): Promise<void> {
    if (running) stopping = end(running.child, running.channel, gently);
    running = undefined;
    await stopping;
  }

  async function end(child: Child, channel: Channel, gently: boolean): Promise<void> {
    hasHung ||= channel.timedOut;
    channel.abandon();
    if (gently && endsWithInput && !channel.broken) endsWithInput = await child.askToEnd(GRACE_MS);
    await child.kill();
  }

  /** After any error the replies may be out of step, so the process is of no more use. */
  async function talk<T>(action: (channel: Channel) => Promise<T>): Promise<T> {
    if (!running) throw new DeviceError("the emulator is no longer running");
    try {
      return await action(running.channel);
    } catch (error) {
      await stop(false);
      throw error;
    }
  }

  /**
   * An emulator may hold its replies back until it has worked through all its input. So it gets only as many requests
   * at a time as it has shown that it answers well within the timeout, and slowness is never taken for a hang.
   */
  async function exchangeInWindows(channel: Channel, requests: readonly Request[]): Promise<Uint8Array> {
    const replies = new Uint8Array(requests.length);
    hurryIfHung(channel);
    for (let from = 0; from < requests.length; ) {
      const part = requests.slice(from, from + window);
      const began = performance.now();
      await dialect.exchange(channel, part, replies.subarray(from)).catch((error) => pinDown(error, channel, part));
      answered += part.length;
      if (answered > LONGEST_HISTORY) history = undefined;
      history?.push(part);
      const tookMs = performance.now() - began;
      slowestMs = Math.max(slowestMs, tookMs);
      if (tookMs > budgetMs) window = Math.ceil(part.length / 2);
      else if (part.length === window) window = Math.min(2 * window, LARGEST_WINDOW);
      from += part.length;
    }
    return replies;
  }

  /** Once it has hung the run cannot pass, so an emulator that is otherwise quick is not waited for as long again. */
  function hurryIfHung(channel: Channel): void {
    if (hasHung && slowestMs < 2 * budgetMs) channel.hurry();
  }

  /**
   * Replies in a buffer are lost with the process, so the first request without one need not be the one at fault. A new
   * process is taken to the same point, and given the last window one request at a time.
   */
  async function pinDown(error: unknown, { unanswered }: Channel, part: readonly Request[]): Promise<never> {
    if (!(error instanceof DeviceError) || unanswered === undefined || part.length === 1) throw error;
    await stop(false);
    let culprit: string | undefined;
    await start(new Log(), { ...options, transcript: undefined })
      .then(() =>
        talk(async (channel) => {
          if (!history) return;
          hurryIfHung(channel);
          for (const requests of history) await dialect.exchange(channel, requests, new Uint8Array(requests.length));
          for (const request of part) {
            await dialect.exchange(channel, [request], new Uint8Array(1)).finally(() => {
              culprit = channel.unanswered;
            });
          }
        }),
      )
      .catch(() => {});
    throw new DeviceError(error.message.replace(unanswered, () => culprit ?? `${unanswered} (or a later request)`));
  }

  function close(): Promise<void> {
    closing ??= stop(true).then(() => guard.dismiss());
    return closing;
  }

  const first = await start().catch(async (error: unknown) => {
    await close();
    const lines = log.take();
    if (!(error instanceof DeviceError) || lines.length === 0) throw error;
    const shown = new Set([...lastWords(lines), ...lines.slice(-LAST_LINES)]);
    const quoted = [...new Set(lines)].filter((line) => shown.has(line)).map((line) => `\n  ${excerpt(line, 200)}`);
    throw new DeviceError(`${error.message}. Its last output:${quoted.join("")}`);
  });
  const claims = new Set(options.claims ?? first.claims);

  return {
    name: options.name,
    level: first.level,
    claims,
    async renew() {
      const usable = running !== undefined && !running.channel.broken;
      if (usable && !used) return;
      if (usable && ageNs <= (options.lifeNs ?? 0) && claims.has("reset") && dialect.reset) await talk(dialect.reset);
      else {
        await stop(true);
        if ((await start()).level !== first.level) {
          await stop(false);
          throw new DeviceError(`the emulator was started again and no longer works on ${first.level}`);
        }
      }
      used = false;
      [history, answered] = [[], 0];
    },
    exchange(requests) {
      used = true;
      if (options.lifeNs) for (const request of requests) ageNs += "ns" in request ? request.ns : 0;
      return talk((channel) => exchangeInWindows(channel, requests));
    },
    takeLog: () => log.take(),
    close,
  };
}
