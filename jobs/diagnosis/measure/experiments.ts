/** The experiments, by what they ask. Each acts once and then looks, so that few habits meet in any of them. */
import { selectPins } from "../../../specs/addressing.js";
import { protectPin, restingLevels, writableRange } from "../../../specs/lookup.js";
import { contents, type Host, marks } from "./host.js";
import type { Experiment, Lab } from "./lab.js";

export type Asked =
  | "line"
  | "conditions"
  | "start"
  | "stop"
  | "long"
  | "addresses"
  | "reads"
  | "end"
  | "pointer"
  | "page"
  | "storing"
  | "open";
type Experiments = Generator<[Asked, Experiment]>;

/** A page that can be written, clear of an EDID's header, and an address whose bits are mostly ones. */
export function places({ spec, way: { size } }: Lab) {
  const { pageSize, unbuffered } = spec.memory;
  const page = unbuffered ? 32 : pageSize;
  const base = writableRange(spec).from + (size >= 128 ? Math.max(page, 32) : 0);
  return { page, base, high: size >= 64 ? size - 0x2b : size - 5 };
}

export function* experiments(lab: Lab): Experiments {
  yield* reads(lab);
  if (lab.way.addressBytes > 0) yield* commands(lab);
  if (lab.device.level === "pins") yield* conditions(lab);
  if (lab.device.claims.has("vcc")) yield ["open", (host) => host.start().powerCycle().send(0x55).stop()];
  if (lab.device.claims.has("write")) yield* writes(lab);
  else if (lab.thorough && lab.way.addressBytes > 0) {
    const { base, high } = places(lab);
    yield ["pointer", (host) => host.write(base, [high & 0x7f]).next(4)];
  }
}

function* reads(lab: Lab): Experiments {
  const { size, addressBytes } = lab.way;
  const { base, high } = places(lab);
  yield ["line", (host) => host.fill(base, 6).read(base, 6)];
  yield ["line", (host) => host.poll().poll()];
  // Reads that end on either bit, and are followed by either.
  for (const at of [base, base + 1, high]) {
    yield ["line", (host) => host.fill(at, 4).open(at).take(1).take(3).stop().read(base)];
    yield [
      "reads",
      (host) =>
        host
          .fill(at, 4)
          .open(at)
          .take(1)
          .read(at + 2, 2),
    ];
    if (addressBytes > 0) yield ["pointer", (host) => host.fill(at, 4).read(at).next(1).next()];
  }
  if (addressBytes > 0) yield ["line", (host) => host.fill(base, 6).open(base).take(1).take(1).stop().next()];
  const edges = Array.from({ length: Math.log2(size) }, (_, bit) => 2 << bit);
  for (const edge of edges.filter((one) => one < size && (lab.image || one >= 256))) {
    for (const at of [edge, 2 * edge].filter((one) => one < size && (one === edge || edge >= 256)))
      yield ["reads", (host) => host.fill(at - 1, 3).read(at - 1, 3)];
  }
  for (const at of lab.thorough && lab.image ? [base + 1, base + 6] : []) yield ["long", (host) => host.read(at, 300)];
  yield ["end", (host) => host.fill(size - 2, 4).read(size - 2, 5)];
  if (addressBytes === 0) return;
  yield [
    "end",
    (host) =>
      host
        .fill(size - 1, 3)
        .read(size - 1)
        .next(),
  ];
  yield [
    "addresses",
    (host) =>
      host
        .fill(0, 4)
        .read(size - 4)
        .read(1, 3),
  ];
  yield [
    "addresses",
    (host) =>
      host
        .fill(0, 4)
        .select(size - 4)
        .read(1, 3),
  ];
  if (size < 256 ** addressBytes) yield ["addresses", (host) => host.fill(base, 3).read(size + base, 3)];
}

