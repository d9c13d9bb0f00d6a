import { readLine } from "../steps/language/gherkin.js";
import { addressing } from "./scenarios/addressing.js";
import { bus } from "./scenarios/bus.js";
import type { Draft } from "./scenarios/draft.js";
import { fuse } from "./scenarios/fuse.js";
import { limits } from "./scenarios/limits.js";
import { modes } from "./scenarios/modes.js";
import type { Part } from "./scenarios/part.js";
import { power } from "./scenarios/power.js";
import { protection } from "./scenarios/protection.js";
import { reads } from "./scenarios/reads.js";
import { transmitOnly } from "./scenarios/transmit-only.js";
import { writeCycle } from "./scenarios/write-cycle.js";
import { writes } from "./scenarios/writes.js";

/** One for each feature file, by its name, in the order to run them. */
export const TOPICS: Record<string, { title: string; draft(part: Part): Iterable<Draft<string>> }> = {
  "transmit-only": { title: "Transmit-Only mode", draft: transmitOnly },
  addressing: { title: "Addressing", draft: addressing },
  bus: { title: "The two-wire bus", draft: bus },
  reads: { title: "Reads and the address pointer", draft: reads },
  writes: { title: "Byte and page writes", draft: writes },
  "write-cycle": { title: "The write cycle and acknowledge polling", draft: writeCycle },
  modes: { title: "Changing mode", draft: modes },
  power: { title: "The supply", draft: power },
  protection: { title: "Write protection", draft: protection },
  fuse: { title: "The write-protect fuse", draft: fuse },
  timing: { title: "AC characteristics", draft: limits },
  written: {
    title: "Scenarios that the spec spells out",
    draft: ({ spec }) =>
      spec.requirements.flatMap(({ id, scenarios }) =>
        scenarios.map((one) => ({ requirement: id, ...one, steps: one.steps.map(readLine) })),
      ),
  },
};
