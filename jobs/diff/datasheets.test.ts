/** The bundled specs' diffs in full, as a reading of the datasheets' texts side by side gives them. */
import { expect, test } from "vitest";
import { loadSpec } from "../../specs/loader/load.js";
import { compareSpecs } from "./compare.js";

const compare = (from, to) => compareSpecs(loadSpec(from), loadSpec(to));

/** Every change to a fact that is not editorial or a requirement. */
const facts = ({ changes }) =>
  changes
    .filter((change) => change.class !== "editorial" && !change.path.startsWith("requirements."))
    .map(({ path, from, to, effect, announcement }) => {
      const notes = [effect?.limit, effect?.binds, announcement?.status].filter(Boolean);
      return [`${path}: ${from.value ?? "none"} → ${to.value ?? "none"}`, ...notes].join("; ");
    });

const requirements = ({ changes }) =>
  changes
    .filter((change) => change.class !== "editorial" && change.path.startsWith("requirements."))
    .map(({ kind, path }) => `${kind} ${path.replace("requirements.", "")}`);

test("24LC21-F to 24LC21-1998: endurance falls, and no behaviour changes", () => {
  const diff = compare("24LC21-F", "24LC21-1998");
  expect(facts(diff)).toEqual([
    "prose.pull-up-fast.limits: typ 1 kΩ → typ 2 kΩ; unannounced",
    "timing.endurance.limits.standard: min 10M cycles → min 1M cycles; looser; device; unannounced",
    "timing.endurance.limits.fast: min 10M cycles → min 1M cycles; looser; device; unannounced",
  ]);
  expect(diff.changes.filter((change) => change.class === "behavioural")).toEqual([]);
  expect([requirements(diff), diff.outline]).toEqual([[], []]);
});

test("24LCS21A-E to 24LCS21A-H: a grade goes, leakage tightens, WP loses its pull-up and the tables move", () => {
  const diff = compare("24LCS21A-E", "24LCS21A-H");
  expect(facts(diff)).toEqual([
    "pins.wp.pull: internal pull-up → none; vague",
    "temperatureGrades.commercial: 0 °C to +70 °C → none; announced",
    "ratings.ambient.limits: -65 °C to +125 °C → -40 °C to +125 °C; tighter; host; vague",
    "ratings.soldering: max +300 °C → none; vague",
    "dc.ILI.limits: ±10 µA → ±1 µA; tighter; device; vague",
    "dc.ILI.conditions: VIN = 0.1 V to VCC → VIN = VSS or VCC; announced",
    "dc.ILO.limits: ±10 µA → ±1 µA; tighter; device; vague",
    "dc.ILO.conditions: VOUT = 0.1 V to VCC → VOUT = VSS or VCC; announced",
  ]);
  expect(requirements(diff)).toEqual([]);
  expect(diff.changes[0]).toMatchObject({ from: { refs: ["8.4"] }, to: { refs: ["8.4"] } });
  expect(diff.changes.filter(({ path }) => path.startsWith("pins."))).toHaveLength(1);
  expect(diff.changes.filter(({ path }) => path.startsWith("timing."))).toEqual([]);
  expect(diff.outline.map(({ from, to }) => [from.refs[0], to.refs[0]])).toEqual([
    ["Table 1-1", "Pin Function Table"],
    ["1.1", "Absolute Maximum Ratings"],
    ["Table 1-2", "Table 1-1"],
    ["Table 1-3", "Table 1-2"],
    [undefined, "Appendix A"],
  ]);
});

test("24LC21-1998 to 24LC21A-G: the address narrows, Transition mode appears and the stream starts at 00h", () => {
  const diff = compare("24LC21-1998", "24LC21A-G");
  expect(facts(diff)).toEqual([
    "address: 1010xxx (8 addresses) → 1010000 (1 address)",
    "modes.transition: none → present",
    "modes.transitions.transmit-only.scl-fall: enters Bidirectional mode → enters Transition mode",
    "modes.transitions.transition.control-byte: none → enters Bidirectional mode",
    "modes.transitions.transition.vclk-pulse: none → enters Transmit-Only mode after 128, counted afresh from an SCL fall",
    "timing.TVHST: none → min 0 ns (Standard mode), min 0 ns (Fast mode)",
    "timing.TSPVL: none → min 4000 ns (Standard mode), min 600 ns (Fast mode)",
    "timing.TVHZ.limits.standard: max 500 ns → max 1000 ns; looser; device",
    "timing.TSPV: none → max 100 ns (Standard mode), max 100 ns (Fast mode)",
    "temperatureGrades.commercial: 0 °C to +70 °C → none",
    "ratings.ambient.limits: -65 °C to +125 °C → -40 °C to +125 °C; tighter; host",
    "ratings.soldering: max +300 °C → none",
    "dc.ILI.limits: ±10 µA → ±1 µA; tighter; device",
    "dc.ILO.limits: ±10 µA → ±1 µA; tighter; device",
    "dc.ICC Write.conditions: VCC = 5.5 V, SCL = 400 kHz → VCC = 5.5 V",
  ]);
  expect(diff.changes.find(({ path }) => path === "requirements.stream-start.outcomes")).toMatchObject({
    class: "behavioural",
    from: { value: "first-address, other" },
    to: { value: "first-address" },
  });
});

test("24LC21A-G to 24LCS21A-H: WP and the fuse appear", () => {
  const diff = compare("24LC21A-G", "24LCS21A-H");
  expect(facts(diff)).toEqual([
    "pins.wp: none → Write-protect, active low",
    "writeProtect.fuse: none → set by a write to 7Fh",
    "writeProtect.rows.vclk=1,wp=0,fuse=set: writable → read-only",
    "speedGrades.standard.vcc: 2.5 V to 5.5 V → 2.5 V to 4.5 V",
    "dc.ILI.conditions: VIN = 0.1 V to VCC → VIN = VSS or VCC",
    "dc.ILO.conditions: VOUT = 0.1 V to VCC → VOUT = VSS or VCC",
    "prose.pull-up-fast.limits: typ 2 kΩ → typ 1 kΩ",
  ]);
  for (const change of requirements(diff)) expect(change).toMatch(/^added (fuse-|write-protect-table)/);
  expect(requirements(diff)).toHaveLength(6);
});

test("AT24C02C-8700H to AT24C02C-A: tLOW and tAA are corrected as announced, and no other limit of the bus moves", () => {
  const diff = compare("AT24C02C-8700H", "AT24C02C-A");
  expect(facts(diff).filter((fact) => fact.startsWith("timing."))).toEqual([
    "timing.tLOW.limits.fast-plus: min 400 ns → min 500 ns; tighter; host; announced",
    "timing.tAA.limits.fast-plus: 50 ns to 550 ns → 50 ns to 450 ns; tighter; device; announced",
    "timing.tPUP: none → min 100 µs (Fast mode), min 100 µs (Fast mode Plus); announced",
    "timing.tPOFF: none → min 500 ms (Fast mode), min 500 ms (Fast mode Plus); announced",
  ]);
  expect(facts(diff).filter((fact) => fact.endsWith("unannounced"))).toEqual([]);
});

test("a supply that a faster grade covers is no tighter, and our own errata are no change", () => {
  const { changes } = compareSpecs(loadSpec("24LC21A-G"), loadSpec("24LCS21A-H"));
  expect(changes.find(({ path }) => path === "speedGrades.standard.vcc")).toMatchObject({ effect: undefined });
  expect(changes.filter(({ path }) => /errata|evidence/.test(path))).toEqual([]);
});
