/** Spells out a walk's moves as ordinary steps, as far as the datasheet and the device's claims allow them. */

import type { Device } from "../../model/device.js";
import { blockMask, onBus } from "../../specs/addressing.js";
import { longest, ownAddresses, restingLevels } from "../../specs/lookup.js";
import type { PinLevel } from "../../specs/spec.js";
import { Given, type Step, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, NEW_PART, range, STOP } from "../scenarios/draft.js";
import type { Part } from "../scenarios/part.js";
import { OpenCommand } from "./command.js";
import type { Aside, Move } from "./moves.js";

export interface Abilities extends Pick<Device, "level" | "claims" | "timeIsCostly"> {
  /** The waits to keep: `short` ones last no longer than a write, and `vital` adds one of some seconds. */
  waits?: "short" | "vital";
  /** Whether the stream and the changes of mode are left out. */
  staysBidirectional?: boolean;
}

/** No timer of a correct emulator runs out within this. */
const SHORT_WAIT = 20e6;

export class Speller {
  readonly steps: Step[] = [];
  /** The requirements that its less ordinary moves put to the test. */
  readonly occasions = new Set<string>();
  private readonly command: OpenCommand;
  private readonly levels: Record<string, PinLevel>;
  private own: number[];
  /** Whether only a power cycle can change the mode. */
  private locked: boolean;
  private clocked = false;
  /** A write that has been neither waited for nor hurried. */
  private writing = false;
  private restarts = false;
  /** A pin has changed within this command at a moment that the datasheet does not rule on. */
  private unsteady = false;

  constructor(
    private readonly part: Part,
    private readonly device: Abilities,
    moves: readonly Move[],
  ) {
    const { spec } = part;
    this.command = new OpenCommand(part, device.level === "pins", this.say, (id) => this.occasions.add(id));
    this.levels = restingLevels(spec);
    this.own = part.own;
    const isNew =
      moves[0]?.do === "begin-new" && spec.modes !== undefined && device.level === "pins" && !device.staysBidirectional;
    this.locked = !isNew;
    if (isNew && this.can("vclk")) this.levels.vclk = 0;
    // Filling the array over the bus would take more write cycles than the walk has.
    const unfilled = device.timeIsCostly && this.can("write") && !this.can("load");
    this.say(isNew ? NEW_PART : unfilled ? Given.bidirectionalFromFactory() : BIDIRECTIONAL);
    for (const move of moves) this.play(move);
    this.stop();
  }

  private readonly say = (step: Step): void => void this.steps.push(step);
  private readonly can = (claim: string) => claim === this.device.level || this.device.claims.has(claim);

  private play(move: Move): void {
    const { command } = this;
    const mayWrite = !command.own || (this.can("write") && !this.unsteady);
    if (move.do === "call") this.call(move);
    else if (move.do === "address") command.address(move.address, move.half ?? false);
    else if (move.do === "send") mayWrite && this.send(move);
    else if (move.do === "take") command.take(move.count);
    else if (move.do === "overrun") command.overrun(move.count);
    else if (move.do === "cut") (mayWrite || command.phase !== "addressed") && this.cut(move);
    else if (move.do === "restart") this.restarts = command.phase !== "idle";
    else if (move.do === "stop") this.stop();
    else if (move.do === "hurry") this.hurry();
    else if (move.do === "stray") this.stray(move.bytes);
    else if (move.do === "lone-stop") this.withoutStart(this.device.level, STOP);
    else if (move.do === "blip") this.alone("pins", When.pulseSda());
    else if (move.do === "scan") this.scan(move.read);
    else if (move.do === "wake") this.wake();
    else if (move.do === "supply") this.supply(move.millivolts);
    else if (move.do === "brown-out") this.brownOut(move);
    else if (move.do !== "begin-new") this.aside(move);
  }

  private call({ read, address, flip }: Move & { do: "call" }): void {
    const { command, part } = this;
    const randomRead = read && command.phase === "addressed" && !command.hasData && part.spec.memory.addressBytes > 0;
    const busAddress = onBus(part.spec, this.own[0] as number, address).busAddress ^ flip;
    if (part.isLeftAlone(busAddress)) {
      this.stop();
      return;
    }
    if (!this.restarts && !randomRead) this.stop();
    if (command.phase === "idle") this.awaitWrite();
    if (this.restarts && !randomRead) this.occasions.add("start-restarts-command");
    this.restarts = false;
    if (flip & ~blockMask(part.spec) && this.own.includes(busAddress)) this.occasions.add("address-dont-care-bits");
    command.call((busAddress << 1) | Number(read), this.own.includes(busAddress));
    this.clocked = true;
  }

  private cut({ count, bits }: Move & { do: "cut" }): void {
    if (this.command.phase === "idle") this.awaitWrite();
    this.command.cut(count, bits);
    this.clocked = true;
  }

  private stop(): void {
    const { command } = this;
    this.writing ||= command.hasData;
    command.end("STOP");
    this.restarts = this.unsteady = false;
  }

  private awaitWrite(): void {
    if (this.writing && longest(this.part.spec, "write-cycle-time") > 0) this.say(CYCLE_ENDED);
    this.writing = false;
  }

  private hurry(): void {
    this.stop();
    if (this.writing) this.occasions.add("busy-acknowledges-nothing");
    this.writing = false;
  }

  private stray(bytes: number[]): void {
    const steps = bytes.length > 0 ? [When.send(bytes), STOP] : [When.pulseScl()];
    this.withoutStart("pins", ...steps);
  }

