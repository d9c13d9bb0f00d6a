/** One part in another's place, and what the board can use of either. */

import { catalogue } from "../../../specs/catalogue/catalogue.js";
import { whyNot } from "../../../specs/catalogue/facts.js";
import type { Ref, Requirement, Spec } from "../../../specs/spec.js";
import type { Board, Concern } from "../result.js";

export interface Swap {
  /** With its pins known by the ids of `heldTo`. */
  chip: Spec;
  heldTo: Spec;
  board: Board;
}

type Places = Ref | Ref[] | undefined;

export const concern = (kind: Concern["kind"], about: string, text: string, chip: Places, heldTo: Places): Concern => ({
  kind,
  about,
  text,
  places: { chip: [...new Set([chip ?? []].flat())], heldTo: [...new Set([heldTo ?? []].flat())] },
});

/** The part with only those rows of its write-protect table that the board's ties leave. */
function asTied(spec: Spec, { ties }: Board): Spec {
  const pins = spec.pins.map((pin) => {
    const level = ties[pin.id];
    return level !== undefined && pin.levels.includes(level) ? { ...pin, levels: [level] } : pin;
  });
  const reached = (cells: Record<string, unknown[]>) =>
    pins.every(({ id, levels }) => levels.some((level) => cells[id]?.includes(level) ?? true) || levels.length === 0);
  const { writeProtect } = spec;
  return {
    ...spec,
    pins,
    writeProtect: writeProtect && { ...writeProtect, rows: writeProtect.rows.filter((row) => reached(row.pins)) },
  };
}

/** False where the ties protect the whole array, as on a board that only reads. */
export const isWritten = ({ heldTo, board }: Swap): boolean =>
  asTied(heldTo, board).writeProtect?.rows.some(
    ({ readOnly }) => !readOnly || readOnly.to - readOnly.from + 1 < heldTo.memory.size,
  ) ?? true;

/** Whether the board can tell if a requirement of its own part holds. */
export function isUsed(swap: Swap, requirement: Requirement): boolean {
  const { heldTo, board } = swap;
  const { topic, needs = [] } = catalogue().get(requirement.id) ?? {};
  const moves = needs.some((need) => need === "wp" || need === "vclk-protects");
  if (moves && heldTo.writeProtect?.pins.every((pin) => pin in board.ties)) return false;
  if (!isWritten(swap)) {
    if (topic === "Write protection") return true;
    return (
      topic !== "Writing" &&
      !needs.some((need) => /^(buffer|pages|write-cycle)$/.test(need)) &&
      requirement.id !== "write-cycle-time"
    );
  }
  return !whyNot(asTied(heldTo, board), requirement);
}
