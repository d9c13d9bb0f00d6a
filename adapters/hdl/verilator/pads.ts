/** Joins a pad inside a design to its pin, which GHDL's Verilog does in one direction or not at all. */

const COPY = /assign (\w+) = ([a-z]\w*);/gi;
const INSTANCE = /^( {2}\w+ (\w+) \(\n)((?: {4}\..*\n)+)/gm;

export const inEachModule = (netlist: string, change: (module: string) => string): string =>
  netlist
    .split(/^(?=module )/m)
    .map(change)
    .join("");

const inoutsOf = (module: string) => Array.from(module.matchAll(/\binout +(\w+)/g), ([, name = ""]) => name);

/**
 * GHDL leaves the inout port of a component unconnected. The VHDL's port map says where it goes: by name, or else to
 * the one inout port of the module that the map mentions.
 */
export function connectComponents(netlist: string, vhdl: string): string {
  const source = vhdl.replace(/--.*/g, "").toLowerCase();
  const pads = new Set(inoutsOf(netlist));
  return inEachModule(netlist, (module) => {
    const pins = inoutsOf(module);
    const joined = module.replace(INSTANCE, (_, head: string, label: string, ports: string) => {
      const connected = ports.replace(/\.(\w+)\(\)/g, (open, port: string) => {
        const pin = pads.has(port) && pinOf(portMaps(source, label), port, pins);
        return pin ? `.${port}(${pin})` : open;
      });
      return head + connected;
    });
    // GHDL took the pin for unused and drives it with a Z, which Verilator 5.006 turns into a 0.
    const isZ = (name: string) => new RegExp(`assign ${name} = 1'bz;`, "i").test(module);
    return joined.replace(COPY, (copy, to: string, from: string) => (pins.includes(to) && isZ(from) ? "" : copy));
  });
}

/** In the netlist, an instance's label follows those of the `generate` statements around it. */
function portMaps(source: string, label: string): string[] {
  const statements = source.matchAll(
    /\b(\w+)\s*:\s*(?:component\s+)?[\w.]+\s+(?:generic\s+map[^;]*?)?port\s+map([^;]*);/g,
  );
  return Array.from(statements).flatMap(([, name, map = ""]) =>
    `_${label.toLowerCase()}`.endsWith(`_${name}`) ? map : [],
  );
}

function pinOf(maps: string[], port: string, pins: string[]): string | undefined {
  const named = new RegExp(`\\b${port}\\s*=>\\s*(\\w+)`, "i");
  const actuals = maps.flatMap((map) =>
    map.includes("=>") ? (named.exec(map)?.[1] ?? []) : (map.match(/\w+/g) ?? []),
  );
  const found = pins.filter((pin) => actuals.includes(pin.toLowerCase()));
  return found.length === 1 ? found[0] : undefined;
}

/**
 * Verilator loses a Z that passes through two copies, so each copy is taken from the origin. And GHDL hands an inout
 * port to an instance one way only, so that a pad inside would never see the line.
 */
export function joinPads(module: string): string {
  const copies = new Map(Array.from(module.matchAll(COPY), ([, to = "", from = ""]) => [to, from]));
  const inouts = inoutsOf(module);
  const origin = (name: string, depth = copies.size): string =>
    depth > 0 && copies.has(name) && !inouts.includes(name) ? origin(copies.get(name) ?? "", depth - 1) : name;
  let text = module.replace(COPY, (_, to: string, from: string) => `assign ${to} = ${origin(from)};`);
  for (const port of inouts) {
    const inner = origin(copies.get(port) ?? "");
    if (!text.includes(`(${inner})`) || !text.includes(`wire ${inner};`) || text.includes(`assign ${inner} =`))
      continue;
    text = text
      .replace(`assign ${port} = ${inner};`, `assign ${inner} = ${port};`)
      .replaceAll(`(${inner})`, `(${port})`);
  }
  return text;
}
