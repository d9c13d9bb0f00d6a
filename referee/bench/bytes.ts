/** At byte level each request is an event already, and only waits take time. */
import type { Traffic } from "../../model/traffic.js";
import { newByte } from "../lines/events.js";
import type { Hearing } from "./hearing.js";

export function hearBytes(hearing: Hearing, { requests, replies }: Traffic): void {
  let [now, place] = [0, 0];
  /** Whether the device has been asked for a byte that the host has not taken. */
  let sending = false;
  function byte(read: boolean, value: number, ack: boolean): void {
    const event = newByte(place++, read, now);
    [event.bits, event.value, event.ack] = [8, value, ack];
    hearing.hear(event);
    sending = ack && (read ? sending : event.index === 0 && (value & 1) === 1);
  }
  for (let index = 0; index < replies.length && !hearing.ended; index++) {
    const [request, reply] = [requests[index], replies[index] as number];
    if (!request || request.op === "load" || request.op === "bus") continue;
    if (request.op === "wait") now += request.ns;
    else if (request.op === "set" && request.name === "vcc") {
      hearing.setSupply(Number(request.value), now);
      sending &&= hearing.supply === "on";
    } else if (request.op === "set") hearing.hear({ ...request, kind: "pin", at: now, scl: 1 });
    else if (hearing.supply === "on") {
      hearing.shownBy.fill(index);
      if (request.op === "read") byte(true, reply, request.ack);
      else if (request.op === "write") byte(false, request.byte, reply === 0);
      // On a wire it may be sending a 0, which hides a START or a STOP.
      else if (sending) hearing.ended = true;
      else {
        // A part that sees only bytes is never in Transmit-Only mode.
        hearing.hear({ kind: "fall", at: now });
        hearing.hear({ kind: request.op, at: now });
        place = 0;
        if (request.op === "start") byte(false, request.byte, reply === 0);
      }
    }
  }
}