  private withoutStart(claim: string, ...steps: Step[]): void {
    if (!this.alone(claim, ...steps)) return;
    this.occasions.add("command-needs-start");
    this.clocked = true;
  }

  /** Steps outside any command, if the device claims what they need. */
  private alone(claim: string, ...steps: Step[]): boolean {
    if (!this.can(claim)) return false;
    this.stop();
    this.steps.push(...steps);
    return true;
  }

  private scan(read: boolean): void {
    this.stop();
    this.awaitWrite();
    const addresses = range(0, 128).filter((address) => !this.part.isLeftAlone(address));
    this.say(When.pollEach(addresses, read ? "reading" : "writing"));
    this.clocked = true;
  }

  private send({ bytes, dip }: Move & { do: "send" }): void {
    const dips = dip && this.can("vclk") && this.locked && this.levels.vclk === 1 && this.command.phase === "addressed";
    if (dips) this.say(When.pinIs("vclk", 0));
    this.command.send(bytes);
    if (!dips) return;
    this.say(When.pinIs("vclk", 1));
    this.occasions.add("vclk-low-during-write");
  }

  private wake(): void {
    if (!this.part.spec.modes) return;
    this.stop();
    this.awaitWrite();
    this.say(When.bidirectionalAgain());
    if ("vclk" in this.levels) this.levels.vclk = 1;
    this.clocked = true;
    this.locked ||= this.own === this.part.own;
  }

  private supply(millivolts: number): void {
    if (this.alone("vcc", When.supply(millivolts))) this.occasions.add("supply-range");
  }

  private brownOut({ address, bytes }: Move & { do: "brown-out" }): void {
    const { lockout, max } = this.part.spec.supply;
    if (!lockout || !this.can("vcc") || !this.can("write")) return;
    this.stop();
    this.awaitWrite();
    this.steps.push(
      When.supply(Math.floor(lockout.below / 2)),
      When.writeHeedless(bytes, address),
      CYCLE_ENDED,
      When.supply(max),
      CYCLE_ENDED,
    );
    this.occasions.add("low-voltage-lockout");
    this.locked = !this.part.spec.modes;
    this.wake();
  }

  private aside(move: Aside): void {
    const { command, part } = this;
    const claim = move.do === "pin" ? move.pin : move.do === "pulse" ? "vclk" : "vcc";
    if (move.do === "wait" ? !this.affords(move) : !this.can(claim)) return;
    if (move.do === "pulse" && !(this.can("pins") && "vclk" in this.levels)) return;
    if (move.do === "pin" && this.levels[move.pin] === move.level) return;
    const within = move.within && command.phase !== "idle" && this.fitsWithin(move);
    if (within) command.pause();
    else this.stop();
    if (move.do === "wait") {
      this.say(When.wait(move.ns));
      if (move.ns > SHORT_WAIT && this.clocked && !this.locked) this.occasions.add("recovery-counts-pulses");
      if (within) this.occasions.add("no-minimum-clock");
      else if (move.ns >= longest(part.spec, "write-cycle-time")) this.writing = false;
    } else if (move.do === "pulse") {
      this.say(When.pulseVclk(move.count));
      this.levels.vclk = 0;
      this.unsteady = Boolean(within);
      if (this.locked) this.occasions.add("vclk-ignored-by-reads");
    } else if (move.do === "pin") this.setPin(move, Boolean(within));
    else this.powerCycle(Boolean(within));
  }

  private affords({ ns, vital }: Move & { do: "wait" }): boolean {
    const { waits } = this.device;
    if (waits === undefined || (waits === "vital" && vital)) return true;
    return ns <= Math.max(SHORT_WAIT / 100, this.can("write") ? 1.5 * longest(this.part.spec, "write-cycle-time") : 0);
  }

  private fitsWithin(move: Aside): boolean {
    const { command } = this;
    if (move.do === "wait") return true;
    if (move.do === "power-cycle") return command.atRest;
    // Another device's command does not hold up the count of Transition mode.
    if (move.do === "pulse" && !command.own && command.atRest) return true;
    const pin = move.do === "pin" ? move.pin : "vclk";
    if (!this.part.spec.writeProtect?.pins.includes(pin)) return false;
    return this.isSampledAtStop(pin) || (this.locked && !command.hasData);
  }

  private isSampledAtStop(pin: string): boolean {
    const { untestable } = this.part.spec.requirements.find(({ id }) => id === "wp-sampled-at-stop") ?? {
      untestable: true,
    };
    return pin !== "vclk" && !untestable;
  }

  private setPin({ pin, level }: Move & { do: "pin" }, within: boolean): void {
    const { spec } = this.part;
    this.say(When.pinIs(pin, level));
    this.levels[pin] = level;
    if (within && pin === "vclk" && level === 1) this.occasions.add("vclk-low-during-write");
    else this.unsteady ||= within && !this.isSampledAtStop(pin);
    if (spec.writeProtect?.pins.includes(pin)) this.occasions.add("reads-while-protected");
    else {
      this.own = ownAddresses(spec, this.levels);
      this.occasions.add("chip-select");
    }
  }

  private powerCycle(within: boolean): void {
    this.awaitWrite();
    this.say(When.powerCycle());
    this.command.forget();
    if ("vclk" in this.levels && this.can("vclk")) this.levels.vclk = 0;
    this.locked = !this.part.spec.modes;
    this.clocked = within;
    this.restarts = this.unsteady = false;
    this.occasions.add("contents-survive-power-cycle");
    if (!within) return;
    // Whatever is left of the command would be stored now.
    if ("vclk" in this.levels) this.aside({ do: "pin", pin: "vclk", level: 1 });
    this.say(STOP);
  }
}
