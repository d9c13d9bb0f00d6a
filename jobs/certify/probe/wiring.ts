/** Whether the device can be heard at all, and at the right address. */

import { hex } from "../../../formats/notation.js";
import { type Request, UNRESOLVED } from "../../../model/device.js";
import type { Rig } from "../../../steps/bench/rig.js";
import type { Run } from "../run.js";
import { anyOf, type Hint } from "./hint.js";
import { ACK, newPart, replyTo, wake } from "./part.js";

const ADDRESSES = Array.from({ length: 128 }, (_, address) => address);
const LISTED = 4;

const troubled = ({ scenarios }: Run) => scenarios.some(({ failure }) => failure);

export async function checkWiring(rig: Rig): Promise<Hint | undefined> {
  const { wire, timing, master, device } = wake(rig);
  const idleSample = wire.wait(timing.settle);
  const answer = await replyTo(rig, master.poll().index);
  const idle = device.level === "pins" ? wire.reply(idleSample) : 1;
  if (idle === UNRESOLVED || answer === UNRESOLVED) {
    const text =
      "SDA is x. Give the design's outputs a value from the start: map its reset, tie its other inputs, and release SDA with 1 or z.";
    return { text, standsIn: troubled };
  }
  if (idle === 1 && answer === ACK) return undefined;
  const text = idle === 0 ? await explainLow(rig) : await explainSilence(rig);
  if (text) {
    // A line that is stuck low passes for an acknowledge, and a stream shows that the line moves, but no more.
    const proofs = [
      "random-read",
      ...(idle === 1 ? ["own-address-acknowledged"] : []),
      ...(text.startsWith("SDA") ? ["stream-format"] : []),
    ];
    return { text, standsIn: (run) => !anyOf(run, proofs, "passed") };
  }
  const next = wake(await newPart(rig.spec, device));
  next.master.poll();
  if (idle === 0 || (await replyTo(next, next.master.poll().index)) !== ACK) return undefined;
  return {
    text: `The first control byte for ${hex(master.busAddress)} got no acknowledge, but a later one did. A new part must be ready at once, and take SCL and SDA to be high; an HDL target may need a longer startup.`,
    standsIn: troubled,
  };
}

/** The replies to all the requests in which the host left SDA to the device. */
function drive({ wire }: Rig): number[] {
  let released = true;
  return wire.requests.flatMap((request, index) => {
    if (request.op === "bus") released = request.sda === 1;
    return released && "ns" in request ? wire.reply(index) : [];
  });
}

/** A device that only starts with SDA low is neither stuck nor inverted, and the suite says so itself. */
async function explainLow(rig: Rig): Promise<string | undefined> {
  const { wire, timing, master } = rig;
  const { index } = master.poll();
  const idleAgain = await replyTo(rig, wire.wait(timing.settle));
  if (drive(rig).every((level) => level === 0)) {
    return "SDA is stuck low, even on an idle bus. Answer 1 whenever the device releases the line, and never feed its own output back in as the host's SDA.";
  }
  if (idleAgain !== 0 || wire.reply(index) !== 1) return undefined;
  return "SDA looks inverted: it is low on an idle bus and high for the acknowledge. Answer 0 when the device pulls the line low and 1 when it releases it; in an HDL target, check the polarity of the enable.";
}

async function explainSilence(rig: Rig): Promise<string | undefined> {
  const { busAddress } = rig.master;
  const own = hex(busAddress);
  const heard = await scan(rig);
  const others = heard.filter((address) => address !== busAddress);
  if (others.length === ADDRESSES.length - 1 - (rig.spec.address.others?.length ?? 0) && !heard.includes(busAddress)) {
    return `Every address is acknowledged except ${own}, so ack and nack look swapped.`;
  }
  if (heard.includes(busAddress)) return undefined;
  if (others.length > 0) {
    const listed = others.slice(0, LISTED).map(hex).join(", ") + (others.length > LISTED ? " and more" : "");
    const control = hex(busAddress << 1);
    const shifted = others.includes(busAddress >> 1) || others.includes((busAddress << 1) & 0x7f);
    const advice = shifted
      ? `The seven-bit address and the control byte look mixed up: address ${own} is control byte ${control}.`
      : `Set the device's address, or tie its select pins, to ${own} (control byte ${control}).`;
    return `No acknowledge at ${own}, but one at ${listed}. ${advice}`;
  }
  if (rig.device.level === "bytes") {
    return `No address is acknowledged. "start" carries the whole control byte, ${hex(busAddress << 1)} for a write to ${own}: answer it with an acknowledge.`;
  }
  if (await answersSwapped(rig)) return "SCL and SDA look swapped. The order is SCL, then SDA.";
  // It answers, if at the wrong moment.
  if (drive(rig).includes(0)) return undefined;
  return "SDA is stuck high: no address is acknowledged. Answer with the device's own drive of SDA, not the host's, and check that the device has its power, its clock and no reset.";
}

async function scan({ master, wire, spec }: Rig): Promise<number[]> {
  const polls = ADDRESSES.filter((address) => !spec.address.others?.includes(address)).map((address) =>
    master.poll(address << 1),
  );
  await wire.flush();
  return polls.filter(({ index }) => wire.reply(index) === ACK).map(({ byte }) => byte >> 1);
}

async function answersSwapped({ spec, device }: Rig): Promise<boolean> {
  const swap = (request: Request) =>
    request.op === "bus" ? { ...request, scl: request.sda, sda: request.scl } : request;
  const rig = await newPart(spec, { ...device, exchange: (requests) => device.exchange(requests.map(swap)) });
  return (await replyTo(rig, wake(rig).master.poll().index)) === ACK;
}
