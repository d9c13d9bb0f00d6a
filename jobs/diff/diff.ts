import { printed } from "../../generators/scenario.js";
import { generateSuite } from "../../generators/suite.js";
import { asSpec } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { type BoardOptions, boardOf, readBoard } from "./board/board.js";
import { compareSpecs } from "./compare.js";
import type { Diff } from "./result.js";
import { compareScenarios } from "./scenarios.js";
import { planOf, substitute } from "./substitution/substitution.js";

interface DiffOptions {
  /** The board on which the first part works. Without it, the answer is for every board that its datasheet allows. */
  board?: BoardOptions;
  /** Called after each scenario that a chip has run. */
  onProgress?(done: number, total: number): void;
}

/** What differs between two specs, and whether a chip of each can stand in for the other. */
export async function diffSpecs(
  first: Spec | string,
  second: Spec | string,
  { board: described = {}, onProgress }: DiffOptions = {},
): Promise<Diff> {
  const [from, to] = [asSpec(first), asSpec(second)];
  const board = readBoard(described, from, to);
  const [forwards, backwards] = [planOf(from, to, board && boardOf(board, from, to)), planOf(to, from, board)];
  const total = [forwards, backwards].reduce((sum, { chips, scenarios }) => sum + chips.length * scenarios.length, 0);
  let done = 0;
  const advance = () => onProgress?.(++done, total);
  return {
    ...compareSpecs(from, to),
    scenarios: compareScenarios(suiteOf(from), suiteOf(to)),
    substitutions: [await substitute(forwards, advance), await substitute(backwards, advance)],
    board,
  };
}

const suiteOf = (spec: Spec) => generateSuite(spec).scenarios.map((scenario) => printed(spec, scenario));
