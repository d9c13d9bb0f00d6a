import { expect, test } from "vitest";
import { judged, troubles } from "../../jobs/certify/suite/run.fixture.js";
import { createModel } from "../../jobs/model.js";
import { loadSpec } from "../../specs/loader/load.js";
import { after, around, before, builder } from "../faults/fault.js";
import { DEFAULT_WALKS } from "./ids.js";
import { observed } from "./meetings.fixture.js";

const spec = loadSpec("24LC64F-B");
const ONLY_WALKS = { scenarios: [], dictionary: "none", walks: DEFAULT_WALKS };

const CONDITIONS = ["busy", "protected", "selected", "low supply", "just powered", "repeated START", "paused"];
const WRITES = ["byte write", "page write", "wrapping write"];
const READS = ["current read", "random read", "read over a page's end", "read over the array's end"];
const KINDS = ["poll", "address only", ...READS, ...WRITES, "foreign read", "foreign write"];
const IN_A_ROW = ["poll", "address only", "random read", "byte write", "wrapping write", "foreign write"];
const PAIRS = [
  ...CONDITIONS.flatMap((one) => KINDS.map((kind) => `${one} + ${kind}`)),
  ...CONDITIONS.flatMap((one, at) => CONDITIONS.slice(at + 1).map((other) => `${one} + ${other}`)),
  ...[...CONDITIONS, ...WRITES, "random read", "address only"].map((one) => `${one} + unused address bits`),
  ...IN_A_ROW.flatMap((one) => IN_A_ROW.map((next) => `${one}, then ${next}`)),
];

test.for([1, 77])(
  "the default walks of seed %i bring every pair of features about, then look at the pointer",
  async (seed) => {
    const met = new Set();
    let [last, pending] = ["", []];
    const create = () =>
      observed(spec, (kind, conditions) => {
        if (kind === "current read") for (const pair of pending) met.add(pair);
        // A write cycle would hide what any two other features do.
        const shown = conditions.includes("busy") ? ["busy"] : conditions;
        pending = shown.flatMap((one) =>
          [kind, ...conditions].flatMap((other) => [`${one} + ${other}`, `${other} + ${one}`]),
        );
        if (!conditions.includes("busy")) pending.push(`${last}, then ${kind}`);
        last = conditions.includes("busy") ? "" : kind;
      });
    expect(troubles(await judged(spec, create, { ...ONLY_WALKS, seed }))).toEqual([]);
    expect(PAIRS.filter((pair) => !met.has(pair))).toEqual([]);
  },
);

const isProtected = ({ inputs }) => inputs.levels.wp === 1;

const WRONG_WHERE_TWO_MEET = {
  "moves its pointer at a read that it refuses while busy": ({ eeprom }) =>
    after(eeprom, "control", (byte) => {
      if (eeprom.busy && byte & 1 && eeprom.inputs.selects(byte)) eeprom.pointer++;
    }),
  "does not wrap a write in its page while A0 is high": ({ eeprom }) =>
    around(eeprom, "nextInPage", (next, at) => (eeprom.inputs.levels.a0 === 1 ? (at + 1) % 8192 : next(at))),
  "ignores WP at its lowest supply": ({ eeprom }) =>
    around(eeprom, "writable", (writable, at) => eeprom.inputs.vcc <= spec.supply.min || writable(at)),
  "ignores WP in a write that follows a repeated START": ({ eeprom, twoWire }) => {
    let [open, repeated] = [false, false];
    before(twoWire, "start", () => {
      [open, repeated] = [true, open];
    });
    after(twoWire, "stop", () => {
      open = false;
    });
    around(eeprom, "writable", (writable, at) => repeated || writable(at));
  },
  "wraps a read within its page while WP is high": ({ eeprom }) =>
    around(eeprom, "send", (send) => {
      const [at, byte] = [eeprom.pointer, send()];
      if (isProtected(eeprom) && eeprom.phase === "read") eeprom.pointer = eeprom.nextInPage(at);
      return byte;
    }),
  "stores the data of a protected write along with the very next write": ({ eeprom }) => {
    let [kept, next] = [new Map(), new Map()];
    after(eeprom, "begin", () => {
      [kept, next] = [next, new Map()];
    });
    before(eeprom, "commit", () => {
      next = new Map([...eeprom.buffer].filter(([at]) => !eeprom.writable(at)));
    });
    around(eeprom, "program", (program, page) => program(page.size > 0 ? new Map([...kept, ...page]) : page));
  },
  "gives up its write cycle when A0 changes": ({ eeprom }) =>
    before(eeprom, "set", (name) => name === "a0" && eeprom.cells.cycle?.page.clear()),
};

test.for(Object.entries(WRONG_WHERE_TWO_MEET))("the walks fail a chip that %s", async ([, wrap]) => {
  expect((await judged(spec, builder(spec, { wrap }), ONLY_WALKS)).verdict).toBe("fails");
});

test("a chip that loses its pointer at every control byte that it refuses gets only the warning about polls", async () => {
  const wrap = ({ eeprom }) => after(eeprom, "control", () => Object.assign(eeprom, eeprom.busy && { pointer: 0 }));
  const run = await judged(spec, builder(spec, { wrap }), ONLY_WALKS);
  expect([run.verdict, run.findings]).toEqual(["partial", ["poll-keeps-pointer"]]);
});

test("at byte level, no scenario or walk sends a START or a STOP that a chip in the middle of a read could miss", async () => {
  let missed = 0;
  function create() {
    const chip = createModel(spec, { level: "bytes" });
    for (const name of ["start", "stop"]) {
      before(chip, name, () => {
        missed += Number(chip.phase === "read");
      });
    }
    return chip;
  }
  const run = await judged(spec, create, { walks: DEFAULT_WALKS });
  expect([missed, troubles(run), run.walks.taken]).toEqual([0, [], DEFAULT_WALKS]);
});
