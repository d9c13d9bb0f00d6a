/** Measures an emulator from the line up, and builds its twin. */
import { type Case, isExact } from "../twin/compare.js";
import { Fit } from "../twin/fit.js";
import type { Answer } from "../twin/habits.js";
import { Twin } from "../twin/twin.js";
import { answersFor } from "./answers/index.js";
import { type Asked, experiments } from "./experiments.js";
import { type Geometry, readGeometry } from "./geometry.js";
import type { Lab } from "./lab.js";
import { lineAnswers } from "./line.js";
import { tableAnswers } from "./tables.js";
import { conditionTriggers, lengthTrigger } from "./triggers.js";

export interface Measurement {
  fit: Fit;
  geometry: Geometry;
  /** The same cells read again and again. */
  reread: Case;
  /** Whether the twin gets every experiment of a kind right, and there is one. */
  settles(asked: Asked): boolean;
}

/** Its low addresses then fall outside the array and repeat, as those of a smaller part do. */
async function takesLowByteFirst(lab: Lab): Promise<boolean> {
  if (lab.way.addressBytes !== 2 || !lab.image || lab.image.length <= 0x100) return false;
  return `${(await lab.ask((host) => host.read(1, 4))).bytes}` === `${lab.image.subarray(0x100, 0x104)}`;
}

/** `image` is what the user says that it holds. */
export async function measure(lab: Lab, image?: Uint8Array): Promise<Measurement> {
  const { spec, device, way } = lab;
  const geometry = await readGeometry(lab);
  // Reading alone cannot tell a smaller array from contents that repeat, or a larger one from a blank.
  const { reach = way.size, writable } = geometry;
  // Select bits that reach banks which `load` does not fill make the array no larger.
  const grows = writable === reach && (!lab.image || reach <= 256 ** way.addressBytes);
  const shrinks = async () => (geometry.written || lab.image) && !(await takesLowByteFirst(lab));
  if (reach < way.size ? await shrinks() : grows) way.size = reach;
  const evidence: Case[] = [...geometry.observations];
  const ask: Lab["ask"] = async (...how) => {
    const seen = await lab.ask(...how);
    if (!evidence.includes(seen)) evidence.push(seen);
    return seen;
  };
  const tables: Answer[] = [];
  for await (const answer of tableAnswers(lab, geometry, ask)) tables.push(answer);
  const asked: [Asked, Case][] = [];
  if (device.level === "pins") asked.push(["line", await ask(() => {}, { raw: true })]);
  if (device.level === "pins" && device.claims.has("vclk") && spec.stream && lab.image) {
    // With every cell alike, it does not matter where the stream starts.
    const [pulses, image] = [spec.stream.syncClocks + 8, lab.image.map(() => 0x5a)];
    await ask((host) => Array.from({ length: pulses }, () => host.rig.pins.pulseVclk()), { raw: true, image });
  }
  for (const [kind, experiment] of experiments(lab)) asked.push([kind, await ask(experiment)]);
  const reread = await ask((host) => host.read(0, 6).read(2).read(4).read(0, 6), { blank: true });
  const casesOf = (kind: Asked) => asked.flatMap(([its, one]) => (its === kind && !one.error ? one : []));

  if (image && !lab.image && !device.claims.has("write"))
    tables[0] = { question: "holds", habits: { holds: Int16Array.from(image) }, given: true };
  if (!device.claims.has("write")) tables.push({ question: "stores", habits: { stores: "never" }, given: true });
  const first = (await lab.ask((host) => host.next(3))).bytes;
  const array = lab.image ?? tables[0]?.habits?.holds ?? [];
  const firstPointer = array.findIndex((_, at) =>
    first.every((byte, place) => array[(at + place) % array.length] === byte),
  );
  if (firstPointer > 0) tables.push({ question: "firstPointer", habits: { firstPointer } });

  const sound = evidence.filter(({ error }) => !error);
  const fit = new Fit(new Twin(spec, device, tables), sound);
  const answers = (twin: Twin) => [...tables, ...answersFor(twin)];
  const outright = new Set(tables);
  const isRefuted = (answer: Answer) =>
    answer.says && !outright.has(answer) && (fit.refutes(answer) || fit.support([answer]).length === 0);
  function settle(): void {
    fit.improve([...casesOf("line"), ...sound], answers);
    const guess = fit.twin;
    fit.reconsider(answers);
    if (fit.twin !== guess) fit.improve(sound, answers);
    // Each answer that goes may leave another without its support.
    for (let refuted = fit.twin.answers.findLast(isRefuted); refuted; refuted = fit.twin.answers.findLast(isRefuted))
      fit.twin = fit.twin.without((one) => one === refuted);
  }
  settle();
  const all = (kind: Asked) => asked.flatMap(([its, one]) => (its === kind ? one : []));
  const triggers = [...lengthTrigger(fit, casesOf("long")), ...conditionTriggers(fit, all("start"), all("stop"))];
  for (const trigger of triggers) {
    outright.add(trigger);
    fit.twin = fit.twin.with(trigger);
  }
  if (triggers.length > 0) settle();
  // A chip that only seemed to store nothing has no excuse for never being busy.
  const excused = fit.twin.answers.find(({ question, joins }) => question === "writeTime" && joins);
  if (excused && fit.twin.habits.stores !== "never")
    fit.twin = fit.twin.without((one) => one === excused).with({ ...excused, joins: undefined });
  for (const answer of [...lineAnswers(fit, casesOf("line"))]) fit.twin = fit.twin.with(answer);
  if (lab.gaveUp) fit.twin = new Twin(spec, device);
  const settles = (kind: Asked) =>
    !lab.gaveUp && casesOf(kind).length > 0 && casesOf(kind).every((one) => isExact(fit.compare(one)));
  return { fit, geometry, reread, settles };
}
