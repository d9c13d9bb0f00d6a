import { inputPins } from "../../../specs/lookup.js";
import { isReserved } from "../facts/pins.js";
import type { Concern } from "../result.js";
import { concern, type Swap } from "./swap.js";

export function pinConcerns({ chip, heldTo, board }: Swap): Concern[] {
  const pairs = chip.pins.map((pin) => ({ pin, other: heldTo.pins.find(({ id }) => id === pin.id) }));
  const unprovided = pairs.filter(({ pin }) => pin.kind === "input" && !pin.levels.includes("open"));
  const open = unprovided.filter(({ pin }) => board.ties[pin.id] === "open");
  const perhapsOpen = unprovided.filter(({ pin, other }) => !(pin.id in board.ties) && other?.levels.includes("open"));
  const names = (found: typeof pairs) => found.map(({ pin }) => pin.name).join(", ");
  const moved = pairs.filter(
    ({ pin, other }) => pin.kind !== "unconnected" && pin.number && other?.number && pin.number !== other.number,
  );
  const reserved = chip.pins
    .filter((pin) => pin.kind === "unconnected" && pin.number && isReserved(pin.function))
    .map((pin) => ({ pin, other: inputPins(heldTo).find(({ number }) => number === pin.number) }))
    .filter(({ other }) => other && (board.ties[other.id] ?? 1) === 1);
  const raise = (kind: Concern["kind"], found: typeof pairs, text: string) =>
    found.length > 0
      ? concern(
          kind,
          "pins",
          text,
          found.map(({ pin }) => pin.ref),
          found.flatMap(({ other }) => other?.ref ?? []),
        )
      : [];
  return [
    raise(
      "conflict",
      moved,
      `Its pins differ: ${moved.map(({ pin, other }) => `${pin.name} is pin ${pin.number}, against ${other?.number}`).join("; ")}`,
    ),
    raise(
      "conflict",
      reserved,
      `${names(reserved)} is not to be used, where the board has ${reserved.map(({ other }) => other?.name).join(", ")}`,
    ),
    raise("silence", open, `That ${names(open)} may be left open`),
    raise(
      "caution",
      perhapsOpen,
      `Tie or drive ${names(perhapsOpen)}: only the ${heldTo.part} provides for an open pin`,
    ),
  ].flat();
}