function* commands(lab: Lab): Experiments {
  const { spec, way, device } = lab;
  const { base, high } = places(lab);
  const at = (host: Host) => host.fill(high, 4).read(high);
  yield ["pointer", (host) => at(host).poll().next()];
  yield ["pointer", (host) => at(host).start().next()];
  yield ["pointer", (host) => host.fill(high, 2).select(high).stop().wait().next()];
  for (const pin of selectPins(spec)
    .filter((id) => device.claims.has(id))
    .slice(0, 1))
    yield ["addresses", (host) => host.poll().pin(pin, 1).poll()];
  // Where the datasheet leaves the pointer open, the twin still has to follow it.
  yield ["open", (host) => host.next(3)];
  if (way.addressBytes > 1) yield ["open", (host) => at(host).start().send(1).stop().next()];
  if (way.size > 256 ** way.addressBytes) yield ["open", (host) => at(host).start(host.control(1, 0)).take(2).stop()];
  const foreign = [0x01, 0x04, 0x08, 0x40]
    .map((bit) => way.busAddress ^ bit)
    .filter((one) => !spec.address.others?.includes(one));
  for (const other of [foreign[0], foreign.at(-1)].map((address = 0) => 2 * address)) {
    const data = device.claims.has("write") ? marks(2) : [];
    yield [
      "line",
      (host) =>
        host
          .fill(base, 4)
          .read(base)
          .start(other + 1)
          .take(2)
          .stop()
          .next(1),
    ];
    yield ["line", (host) => at(host).select(base, other).stop().next()];
    yield [
      "line",
      (host) =>
        host
          .fill(base, 2)
          .poll()
          .select(base, other)
          .send(...data)
          .stop()
          .wait()
          .read(base, 2),
    ];
    // The other address may be one of its own blocks, where a second byte would be data.
    const second = data.length > 0 ? [0x55] : [];
    yield [
      "line",
      (host) =>
        host
          .poll()
          .start(other)
          .send(host.control(), ...second)
          .stop(),
    ];
    yield ["conditions", (host) => host.fill(base, 2).poll().start(other).read(base, 2)];
  }
}

/** A START has to begin a command. After a STOP, clocks have to bring nothing. */
function* conditions(lab: Lab): Experiments {
  const writes = lab.device.claims.has("write");
  // The host can break into a read only at a 1, so the byte has both levels early on, and ends in a 1.
  const array = lab.image ?? (writes ? contents(lab.way.size) : lab.holds);
  const { from, to } = writableRange(lab.spec);
  const mixed = array.findIndex(
    (byte, at) => at > from && at + 4 < to && [0x41, 0x81].includes(byte & 0xc1) && (byte & 0x3e) !== 0x3e,
  );
  const base = mixed < 0 ? places(lab).base : mixed;
  const almost = (host: Host) => host.begin().bits(host.control().toString(2).padStart(8, "0").slice(0, 7));
  const approaches: ((host: Host) => Host)[] = [
    (host) => host.begin().bits("101"),
    almost,
    (host) => host.start(),
    (host) => host.start().bits("001"),
    (host) => host.start().bits("0010010"),
    (host) => host.select(base),
    ...(writes ? ["011", "011001101"].map((bits) => (host: Host) => host.select(base).bits(bits)) : []),
    ...[0, 1, 7, 8, 9].map((bits) => (host: Host) => host.open(base).bits("1".repeat(bits))),
  ];
  for (const approach of approaches) {
    const then = (host: Host) => approach(host.fill(base, 4));
    yield ["start", (host) => then(host).read(base + 1, 2)];
    yield [
      "stop",
      (host) =>
        then(host)
          .stop()
          .bits("1".repeat(20))
          .stop()
          .wait()
          .read(base + 1, 2),
    ];
  }
  yield ["conditions", (host) => host.poll().send(host.control(), 0x55).stop()];
  if (lab.way.addressBytes === 0) return;
  yield ["open", (host) => almost(host.fill(base, 4).read(base)).stop().next()];
  if (writes) yield ["open", (host) => host.fill(base, 2).select(base).bits("0110011").stop().wait().read(base, 2)];
  for (const bits of ["", "1"]) yield ["open", (host) => host.fill(base, 4).open(base).bits(bits).next()];
}

