/** Learns, before the scenarios run, which deviations the bench has to get past. A correct device pays a few commands. */

import { duration } from "../../../formats/notation.js";
import type { Scenario } from "../../../generators/scenario.js";
import {
  ACKNOWLEDGES,
  BIDIRECTIONAL,
  CYCLE_ENDED,
  flatten,
  POLL,
  type Steps,
} from "../../../generators/scenarios/draft.js";
import { Part } from "../../../generators/scenarios/part.js";
import type { Device } from "../../../model/device.js";
import type { Spec } from "../../../specs/spec.js";
import { gentleTiming } from "../../../steps/bench/timing.js";
import type { Ways, Workaround } from "../../../steps/bench/workarounds.js";
import { runScript, type Script } from "../../../steps/direct.js";
import { Given, When } from "../../../steps/language/step.js";
import type { Outcome } from "../../../steps/outcome.js";
import { Session, type SessionOptions } from "../../../steps/session.js";
import type { WorkedRound } from "../run.js";

interface Remedy {
  /** The requirement under which the deviation is reported. Unless that fails, nothing is worked round. */
  requirement: string;
  /** What other scenarios take for granted. It has to fail without the remedy, and pass with it. */
  trial: Steps;
  tries: [Ways, how: string][];
  spares: string[];
}

const PATIENCE = [2, 4, 8, 16, 64];
const LONGEST_READ = 256;
const FACTORY = Given.bidirectionalFromFactory();

function remedies(part: Part): Remedy[] {
  const { base, page, size } = part;
  const written = [FACTORY, When.write(part.data(Math.min(page, LONGEST_READ)), base), CYCLE_ENDED];
  const wholePolls: Remedy["tries"] = [
    [{ wholePolls: true }, "polled with a whole read, never with a control byte alone"],
  ];
  const { writeCycle } = gentleTiming(part.spec);
  return [
    {
      requirement: "stop-ends-command",
      trial: [FACTORY, POLL, POLL, ACKNOWLEDGES],
      tries: wholePolls,
      spares: ["stop-ends-command", "poll-keeps-pointer", "acknowledge-polling"],
    },
    {
      requirement: "write-cycle-time",
      trial: [written, POLL, ACKNOWLEDGES],
      tries: PATIENCE.map((patience) => [{ patience }, `waited ${duration(patience * writeCycle)} after each write`]),
      spares: [],
    },
    {
      requirement: "acknowledge-polling",
      trial: [written, POLL, POLL, ACKNOWLEDGES],
      tries: wholePolls,
      spares: ["acknowledge-polling", "poll-keeps-pointer"],
    },
    {
      requirement: "nack-ends-read",
      trial: [BIDIRECTIONAL, [2, 1, 2, 1, 2, 1].map((count, place) => part.read(base + place, count))],
      tries: [
        [{ clear: "in-acknowledge" }, "ended each read inside the clock of its NACK"],
        [{ clear: "after-stop" }, "cleared the bus with a clock after each read"],
      ],
      spares: ["nack-ends-read"],
    },
    {
      requirement: "random-read",
      trial: [BIDIRECTIONAL, [base, base + 1, size / 2, 1].map((address) => part.read(address, 4))],
      tries: size > LONGEST_READ ? [] : [[{ fromStart: true }, "reached each address by reading on from the first"]],
      spares: ["random-read", "unused-address-bits-ignored", "start-restarts-command", "address-dont-care-bits"],
    },
    {
      requirement: "sequential-read",
      trial: [BIDIRECTIONAL, part.read(0, Math.min(size, LONGEST_READ))],
      tries: [[{ singly: true }, "read one byte at a time"]],
      spares: ["sequential-read", "sequential-read-wraps", "current-address-read", "nack-ends-read"],
    },
  ];
}

export interface Learnt extends Pick<SessionOptions, "pace"> {
  workarounds: (Workaround & WorkedRound)[];
  /** The trial in which the implementation broke, which ends the learning. */
  broke?: Outcome;
}

export async function learnWorkarounds(
  spec: Spec,
  device: Device,
  scenarios: readonly Scenario[],
  { image, signal }: SessionOptions,
): Promise<Learnt> {
  const learnt: Learnt = { workarounds: [] };
  const sessionWith = (...more: Workaround[]) =>
    new Session(spec, device, { image, signal, traces: "none", workarounds: [...learnt.workarounds, ...more] });
  async function outcomeOf(script: Script, session: Session) {
    const outcome = !learnt.broke && (await session.goesOn()) ? await runScript(script, session) : undefined;
    if (outcome?.status === "error") learnt.broke = outcome;
    return outcome;
  }
  const statusOf = async (script: Script, session: Session) => (await outcomeOf(script, session))?.status;
  async function anyFails(scripts: readonly Script[], session: Session) {
    for (const script of scripts) if ((await statusOf(script, session)) === "failed") return true;
    return false;
  }

  let session = sessionWith();
  for (const { requirement, trial, tries, spares } of remedies(new Part(spec))) {
    const own = scenarios.filter((scenario) => scenario.requirement === requirement);
    const script = { id: "trial", needs: [], steps: flatten(trial) };
    const unaided = own.length > 0 && tries.length > 0 ? await outcomeOf(script, session) : undefined;
    // Reading in another way would hide that reads contradict each other, which is the cause to report.
    if (unaided?.status !== "failed" || unaided.failure?.doubts?.includes("random-read")) continue;
    for (const [ways, how] of tries) {
      const helped = sessionWith({ ways, spares });
      if ((await statusOf(script, helped)) !== "passed" || !(await anyFails(own, helped))) continue;
      learnt.workarounds.push({ requirement, how, ways, spares });
      session = helped;
      break;
    }
  }
  return { ...learnt, pace: session.survey.measured };
}
