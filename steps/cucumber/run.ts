/** Runs feature files through Cucumber in this process. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Writable } from "node:stream";
import type * as CucumberModule from "@cucumber/cucumber";
import type * as Api from "@cucumber/cucumber/api";
import type * as Messages from "@cucumber/messages";
import type { Outcome } from "../outcome.js";
import type { Session } from "../session.js";
import { outcomeReader } from "./messages.js";
import { NO_TIMEOUT, registerHooks, skipUnclaimed, type World } from "./register.js";

const require = createRequire(import.meta.url);

/** The runs in progress. Cucumber hands a step only JSON, so a run's World parameters hold its key here. */
const sessions = new Map<unknown, Session>();
let support: Api.ISupportCodeLibrary | undefined;

/** Built in memory, since a support file could register its steps only the first time that it is imported. */
function buildSupport(): Api.ISupportCodeLibrary {
  const cucumber: typeof CucumberModule = require("@cucumber/cucumber");
  const { IdGenerator }: typeof Messages = require("@cucumber/messages");
  const builder = cucumber.supportCodeLibraryBuilder;
  builder.reset(process.cwd(), IdGenerator.uuid());
  const trialOf = registerHooks(cucumber, (_, world) => sessions.get(world.parameters.session) as Session);
  // The Before hook has read the steps. For Cucumber to match each against every phrase took a tenth of a run.
  cucumber.defineStep(/^.*$/, NO_TIMEOUT, function (this: World) {
    return trialOf(this).run().catch(skipUnclaimed);
  });
  const built = builder.finalize();
  for (const { expression } of built.stepDefinitions) expression.match = () => [];
  return built;
}

/** Takes a good part of a short run, so a caller that has to wait anyway may do it early. */
export function loadCucumber(): typeof Api & { support: Api.ISupportCodeLibrary } {
  const api: typeof Api = require("@cucumber/cucumber/api");
  support ??= buildSupport();
  return { ...api, support };
}

export interface Listeners {
  onOutcome(outcome: Outcome): void;
  onMessage?(envelope: Messages.Envelope): void;
}

/** `features` maps relative paths to Gherkin, in the order to run them. */
export async function runFeatures(features: Map<string, string>, session: Session, listeners: Listeners) {
  const { loadConfiguration, runCucumber, support } = loadCucumber();
  const cwd = mkdtempSync(join(tmpdir(), "chipcert-"));
  const complaints: string[] = [];
  const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
  // An empty environment keeps a user's Cucumber settings, such as publishing, out of this run.
  const environment = { cwd, env: {}, stdout: discard, stderr: discard };
  const read = outcomeReader((outcome) => listeners.onOutcome({ ...outcome, ...session.last }));
  sessions.set(cwd, session);
  try {
    for (const [path, text] of features) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    // Cucumber insists on a formatter, and this one does the least.
    const provided = { paths: [...features.keys()], format: ["rerun"], worldParameters: { session: cwd } };
    const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
    await runCucumber({ ...runConfiguration, support }, environment, (envelope) => {
      if (envelope.parseError) complaints.push(envelope.parseError.message);
      listeners.onMessage?.(envelope);
      read(envelope);
    });
  } finally {
    sessions.delete(cwd);
    rmSync(cwd, { recursive: true, force: true });
  }
  if (complaints.length > 0) throw new Error(`Cucumber cannot parse the generated features: ${complaints[0]}`);
}
