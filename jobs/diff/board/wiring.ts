/** Whether a part has the board's memory, address, protection and modes, with its pins as the board ties them. */
import { hex } from "../../../formats/notation.js";
import { selectPins } from "../../../specs/addressing.js";
import { inputPins, ownAddresses, protectionText, restingLevels, rowMatches } from "../../../specs/lookup.js";
import type { FuseState, PinLevel, Spec } from "../../../specs/spec.js";
import { structureFacts } from "../facts/structure.js";
import type { Concern } from "../result.js";
import { memoryConcerns } from "./memory.js";
import { pinConcerns } from "./pins.js";
import { concern, type Swap } from "./swap.js";

type Setting = Record<string, PinLevel>;

export const wiringConcerns = (swap: Swap): Concern[] =>
  [memoryConcerns, addressConcerns, protectionConcerns, modeConcerns, pinConcerns].flatMap((find) => find(swap));

/** The settings that the board can give these pins. One that the board lacks rests. */
function settingsOf({ chip, heldTo, board }: Swap, pins: string[]): Setting[] {
  const resting = restingLevels(chip);
  return [...new Set(pins)].reduce<Setting[]>(
    (settings, id) => {
      const tie = board.ties[id];
      const levels: PinLevel[] =
        tie !== undefined ? [tie] : inputPins(heldTo).some((pin) => pin.id === id) ? [0, 1] : [resting[id] ?? 0];
      return settings.flatMap((setting) => levels.map((level) => ({ ...setting, [id]: level })));
    },
    [{}],
  );
}

/** ` with WP 1`: the pins of the board's own part, and those that it ties. */
function settingText({ chip, heldTo, board }: Swap, setting: Setting): string {
  const pins = [
    ...inputPins(heldTo),
    ...inputPins(chip).filter(({ id }) => id in board.ties && !inputPins(heldTo).some((pin) => pin.id === id)),
  ];
  const terms = pins.flatMap(({ id, name }) => (id in setting ? `${name}=${setting[id]}` : []));
  return terms.length > 0 ? `With ${terms.join(", ")}, it` : "It";
}

function addressText(addresses: number[]): string {
  const [first = 0, last = 0] = [addresses[0], addresses.at(-1)];
  return addresses.length > 2 && last - first + 1 === addresses.length
    ? `${hex(first)} to ${hex(last)}`
    : addresses.map(hex).join(", ");
}

function addressConcerns(swap: Swap): Concern[] {
  const { chip, heldTo } = swap;
  const answering = (spec: Spec, setting: Setting) => {
    const pulledUp = spec.pins.filter(({ id, pull }) => setting[id] === "open" && pull === "up");
    return ownAddresses(spec, { ...setting, ...Object.fromEntries(pulledUp.map(({ id }) => [id, 1])) });
  };
  const found = settingsOf(swap, [chip, heldTo].flatMap(selectPins)).flatMap((setting) => {
    const [own, wanted] = [answering(chip, setting), answering(heldTo, setting)];
    const [missed, extra] = [wanted.filter((it) => !own.includes(it)), own.filter((it) => !wanted.includes(it))];
    const lead = settingText(swap, setting);
    const raise = (kind: Concern["kind"], text: string) =>
      concern(kind, "address", `${lead} ${text}`, chip.address.ref, heldTo.address.ref);
    if (missed.length > 0)
      return raise("conflict", `answers the address ${addressText(own)}, against ${addressText(wanted)}`);
    return extra.length > 0
      ? raise("caution", `also answers ${addressText(extra)}, which no other device may then use`)
      : [];
  });
  return [found.find(({ kind }) => kind === "conflict") ?? found[0] ?? []].flat();
}

function protectionConcerns(swap: Swap): Concern[] {
  const { chip, heldTo } = swap;
  const effect = (spec: Spec, setting: Setting, state: FuseState) => {
    const table = spec.writeProtect;
    const own = Object.fromEntries(Object.entries(setting).filter(([pin]) => table?.pins.includes(pin)));
    const row = table?.rows.find((it) => it.fuse.includes(table.fuse ? state : "clear") && rowMatches(it.pins, own));
    // No row has a level that the datasheet does not provide for.
    return table && !row ? undefined : protectionText(spec, row);
  };
  const states: FuseState[] = [chip, heldTo].some((spec) => spec.writeProtect?.fuse) ? ["clear", "set"] : ["clear"];
  const settings = settingsOf(
    swap,
    [chip, heldTo].flatMap((spec) => spec.writeProtect?.pins ?? []),
  );
  const found = settings.flatMap((setting) =>
    states.flatMap((state) => {
      const [own, wanted] = [effect(chip, setting, state), effect(heldTo, setting, state)];
      if (!own || !wanted || own === wanted) return [];
      const text = `${settingText(swap, setting)} is ${own}${state === "set" ? " once the fuse is set" : ""}, against ${wanted}`;
      return concern("conflict", "writeProtect", text, chip.writeProtect?.ref, heldTo.writeProtect?.ref);
    }),
  );
  return found.slice(0, 1);
}

function modeConcerns({ chip, heldTo }: Swap): Concern[] {
  const rules = (spec: Spec) =>
    structureFacts(spec).filter(({ path }) => /^(modes\.(initial|transitions)|stream)/.test(path));
  const [own, wanted] = [rules(chip), rules(heldTo)];
  const valueIn = (facts: typeof own, path: string) => facts.find((fact) => fact.path === path);
  const differing = [...wanted, ...own].find(
    ({ path }) => valueIn(own, path)?.summary !== valueIn(wanted, path)?.summary,
  );
  if (!differing) return [];
  const [mine, theirs] = [valueIn(own, differing.path), valueIn(wanted, differing.path)];
  const text = `${differing.label}: ${mine?.summary ?? "no change of mode"}, against ${theirs?.summary ?? "no change of mode"}`;
  return [concern("conflict", "modes", text, mine?.refs, theirs?.refs)];
}
