/** Every request of one scenario with its reply. Requests queue up, and travel together when flushed. */
import type { Bit, Device, Request } from "../../model/device.js";

/** Fits the 32-bit integer that an emulator may well parse it into. */
const LONGEST_WAIT = 100_000_000;
/** A read of a large array has millions of requests, which are not worth a second copy. */
const LARGEST_BATCH = 1 << 16;

/** Equal requests are one object, so that an adapter can keep the text of each. */
const busRequests = [0, 1, 2, 3].map(() => new Map<number, Request>());
const waits = new Map<number, Request>();

function waitRequest(ns: number): Request {
  const request = waits.get(ns) ?? { op: "wait", ns };
  waits.set(ns, request);
  return request;
}

export class Wire {
  readonly requests: Request[] = [];
  /** Simulated nanoseconds at the end of the last request queued. As in the model, a float from the start. */
  now = -0;
  /** How many requests have their replies. */
  answered = 0;
  private replies = new Uint8Array(4096);

  constructor(readonly device: Device) {}

  /** Queues a request and returns its index. */
  push(request: Request): number {
    return this.requests.push(request) - 1;
  }

  bus(scl: Bit, sda: Bit, ns: number): number {
    const known = busRequests[scl * 2 + sda] as Map<number, Request>;
    let request = known.get(ns);
    if (!request) {
      request = { op: "bus", scl, sda, ns };
      known.set(ns, request);
    }
    this.now += ns;
    return this.push(request);
  }

  wait(ns: number): number {
    this.now += ns;
    let left = ns;
    for (; left > LONGEST_WAIT; left -= LONGEST_WAIT) this.push(waitRequest(LONGEST_WAIT));
    return this.push(waitRequest(left));
  }

  waitUntil(time: number): void {
    if (time > this.now) this.wait(time - this.now);
  }

  async flush(): Promise<void> {
    const { length } = this.requests;
    if (length > this.replies.length) {
      const larger = new Uint8Array(length * 2);
      larger.set(this.replies);
      this.replies = larger;
    }
    while (this.answered < length) {
      const batch = this.requests.slice(this.answered, this.answered + LARGEST_BATCH);
      this.replies.set(await this.device.exchange(batch), this.answered);
      this.answered += batch.length;
    }
  }

  allReplies(): Uint8Array {
    return this.replies.subarray(0, this.answered);
  }

  reply(index: number): number {
    if (index >= this.answered) throw new Error("a reply was read before its request was sent");
    return this.replies[index] as number;
  }
}
