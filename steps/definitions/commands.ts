/** Whole reads, writes and polls. */
import { InputError } from "../../formats/input-error.js";
import { hex } from "../../formats/notation.js";
import { reach } from "../../specs/addressing.js";
import type { Bench } from "../bench/bench.js";
import { UNKNOWN } from "../bench/host.js";
import { expectAcknowledged } from "../checks/acknowledges.js";
import { inArray } from "../checks/data.js";
import { expectReady } from "../checks/write-cycle.js";
import { writeAtPace } from "../contents/pace.js";
import { patternByte } from "../contents/patterns.js";
import { action, command, type Definitions } from "../definition.js";
import { NotClaimed } from "../errors.js";
import type { StepOf } from "../language/step.js";

/** The word address may have bits that the array does not use, but it has to fit its bytes. */
function wordAddress({ spec }: Bench, address: number): number {
  if (address < reach(spec)) return address;
  throw new InputError(`${hex(address)} does not fit the ${Math.log2(reach(spec))}-bit word address of ${spec.id}`);
}

function sevenBits(address: number): number {
  if (address < 0x80) return address;
  throw new InputError(`a bus address has seven bits, so ${hex(address)} is too large; leave out the R/W bit`);
}

function write(bench: Bench, bytes: readonly number[], address: number) {
  bench.need("write");
  return bench.master.write(wordAddress(bench, address), bytes);
}

function read(bench: Bench, count: number, address?: number) {
  const from = address === undefined ? address : wordAddress(bench, address);
  const { sent, readings } = bench.briskly(count, () => bench.master.read(count, from));
  for (const reading of readings) bench.window.readings.push(reading);
  return sent;
}

function writePattern(bench: Bench, { pattern, addresses, unit }: StepOf<"writePattern" | "tryPattern">) {
  bench.need("write");
  inArray(bench, addresses);
  const length = unit === "byte" ? 1 : bench.spec.memory.pageSize;
  return writeAtPace(bench, addresses, length, (address) => patternByte(pattern, address));
}

export const commandSteps = {
  write: command((bench, { bytes, address }) => expectAcknowledged(bench, write(bench, bytes, address))),
  rewrite: command((bench, { address }) => {
    const byte = bench.known.at(address);
    if (byte === UNKNOWN) throw new NotClaimed(["load"]);
    return expectAcknowledged(bench, write(bench, [byte], address));
  }),
  writePattern: command(async (bench, step) => expectAcknowledged(bench, await writePattern(bench, step))),
  tryPattern: command(async (bench, step) => {
    const headers = (await writePattern(bench, step)).filter(({ role }) => role !== "data byte");
    return expectAcknowledged(bench, headers);
  }),
  address: command((bench, { address }) => expectAcknowledged(bench, bench.master.select(wordAddress(bench, address)))),
  tryWrite: action((bench, { bytes, address }) => {
    const sent = write(bench, bytes, address);
    bench.window.sent.push(...sent.slice(-bytes.length));
    return expectAcknowledged(bench, sent.slice(0, -bytes.length));
  }),
  writeHeedless: action((bench, { bytes, address }) => {
    bench.window.sent.push(...write(bench, bytes, address));
  }),

  read: action((bench, { count, addresses }) =>
    expectAcknowledged(
      bench,
      addresses.flatMap((address) => read(bench, count, address)),
    ),
  ),
  readCurrent: action((bench, { count }) => expectAcknowledged(bench, read(bench, count))),
  readHeedless: action((bench, { count, address }) => {
    bench.window.sent.push(...read(bench, count, address));
  }),

  poll: action(({ window, master }, { direction }) => {
    window.sent.push(master.poll(master.controlByte(direction === "reading")));
  }),
  pollEach: action(({ window, master }, { busAddresses, direction }) => {
    const read = Number(direction === "reading");
    for (const address of busAddresses) window.sent.push(master.poll((sevenBits(address) << 1) | read));
  }),
  pollUntilReady: command((bench, { direction }) =>
    expectReady(bench, () => bench.master.poll(bench.master.controlByte(direction === "reading"))),
  ),
  callUntilReady: command((bench) => expectReady(bench, () => bench.master.start(bench.master.controlByte(false)))),
  useBusAddress: action(({ master }, { busAddress }) => {
    master.busAddress = sevenBits(busAddress);
  }),
} satisfies Partial<Definitions>;
