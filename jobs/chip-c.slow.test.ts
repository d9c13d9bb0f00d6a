import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { bundledSpecIds, loadSpec } from "../specs/loader/load.js";
import { saved } from "../specs/spec.fixture.js";
import { needTools, scratch } from "../tools/testing/environment.js";
import { certify } from "./certify/library.js";
import { runDirectly } from "./certify/suite/direct.js";
import { observed, outcomesAt, quietly, randomSpec, sampled, seeds, troubles, written } from "./chip.fixture.js";
import { modelDevice } from "./model.js";

const SLOW = { timeout: 900_000 };
const STRICT = "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror";
const SANITIZED = "-O1 -fsanitize=address,undefined -fno-sanitize-recover=all";

beforeEach((context) => needTools(context, "gcc", "g++", "clang", "clang++", "nm"));

async function served(spec, options = {}) {
  const folder = await written(spec, "c", options);
  quietly(`gcc ${STRICT} ${SANITIZED} serve.c -o serve`, folder);
  return `'${join(folder, "serve")}'`;
}

async function conforms(spec, place) {
  const outcomes = outcomesAt(spec, place);
  const run = await certify(spec, await served(spec, { outcomes }));
  expect({ verdict: run.verdict, troubles: troubles(run) }).toEqual({ verdict: "conforms", troubles: [] });
  const select = ({ requirement }) => requirement in outcomes;
  expect(observed(run)).toEqual(observed(await runDirectly(spec, await modelDevice(spec, { outcomes }), { select })));
}

test.for(sampled("M24C08-6"))("the C of %s conforms under the sanitizers", SLOW, (id) => conforms(loadSpec(id), 0));

test.for(process.env.CHIPCERT_EVERY_CHIP ? [1, 2] : [1])(
  "so does a dual-mode part with outcome %i of each point",
  SLOW,
  (place) => conforms(loadSpec("24LCS21A-H"), place),
);

test.for(seeds(2))("so does the random spec %i", SLOW, (seed) => conforms(randomSpec(seed), seed));

test.for([
  ["--bytes", []],
  ["--rough-clock", []],
  ["--no-clock", ["busy-after-write"]],
])("with %s, the chip loses no more than it says", SLOW, async ([flag, findings]) => {
  const run = await certify("24LC21A", `${await served("24LC21A")} ${flag}`, {
    walks: 4,
    select: ({ id }) => id.endsWith(".1"),
  });
  expect(run.findings).toEqual(findings);
});

test("a part that looks at WP before the data does so in C too", SLOW, async () => {
  const select = ({ requirement }) => requirement === "wp-sampled-before-data";
  const run = await certify("CAT24C256", await served("CAT24C256"), { select, walks: 0 });
  expect(new Set(run.scenarios.filter(select).map(({ status }) => status))).toEqual(new Set(["passed"]));
});

test(
  "all parts build without a warning, link into one program, and keep no state outside the struct",
  SLOW,
  async () => {
    const folder = scratch();
    const specs = [...bundledSpecIds().map((id) => loadSpec(id)), ...seeds(20).map(randomSpec)];
    for (const [index, spec] of specs.entries()) {
      await written(spec, "c", { name: `part${index}`, outcomes: outcomesAt(spec, index) }, folder);
    }
    const use = (name) =>
      specs
        .map(
          (_, index) => `#include "part${index}.h"
    void ${name}${index}(part${index}_t *c);
    void ${name}${index}(part${index}_t *c) { part${index}_init(c, PART${index}_NO_CLOCK); }\n`,
        )
        .join("");
    writeFileSync(join(folder, "one.c"), use("one"));
    writeFileSync(join(folder, "two.c"), `${use("two")}int main(void) { return 0; }\n`);
    for (const compiler of ["clang -std=c99", "g++ -x c++ -std=c++11", "clang++ -x c++ -std=c++20"]) {
      quietly(`${compiler} ${STRICT} -fsyntax-only one.c`, folder);
    }
    quietly(`gcc -std=c99 ${STRICT} -c one.c two.c && gcc one.o two.o -o both`, folder);
    expect(quietly("nm one.o", folder)).not.toMatch(/ [bBdDC] |U (?!mem|__stack)/);
  },
);

test("a copy of the struct is a save state, even in the middle of a write cycle, and an image is what it holds", async () => {
  const image = Uint8Array.from({ length: 256 }, (_, address) => address ^ 0x5a);
  const folder = await written("AT24C02C", "c", { name: "chip", image });
  writeFileSync(
    join(folder, "main.c"),
    `#include <stdio.h>
    #include "chip.h"
    int main(void) {
      chip_t chip, copy;
      chip_init(&chip, CHIP_ROUGH_CLOCK);
      chip_start(&chip, 0xA0), chip_write(&chip, 254), chip_write(&chip, 7), chip_stop(&chip);
      copy = chip;
      chip_init(&chip, CHIP_NO_CLOCK);
      printf("%d", chip_start(&copy, 0xA1));
      chip_wait(&copy, 5000000);
      printf(" %d", chip_start(&copy, 0xA1));
      printf(" %d %d %d", chip_read(&copy, false), copy.mem[254], chip.mem[254]);
    }`,
  );
  expect(quietly(`gcc ${SANITIZED} main.c -o main && ./main`, folder)).toBe(`0 1 ${image[255]} 7 ${image[254]}`);
});

test("a spec's text stays in its comments", async () => {
  const text = "x */ oops /* ??/\n#error \\";
  const file = {
    format: 1,
    extends: "24LC64F-B",
    document: { title: text, publisher: text },
    pins: { WP: { function: text } },
  };
  const folder = await written(loadSpec(saved(JSON.stringify(file))), "c");
  expect(quietly(`gcc -std=c99 ${STRICT} serve.c -o serve && echo hello 1 | ./serve`, folder)).toContain("= pins");
});
