/** A little ordinary traffic that suits a part with any length of word address. */
import type { Bit, Request } from "../../../model/device.js";

export interface Step {
  request: Request;
  /** What the host is doing, if SDA has had time to settle by the reply. */
  during?: string;
}

const WRITE_NS = 11e6;

const bus = (scl: Bit, sda: Bit, during?: string): Step => ({
  request: { op: "bus", scl, sda, ns: during ? 5500 : 1000 },
  during,
});
const set = (name: string, value: Bit): Step => ({ request: { op: "set", name, value } });
const wait = (ns: number, during: string): Step => ({ request: { op: "wait", ns }, during });

/** A request changes one line, so one that would change none only lets its time pass. */
function clocked(during: string, parts: (number | "start" | "stop" | "ack" | "nack")[]): Step[] {
  let sda: Bit = 1;
  const clock = (bit: Bit): Step[] => {
    const steps = [bus(0, sda), bit === sda ? wait(5500, during) : bus(0, bit, during), bus(1, bit, during)];
    sda = bit;
    return steps;
  };
  const condition = (to: Bit): Step[] => {
    const steps = [...clock(to ? 0 : 1), bus(1, to, during)];
    sda = to;
    return steps;
  };
  const byte = (value: number, answer: Bit) =>
    [7, 6, 5, 4, 3, 2, 1, 0].flatMap((place) => clock((value >> place) & 1 ? 1 : 0)).concat(clock(answer));
  return parts.flatMap((part) => {
    if (typeof part === "number") return byte(part, 1);
    if (part === "start" || part === "stop") return condition(part === "stop" ? 1 : 0);
    return byte(0xff, part === "ack" ? 0 : 1);
  });
}

/** Each is for a new part. What may depend on undefined contents comes last in each. */
export function samples(claims: ReadonlySet<string>, pins: string[]): Step[][] {
  const writable = pins.map((name) => set(name, name === "vclk" ? 1 : 0));
  const foreign = clocked("a command for another device", ["start", 0x48, 0x00, "stop"]);
  const write = clocked("a write", ["start", 0xa0, 0x00, 0x00, 0x5a, 0xc3, 0x96, "stop"]);
  const read = (...address: number[]) =>
    clocked("a random read", ["start", 0xa0, ...address, "start", 0xa1, "ack", "ack", "nack", "stop"]);
  const readOn = clocked("a current address read", ["start", 0xa1, ...Array<"ack">(11).fill("ack"), "nack", "stop"]);
  const pulse = [1, 0].flatMap((level) => [set("vclk", level as Bit), wait(5500, "the stream on VCLK")]);
  return [
    [...writable, ...foreign, ...read(0x08), ...readOn],
    ...(claims.has("write") ? [[...writable, ...write, wait(WRITE_NS, "a write cycle"), ...read(0x00, 0x00)]] : []),
    ...(pins.includes("vclk") ? [Array<Step[]>(45).fill(pulse).flat()] : []),
  ];
}
