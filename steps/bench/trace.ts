/** Draws the lines from a scenario's requests and replies. */

import type { Signal, Trace } from "../../formats/trace.js";
import type { Request } from "../../model/device.js";
import { limitOf, longest } from "../../specs/lookup.js";
import type { Rig } from "./rig.js";
import { gentleTiming } from "./timing.js";
import { partAround } from "./trace-part.js";

class Drawing {
  now = 0;
  readonly signals = new Map<string, { times: number[]; values: string[] }>();
  /** While nothing is drawn, the levels to take up again. */
  private hidden: Map<string, string> | undefined;

  /** A gap has every signal unknown, which is how `replay` knows one. */
  show(shown: boolean): void {
    const { hidden } = this;
    if (shown === (hidden === undefined)) return;
    const levels = new Map([...this.signals].map(([name, { values }]) => [name, values.at(-1) as string]));
    this.hidden = undefined;
    for (const [name, level] of hidden ?? levels) this.set(name, shown ? level : "x");
    if (!shown) this.hidden = levels;
  }

  set(name: string, value: string, at = this.now): void {
    if (this.hidden) {
      this.hidden.set(name, value);
      return;
    }
    const signal = this.signals.get(name) ?? { times: [0], values: [NEW_PART[name] ?? "z"] };
    this.signals.set(name, signal);
    if (signal.times.at(-1) === at) {
      signal.times.pop();
      signal.values.pop();
    }
    if (signal.values.at(-1) === value) return;
    signal.times.push(at);
    signal.values.push(value);
  }
}

const NEW_PART: Record<string, string> = { SCL: "1", SDA: "1", VCLK: "0", VCC: "1" };
/** The contents of a larger array would be most of each trace. */
const MOST_CONTENTS = 32 * 1024;

/** `at` is the time of the reply to the request `marked`. Unless `whole`, a long trace has gaps far from there. */
export function drawTrace(rig: Rig, marked?: number, image?: Uint8Array, whole = false): { trace: Trace; at?: number } {
  const { spec, wire, device } = rig;
  const drawing = new Drawing();
  drawing.set("SCL", "1");
  drawing.set("SDA", "1");
  const draw = device.level === "pins" ? pinDrawer(rig, drawing) : byteDrawer(rig, drawing);
  const isShown = whole ? () => true : partAround(wire.requests, marked ?? wire.answered, device.level);
  let at: number | undefined;
  for (let index = 0; index < wire.answered; index++) {
    const request = wire.requests[index] as Request;
    drawing.show(drawing.now === 0 || isShown(index));
    if (request.op !== "set") draw(request, wire.reply(index));
    else if (request.name !== "vcc") drawing.set(request.name.toUpperCase(), String(request.value));
    else drawing.set("VCC", request.value === 0 ? "0" : Number(request.value) < spec.supply.min ? "x" : "1");
    if (index === marked) at = drawing.now;
  }
  const signals: Signal[] = [...drawing.signals].map(([name, { times, values }]) => {
    return { name, times, values: values.join("") };
  });
  // Without a little idle time, a decoder would miss the last STOP.
  const end = drawing.now + gentleTiming(spec).busFree;
  const held = wire.requests[0]?.op === "load" ? wire.requests[0].contents : image;
  const contents = whole || spec.memory.size <= MOST_CONTENTS ? held : undefined;
  return { trace: { signals, end, contents, ...(device.level === "bytes" && { drawn: true }) }, at };
}

type Drawer = (request: Request, reply: number) => void;

/**
 * A reply shows only that SDA changed during its request. The change is drawn with the host's edge where that released
 * SDA or raised SCL, and otherwise a legal output delay into the request.
 */
function pinDrawer({ spec }: Rig, drawing: Drawing): Drawer {
  const valid = Math.min(...spec.speedGrades.map((grade) => limitOf(spec, "output-valid-time", grade) ?? Infinity));
  const released = Math.min(...spec.speedGrades.map((grade) => limitOf(spec, "mode-transition-time", grade) ?? valid));
  const delay = (longest(spec, "output-hold-time") + Math.min(valid, released)) / 2;
  let host = { scl: 1, sda: 1 };
  return (request, reply) => {
    if (request.op !== "bus" && request.op !== "wait") return;
    const withEdge = request.op === "bus" && request.scl >= host.scl;
    if (request.op === "bus") host = request;
    drawing.set("SCL", String(host.scl));
    const at = drawing.now + (withEdge ? 0 : Math.ceil(Math.min(delay, request.ns / 2)));
    drawing.set("SDA", host.sda === 0 ? "0" : ("01x"[reply] as string), at);
    drawing.now += request.ns;
  };
}

function byteDrawer({ spec }: Rig, drawing: Drawing): Drawer {
  const { high, low, dataAt } = gentleTiming(spec);
  let inCommand = false;
  const step = (name: string, level: number, ns: number) => {
    drawing.set(name, String(level));
    drawing.now += ns;
  };
  const clock = (bit: number) => {
    step("SCL", 0, dataAt);
    step("SDA", bit, low - dataAt);
    step("SCL", 1, high);
  };
  const byte = (value: number, acknowledge: number) => {
    for (let bit = 7; bit >= 0; bit--) clock((value >> bit) & 1);
    clock(acknowledge);
  };
  return (request, reply) => {
    if (request.op === "wait") drawing.now += request.ns;
    if (request.op === "start") {
      if (inCommand) clock(1);
      else drawing.now += high;
      step("SDA", 0, high);
      inCommand = true;
    }
    if (request.op === "start" || request.op === "write") byte(request.byte, reply);
    if (request.op === "read") byte(reply, Number(!request.ack));
    if (request.op === "stop") {
      clock(0);
      step("SDA", 1, 0);
      inCommand = false;
    }
  };
}
