/** The bench's end of the device protocol. */

import { excerpt } from "../../formats/escape.js";
import { type Device, DeviceError, type Request } from "../../model/device.js";
import type { Launch } from "../process/child.js";
import { connectProcess, type Dialect, type ProcessOptions } from "../process/device.js";
import { MARKER, OK, type ReplyForm, replyForm, SDA } from "./replies.js";
import { formatRequest, HELLO } from "./requests.js";

/** Starts a command that speaks the device protocol, with these words for SDA. */
export const connectCommand = (command: Launch, options: ProcessOptions, sda = SDA): Promise<Device> =>
  connectProcess(command, deviceProtocol(options.marker ?? MARKER, sda), options);

const ZERO = 48;
const lines = new WeakMap<Request, string>();

function lineOf(request: Request): string {
  let line = lines.get(request);
  if (line === undefined) {
    line = `${formatRequest(request)}\n`;
    if (request.op !== "load") lines.set(request, line);
  }
  return line;
}

function deviceProtocol(marker: string, sda: ReplyForm): Dialect {
  let level: Device["level"] = "pins";
  return {
    marker,
    endsWithInput: true,
    async greet(channel) {
      let claims: string[] = [];
      await channel.ask(`${HELLO}\n`, 1, (_, bytes, start, end) => {
        const reply = bytes.toString("utf8", start, end).trim();
        const [first, ...rest] = reply.toLowerCase().split(/\s+/);
        if (first !== "pins" && first !== "bytes") throw rejection(HELLO, reply, "pins or bytes, then its claims");
        level = first;
        claims = rest.map((claim) => excerpt(claim));
      });
      return { level, claims };
    },
    reset: (channel) =>
      channel.ask("reset\n", 1, (_, bytes, start, end) => decode("reset", OK, bytes.toString("utf8", start, end))),
    exchange(channel, requests, replies) {
      let text = "";
      for (const request of requests) text += lineOf(request);
      return channel.ask(text, requests.length, (index, bytes, start, end) => {
        const request = requests[index] as Request;
        const form = replyForm(request, level);
        const digit = (bytes[start] as number) - ZERO;
        const plainBit = form === SDA && end - start === 1 && (digit === 0 || digit === 1);
        replies[index] = plainBit
          ? digit
          : decode(lineOf(request), form === SDA ? sda : form, bytes.toString("utf8", start, end));
      });
    },
  };
}

function decode(request: string, form: ReplyForm, reply: string): number {
  const value = form.values.get(reply.trim().toLowerCase());
  if (value === undefined) throw rejection(request, reply.trim(), form.expected);
  return value;
}

function rejection(request: string, reply: string, expected: string): DeviceError {
  const [refusal, reason] = /^error\b\s*(.*)/is.exec(reply) ?? [];
  return new DeviceError(
    refusal
      ? `the emulator refused "${excerpt(request)}": ${excerpt(reason || "no reason given", 300)}`
      : `the emulator answered "${excerpt(request)}" with "${excerpt(reply)}"; expected ${expected}`,
  );
}
