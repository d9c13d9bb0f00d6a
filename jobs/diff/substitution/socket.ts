/** One spec's chip on a board that was made for another's. */
import { connectEmulator } from "../../../adapters/in-process.js";
import type { Device, PinEmulator } from "../../../model/device.js";
import { inputPins, restingLevels } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { createModel } from "../../model.js";
import { choicesOf, type Traits } from "./chips.js";

/**
 * A pin that the chip lacks leads nowhere, so its scenarios run and show the lack. A pin that the board lacks is tied so
 * that writes work and the select bits are 0. An array of another size takes as much of the contents as fits.
 */
export function inSocket(chip: Spec, traits: Traits, board: Spec, onEdge = () => {}): Promise<Device> {
  const [own, wired] = [chip, board].map((spec) => inputPins(spec).map(({ id }) => id)) as [string[], string[]];
  const tied = tiedPins(chip, board);
  return connectEmulator(chip.id, (): PinEmulator => {
    const model = createModel(chip, choicesOf(traits));
    const tie = () => {
      for (const [pin, level] of tied) model.set(pin, level === "open" ? "z" : level);
    };
    tie();
    return {
      level: "pins",
      claims: [...model.claims.filter((claim) => !own.includes(claim)), ...wired],
      bus(scl, sda, ns) {
        onEdge();
        return model.bus(scl, sda, ns);
      },
      wait: (ns) => model.wait(ns),
      set(name, value) {
        if (own.includes(name) || !wired.includes(name)) model.set(name, value);
      },
      load(contents) {
        const fitted = new Uint8Array(chip.memory.size).fill(0xff);
        fitted.set(contents.subarray(0, fitted.length));
        model.load(fitted);
      },
      reset() {
        model.reset();
        tie();
      },
    };
  });
}

export const tiedPins = (chip: Spec, board: Spec) =>
  Object.entries(restingLevels(chip)).filter(([pin]) => !inputPins(board).some(({ id }) => id === pin));
