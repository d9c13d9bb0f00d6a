/** Ways to get the fuse wrong. */
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { protectPin } from "../../specs/lookup.js";
import type { Part } from "../scenarios/part.js";
import { after, around, before, type FaultDraft, onSet, type Parts, wrapped } from "./fault.js";

export function* fuse({ page, spec }: Part, address: number): Generator<FaultDraft> {
  const misses = (what: string, when: (stored: ReadonlyMap<number, number>, held: number) => boolean) =>
    wrapped("fuse-set-by-write", `the fuse is not set by ${what}`, ({ eeprom: { cells } }) =>
      around(cells, "finishWrite", (finish) => {
        const keeps = !cells.fuse && cells.cycle && when(cells.cycle.page, cells.contents[address] as number);
        finish();
        if (keeps) cells.fuse = false;
      }),
    );
  yield misses("00h", (stored) => stored.get(address) === 0x00);
  yield misses("FFh", (stored) => stored.get(address) === 0xff);
  yield misses("the value already there", (stored, held) => stored.get(address) === held);
  yield misses("a byte write", (stored) => stored.size === 1);
  if (page > 1) {
    yield misses("a page write", (stored) => stored.size > 1);
    yield misses("a write that begins elsewhere", (stored) => [...stored.keys()][0] !== address);
    yield misses("a write that ends elsewhere", (stored) => [...stored.keys()].at(-1) !== address);
  }
  yield wrapped("fuse-set-by-write", "the fuse blocks the very write that sets it", ({ eeprom }) =>
    before(eeprom, "commit", () =>
      Object.assign(eeprom.cells, eeprom.buffer.has(address) && eeprom.writable(address) && { fuse: true }),
    ),
  );

  const blows = (breaks: RequirementId, what: string, hook: (parts: Parts, blow: (when?: boolean) => void) => void) =>
    wrapped(breaks, `the fuse is set by ${what}`, (parts) =>
      hook(parts, (when = true) => {
        parts.eeprom.cells.fuse ||= when;
      }),
    );
  const only = "fuse-set-only-by-write";
  yield blows(only, "the factory", (_, blow) => blow());
  yield blows(only, "any write", ({ eeprom }, blow) => after(eeprom.cells, "finishWrite", () => blow()));
  yield blows(only, "a read of its address", ({ eeprom }, blow) =>
    before(eeprom, "send", () => blow(eeprom.pointer === address)),
  );
  yield blows(only, "its word address without data", ({ eeprom }, blow) =>
    before(eeprom, "commit", () => blow(eeprom.buffer.size === 0 && eeprom.pointer === address)),
  );
  yield blows(only, "a write that leaves the pointer at its address", ({ eeprom }, blow) =>
    after(eeprom, "program", () => blow(eeprom.pointer === address)),
  );
  yield blows(only, "a power cycle", (parts, blow) => onSet(parts, "vcc", 0, blow));
  const completed = "fuse-needs-completed-write";
  yield blows(completed, "a write that VCLK blocks", ({ eeprom }, blow) =>
    around(eeprom, "commit", (commit) => {
      commit();
      blow(eeprom.buffer.has(address));
    }),
  );
  yield blows(completed, "a write that is abandoned", ({ eeprom }, blow) =>
    before(eeprom, "begin", () => blow(eeprom.buffer.has(address))),
  );

  const clear = ({ eeprom }: Parts) => Object.assign(eeprom.cells, { fuse: false });
  yield wrapped("fuse-stays-set", "a second write of its address clears the fuse", (parts) =>
    around(parts.eeprom.cells, "finishWrite", (finish) => {
      const again = parts.eeprom.cells.fuse && parts.eeprom.cells.cycle?.page.has(address);
      finish();
      if (again) clear(parts);
    }),
  );
  yield wrapped("fuse-stays-set", "a write to another address clears the fuse", (parts) =>
    before(parts.eeprom.cells, "finishWrite", () => clear(parts)),
  );
  const pin = protectPin(spec);
  yield wrapped("fuse-stays-set", `${pin.toUpperCase()} rising clears the fuse`, (parts) =>
    onSet(parts, pin, 1, () => clear(parts)),
  );
  yield wrapped("fuse-survives-power-cycle", "a power cycle clears the fuse", (parts) =>
    onSet(parts, "vcc", 0, () => clear(parts)),
  );
}