function* writes(lab: Lab): Experiments {
  const { spec, way, device } = lab;
  const { base, page } = places(lab);
  const near = (host: Host) => host.fill(base, 6);
  yield [
    "line",
    (host) =>
      near(host)
        .write(base + 1, marks(1))
        .read(base, 4),
  ];
  yield [
    "line",
    (host) =>
      near(host)
        .write(base, marks(2, 7))
        .write(base + 2, marks(2, 20))
        .read(base, 5),
  ];
  // Around both ends of the page, and of the next.
  const ends = [base, base + page - 2, base + 2 * page - 2].map((at) => at % way.size);
  const around = (host: Host) => ends.reduce((all, at) => all.fill(at, 5), host);
  const look = (host: Host) => (page > 16 ? ends.map((at) => host.read(at, 5)) : host.read(base, 2 * page + 3));
  for (const [offset, count] of [
    [0, page],
    [page - 1, 3],
    [0, page + 2],
    [page / 2, 2 * page],
  ] as const) {
    const write = (host: Host) => around(host).write(base + Math.floor(offset), marks(count));
    yield ["page", (host) => look(write(host))];
    if (way.addressBytes > 0) yield ["pointer", (host) => write(host).next()];
  }
  // No page is this long.
  const edge = Math.min(way.size / 2, way.addressBytes > 1 ? 256 : 128);
  if (edge > base && (edge < writableRange(spec).to || edge >= spec.memory.size))
    yield [
      "page",
      (host) =>
        host
          .fill(edge - 1, 3)
          .write(edge - 1, marks(2))
          .read(edge, 2),
    ];
  const top = way.size - 1;
  if (writableRange(spec).to >= top) yield ["end", (host) => host.fill(0, 2).write(top, marks(3)).read(0, 2)];
  if (way.addressBytes > 0) {
    for (const count of [1, 2]) yield ["pointer", (host) => near(host).write(base, marks(count)).next()];
    if (way.size < 256 ** way.addressBytes)
      yield [
        "addresses",
        (host) =>
          near(host)
            .write(way.size + base, marks(2))
            .read(base, 2),
      ];
  }
  const unended = (host: Host) =>
    near(host)
      .select(base)
      .send(...marks(2));
  yield ["storing", (host) => unended(host).wait().read(base, 3)];
  yield ["storing", (host) => unended(host).next(1).wait().read(base, 6)];
  yield ["storing", (host) => unended(host).poll().wait().read(base, 6)];
  yield ["storing", (host) => unended(host).stop().poll().wait().poll().poll().wait().read(base, 3)];
  yield ["open", (host) => host.select(base).stop().poll()];
  if (device.level === "pins") yield ["open", (host) => unended(host).bits("0011").stop().wait().read(base, 4)];
  yield* protection(lab);
}

function* protection({ spec, device, way }: Lab): Experiments {
  const rests = restingLevels(spec);
  const { from, to } = writableRange(spec);
  for (const pin of spec.writeProtect?.pins.filter((id) => device.claims.has(id) && !selectPins(spec).includes(id)) ??
    []) {
    const [rest, active] = rests[pin] === 0 ? ([0, 1] as const) : ([1, 0] as const);
    const fuse = pin === protectPin(spec) ? spec.writeProtect?.fuse?.address : undefined;
    const armed = (host: Host, at: number) => (fuse === undefined ? host : host.write(fuse, [0])).fill(at, 4);
    for (const at of [from + 8, Math.min(to, way.size - 1) - 7]) {
      const sent = (host: Host) =>
        armed(host, at)
          .pin(pin, active)
          .select(at)
          .send(...marks(2));
      yield ["line", (host) => sent(host).stop().poll().wait().read(at, 3)];
      if (at === from + 8) continue;
      if (way.addressBytes > 0) yield ["open", (host) => sent(host).stop().wait().next()];
      yield ["open", (host) => sent(host).pin(pin, rest).stop().wait().read(at, 3)];
      yield [
        "open",
        (host) =>
          armed(host, at)
            .select(at)
            .send(...marks(2))
            .pin(pin, active)
            .stop()
            .wait()
            .read(at, 3),
      ];
    }
  }
}
