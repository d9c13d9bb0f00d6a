/** Executes the table of mode transitions. */
import { copyOf } from "./copy.js";
import type { ChipParameters, Mode, ModeEvent, Transition } from "./parameters.js";

export class Modes {
  mode: Mode;
  streaming = false;
  /** The transitions that leave this mode, and how often each has seen its event. */
  exits: Transition[] = [];
  counts: number[] = [];

  constructor(private readonly parameters: ChipParameters) {
    this.mode = parameters.initialMode;
    this.enter(this.mode);
  }

  enter(mode: Mode): void {
    this.mode = mode;
    this.streaming = mode === "transmit-only";
    this.exits = this.parameters.transitions.filter(({ from }) => from === mode);
    this.counts = this.exits.map(() => 0);
  }

  /** Whether the event fired a transition. */
  signal(event: ModeEvent): boolean {
    for (let index = 0; index < this.exits.length; index++) {
      const exit = this.exits[index] as Transition;
      if (exit.restartedBy === event) this.counts[index] = 0;
      if (exit.on !== event) continue;
      const count = (this.counts[index] as number) + 1;
      this.counts[index] = count;
      if (count < exit.count) continue;
      this.enter(exit.to);
      return true;
    }
    return false;
  }

  clone(): this {
    return copyOf<Modes>(this, { counts: [...this.counts] }) as this;
  }
}
