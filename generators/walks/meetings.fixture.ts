/** Tells the features of each command from the device's side of the bus, with no word from the walks' generator. */
import { createModel } from "../../jobs/model.js";
import { restingLevels, usualSupply } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";

/** A correct chip that calls back at each STOP with the command's kind and the conditions that it was sent under. */
export function observed(spec: Spec, onCommand: (kind: string, conditions: string[]) => void) {
  const chip = createModel(spec, { level: "bytes" });
  const { size, pageSize, addressBytes } = spec.memory;
  const resting = restingLevels(spec);
  let command: { own: boolean; read: boolean; sent: number[]; taken: number; conditions: Set<string> } | undefined;
  let [pointer, powered] = [0, false];

  function kindOf({ own, read, sent, taken }) {
    const [addressed, data] = [sent.length >= addressBytes, sent.length - addressBytes];
    if (!own) return read ? "foreign read" : data > 0 ? "foreign write" : "foreign poll";
    if (read && !addressed) return "current read";
    if (read && pointer + taken > size) return "read over the array's end";
    if (read) return (pointer % pageSize) + taken > pageSize ? "read over a page's end" : "random read";
    if (data <= 0) return addressed ? "address only" : "poll";
    return (pointer % pageSize) + data > pageSize ? "wrapping write" : data > 1 ? "page write" : "byte write";
  }

  const watchers = {
    start(control) {
      const { levels, vcc } = chip.inputs;
      const moved = (pins = []) => pins.some((pin) => pin in resting && levels[pin] !== resting[pin]);
      const [own, read] = [chip.inputs.selects(control), (control & 1) === 1];
      if (own && read && command?.own && !command.read && command.sent.length === addressBytes) {
        command.read = true;
        return;
      }
      const holds = {
        busy: chip.busy,
        protected: moved(spec.writeProtect?.pins),
        selected: moved(spec.address.bits),
        "low supply": vcc < usualSupply(spec),
        "just powered": powered,
        "repeated START": command !== undefined,
      };
      const conditions = new Set(Object.keys(holds).filter((name) => holds[name]));
      // What held for the command before a repeated START, or for the write that made it busy, still holds.
      if (command?.conditions.has("just powered")) conditions.add("just powered");
      command = { own, read, sent: [], taken: 0, conditions };
    },
    write(byte) {
      if (command?.sent.push(byte) !== addressBytes) return;
      const word = command.sent.reduce((all, one) => all * 256 + one);
      pointer = word % size;
      if (word >= size) command.conditions.add("unused address bits");
    },
    read: () => command && command.taken++,
    wait: (ns) => ns >= 1e6 && command?.conditions.add("paused"),
    set(name, value) {
      if (name === "vcc" && value === 0) [command, powered] = [undefined, true];
    },
    stop() {
      if (command) onCommand(kindOf(command), [...command.conditions]);
      powered &&= command?.sent.length > addressBytes;
      command = undefined;
    },
    reset() {
      [command, powered] = [undefined, false];
    },
  };
  const emulator = { level: "bytes", claims: chip.claims, load: (contents) => chip.load(contents) };
  for (const [name, watch] of Object.entries(watchers)) {
    emulator[name] = (...args) => {
      watch(...args);
      return chip[name](...args);
    };
  }
  return emulator;
}
