import { allowedOutcomes } from "../../../../generators/parameters.js";
import { catalogue } from "../../../../specs/catalogue/catalogue.js";
import type { Spec } from "../../../../specs/spec.js";
import { POINTS, type Point } from "../../../../specs/vocabulary.js";
import type { Answer } from "../../twin/habits.js";
import type { Twin } from "../../twin/twin.js";
import { commands, conditions } from "./commands.js";
import { options } from "./options.js";
import { addresses, reads } from "./reads.js";
import { writes } from "./writes.js";

/** Only the pins can show what becomes of single bits. */
const isBitwise = ({ habits }: Answer) => /shift|bitwise|overwritten/.test(`${habits?.intake} ${habits?.stores}`);

export const answersFor = (twin: Twin): Answer[] =>
  [...everyAnswer(twin)].filter((answer) => twin.device.level === "pins" || !isBitwise(answer));

function* everyAnswer(twin: Twin): Generator<Answer> {
  yield* points(twin.spec);
  if (twin.device.level === "pins") yield* conditions();
  yield* commands(twin);
  yield* addresses(twin);
  yield* reads(twin);
  if (twin.device.claims.has("write")) yield* writes(twin);
  else yield* options("afterWrite", [["word-address", ""]]);
  const readdresses = "each data byte sets the pointer, as a word address does";
  yield* options("afterWrite", [["data", readdresses]], { breaks: ["pointer-after-write"] });
  yield* inputs(twin);
}

function* points(spec: Spec): Generator<Answer> {
  for (const [point, outcomes] of Object.entries(POINTS).filter(([id]) => id !== "factory-contents")) {
    const allowed = allowedOutcomes(spec, point as Point);
    for (const outcome of outcomes.filter((one) => one !== allowed[0])) {
      const text =
        allowed.includes(outcome) || allowed.includes("other") ? null : catalogue().get(point)?.outcomes?.[outcome];
      const says = text
        ?.replace(/^The device/, "it")
        .replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())
        .slice(0, -1);
      yield { question: point, outcomes: { [point]: outcome }, says, breaks: [point] };
    }
  }
}

const SHOWN_BY: Record<string, string[]> = {
  vcc: ["power-cycle-restores-mode", "low-voltage-lockout", "ready-time", "supply-range"],
  vclk: ["stream-format", "vclk-low-protects"],
};

function* inputs({ spec, device }: Twin): Generator<Answer> {
  const pins = spec.writeProtect?.pins ?? [];
  for (const claim of new Set([...Object.keys(SHOWN_BY), ...pins].filter((one) => device.claims.has(one)))) {
    const common = { question: `claim ${claim}`, breaks: SHOWN_BY[claim] ?? ["write-protect-table"] };
    const name = claim.toUpperCase();
    yield { ...common, habits: { inert: [claim] }, says: `${name} does nothing` };
    if (pins.includes(claim)) yield { ...common, habits: { inverted: [claim] }, says: `${name} is inverted` };
  }
}
