/** Whether a part has the board's memory, address, protection and modes, with its pins as the board ties them. */
import { count, hex } from "../../../formats/notation.js";
import { selectPins } from "../../../specs/addressing.js";
import { inputPins, ownAddresses, protectionText, restingLevels, rowMatches } from "../../../specs/lookup.js";
import type { FuseState, Memory, PinLevel, Spec } from "../../../specs/spec.js";
import { structureFacts } from "../facts/structure.js";
import type { Concern } from "../result.js";
import { concern, isWritten, type Swap } from "./swap.js";

type Setting = Record<string, PinLevel>;

export const wiringConcerns = (swap: Swap): Concern[] =>
  [memoryConcerns, addressConcerns, protectionConcerns, modeConcerns, pinConcerns].flatMap((find) => find(swap));

function memoryConcerns(swap: Swap): Concern[] {
  const [own, wanted] = [swap.chip.memory, swap.heldTo.memory];
  const about = (key: keyof typeof own.refs, fails: boolean, text: string) =>
    own[key] === wanted[key]
      ? []
      : concern(fails ? "conflict" : "caution", `memory.${key}`, text, own.refs[key], wanted.refs[key]);
  const [fewer, shorter] = [own.size < wanted.size, own.pageSize < wanted.pageSize];
  const concerns = [
    about(
      "addressBytes",
      true,
      `Its word address has ${count(own.addressBytes, "byte")}, against ${wanted.addressBytes}`,
    ),
    about(
      "size",
      fewer,
      `It holds ${fewer ? "less" : "more, so its addresses wrap elsewhere"}: ${own.size} bytes, against ${wanted.size}`,
    ),
    isWritten(swap) && !(own.unbuffered && wanted.unbuffered) ? about("pageSize", shorter, pagesText(own, wanted)) : [],
  ].flat();
  const { preset } = wanted;
  if (!preset || (own.preset?.at === preset.at && `${own.preset.bytes}` === `${preset.bytes}`)) return concerns;
  return [
    ...concerns,
    concern(
      "conflict",
      "memory.preset",
      `It lacks the factory's bytes at ${hex(preset.at)}`,
      own.preset?.ref,
      preset.ref,
    ),
  ];
}

function pagesText(own: Memory, wanted: Memory): string {
  if (own.unbuffered) return `It has no pages, so a write does not wrap after ${wanted.pageSize} bytes`;
  if (wanted.unbuffered) return `It has pages, so a write wraps after ${own.pageSize} bytes`;
  const change = own.pageSize < wanted.pageSize ? "shorter" : "longer, so a write wraps elsewhere";
  return `Its pages are ${change}: ${own.pageSize} bytes, against ${wanted.pageSize}`;
}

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
  const terms = pins.flatMap(({ id, name }) => (id in setting ? `${name} ${setting[id]}` : []));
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

function pinConcerns({ chip, heldTo, board }: Swap): Concern[] {
  const pairs = chip.pins.map((pin) => ({ pin, other: heldTo.pins.find(({ id }) => id === pin.id) }));
  const unprovided = pairs.filter(({ pin }) => pin.kind === "input" && !pin.levels.includes("open"));
  const open = unprovided.filter(({ pin }) => board.ties[pin.id] === "open");
  const perhapsOpen = unprovided.filter(({ pin, other }) => !(pin.id in board.ties) && other?.levels.includes("open"));
  const names = (found: typeof pairs) => found.map(({ pin }) => pin.name).join(", ");
  const moved = pairs.filter(
    ({ pin, other }) => pin.kind !== "unconnected" && pin.number && other?.number && pin.number !== other.number,
  );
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
    raise("silence", open, `It does not say that ${names(open)} may be left open`),
    raise(
      "caution",
      perhapsOpen,
      `Tie or drive ${names(perhapsOpen)}: only the ${heldTo.part} provides for an open pin`,
    ),
  ].flat();
}
