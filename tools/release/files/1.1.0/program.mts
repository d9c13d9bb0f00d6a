// A user's program: every export and option that version 1.1.0 added. It prints what it saw.
import { createRequire } from "node:module";
import {
  type ByteEmulator,
  certify,
  createModel,
  diffSpecs,
  type Mistake,
  type Replay,
  type ReplayOptions,
  type Run,
  replay,
} from "chipcert";
import * as alone from "chipcert/model";

const seen: Record<string, unknown> = {};

const options: alone.ModelOptions = { pace: "fastest", watchHost: true };
const bytes: alone.ByteModel = alone.createModel("24c02", { ...options, level: "bytes" });
bytes.start(0xa0);
for (const byte of [0x07, 1, 2]) bytes.write(byte);
bytes.stop();
const mistakes: readonly Mistake[] = (bytes.mistakes ?? []) satisfies readonly alone.Mistake[];
seen.mistakes = mistakes.map(({ requirement, sections, message, expected, actual, at, occurrences }) => [
  requirement,
  [sections[0], message, expected, actual, at].map((field) => typeof field).join(" "),
  occurrences,
]);
bytes.reset();
seen.afterReset = bytes.mistakes?.length;

const pins: alone.PinModel = createModel("24LC64F", { watchHost: true });
let sda: 0 | 1 = 0;
pins.bus(1, sda, 5000);
for (const bit of [1, 0, 1, 0, 0, 0, 0, 0, 1, 0] as const) {
  pins.bus(0, sda, 200);
  if (bit !== sda) pins.bus(0, bit, 300);
  sda = bit;
  pins.bus(1, sda, 5000);
}
pins.bus(1, 1, 5000);
pins.wait(5000);
seen.tooFast = pins.mistakes?.map(({ requirement }) => requirement);
seen.preset = [...createModel("1.1.0/numbered.yaml").contents.slice(0xfa, 0xfc)];

try {
  alone.createModel("no such part");
} catch (error) {
  seen.refused = error instanceof alone.InputError;
}
seen.required = typeof createRequire(import.meta.url)("chipcert").certify;

class Chip implements ByteEmulator {
  readonly level = "bytes";
  readonly claims = ["write"];
  #chip = createModel("small-part.yaml", { level: "bytes" });
  start = (control: number) => this.#chip.start(control);
  write = (byte: number) => this.#chip.write(byte);
  read = (ack: boolean) => this.#chip.read(ack);
  stop = () => this.#chip.stop();
  wait = (ns: number) => void this.#chip.wait(ns);
}
const walked = await certify("small-part.yaml", Chip, {
  select: ({ requirement }) => requirement === "walk",
  walks: 2,
  seed: 7,
});
seen.walks = [walked.walks?.seed, walked.walks?.count, walked.walks?.taken, walked.hints];

const select = ({ id }: { id: string }) => id === "random-read.1";
const status = (run: Run) => run.scenarios.find(select)?.status;
seen.module = status(await certify("small-part.yaml", { module: "rom.cjs" }, { select, image: "image.hex", timeout: 120 }));
seen.target = status(await certify("small-part.yaml", { target: "targets/command.yaml" }, { select, jobs: 2 }));

seen.diff = (await diffSpecs("standalone.yaml", "standalone.yaml")).changes;

const capture: ReplayOptions = { channel: ["SCL=bus.SCL"], tie: ["A0=0"], alone: true, powerUp: true, strict: true };
const trace = "shards/1/traces/small-part/byte-write.1.vcd";
const agreeing: Replay = await replay(trace, "small-part.yaml");
const other = await replay(trace, "small-part.yaml", { ...capture, image: "image.hex" });
seen.replay = [agreeing.spec, agreeing.verdict, other.verdict, other.strict];

console.log(JSON.stringify(seen));
