/** JUnit XML: a suite for each spec and a case for each scenario. It shows a failure exactly when the build fails. */
import { escapeMarkup, oneLine } from "../../formats/escape.js";
import {
  type Certificate,
  type CertifiedRun,
  type CertifiedScenario,
  decides,
  rerunCommand,
} from "../../jobs/certify/result.js";
import { citations, sentence } from "./wording.js";

interface Case {
  classname: string;
  name: string;
  result?: { element: "failure" | "error" | "skipped"; message: string; text?: string };
  log?: string[];
}

export function renderJunit(certificate: Certificate): string {
  const suites = certificate.runs.map((run) => ({
    name: run.spec,
    properties: { implementation: run.implementation.name, scope: run.scope ?? "full" },
    // What a filter left out is no test of this run: in a CI matrix, each would be listed once for every shard.
    cases: run.scenarios.filter(({ status }) => status !== "not-run").map((each) => caseOf(run, each)),
  }));
  const own = ownCases(certificate);
  if (own.length > 0) suites.push(...suites.slice(0, 1).map((first) => ({ ...first, name: "chipcert", cases: own })));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="chipcert"${totals(suites.flatMap(({ cases }) => cases))}>`,
    ...suites.flatMap(({ name, properties, cases }) => [
      `  <testsuite${attributes({ name })}${totals(cases)} skipped="${number(cases, "skipped")}">`,
      `    <properties>${Object.entries(properties).map(renderProperty).join("")}</properties>`,
      ...cases.map(renderCase),
      "  </testsuite>",
    ]),
    "</testsuites>\n",
  ].join("\n");
}

const caseOf = (run: CertifiedRun, scenario: CertifiedScenario): Case => ({
  classname: `${run.spec}.${scenario.requirement}`,
  name: `${scenario.id}: ${scenario.name}`,
  result: resultOf(run, scenario),
  log: scenario.failure && scenario.log,
});

function resultOf(run: CertifiedRun, scenario: CertifiedScenario): Case["result"] {
  const { status, failure, excuse } = scenario;
  const skipped = (message: string) => ({ element: "skipped", message }) as const;
  if (status === "not-claimed") return skipped(`not claimed: ${scenario.missing?.join(", ")}`);
  if (status === "blocked") return skipped(`blocked by ${scenario.blockedBy?.join(", ")}`);
  if (status !== "failed" && status !== "error") return undefined;
  const message = failure?.message ?? status;
  const { text: rule, cause } = run.requirements.find(({ id }) => id === scenario.requirement) ?? {};
  const steps = scenario.steps.map((step, i) => `${i === failure?.step ? ">" : " "} ${step}`);
  const text = [
    `${citations(scenario.sections)}: ${rule}`,
    ...steps,
    message,
    ...(cause ? [sentence(cause)] : []),
    rerunCommand(run, scenario),
  ].join("\n");
  if (status === "error") return { element: "error", message, text };
  if (excuse !== undefined) return skipped(`known deviation: ${excuse}`);
  return decides(run, scenario) ? { element: "failure", message, text } : skipped(`warning: ${message}`);
}

function ownCases({ known, stopped, unjudged }: Certificate): Case[] {
  const message = stopped ?? unjudged;
  const problems = [
    ...(known?.entries ?? []).flatMap(({ id, problem }) => (problem ? [[id, `${id} ${problem}`] as const] : [])),
    ...(known?.losses ?? []).map(({ spec, problem }) => [`${spec}: ${problem}`, problem] as const),
  ].map(([name, message]): Case => ({ classname: "chipcert.known", name, result: { element: "failure", message } }));
  if (!message) return problems;
  return [
    ...problems,
    {
      classname: "chipcert.run",
      name: stopped ? "The run finishes" : "Reads are judged",
      result: { element: "error", message },
    },
  ];
}

const attributes = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(oneLine(String(value)))}"`)
    .join("");

const number = (cases: Case[], element: string) => cases.filter(({ result }) => result?.element === element).length;

/** Readers expect a time. It is 0, so that the same run gives the same file. */
const totals = (cases: Case[]) =>
  attributes({ tests: cases.length, failures: number(cases, "failure"), errors: number(cases, "error"), time: 0 });

const renderProperty = ([name, value]: [string, string]) => `<property${attributes({ name, value })}/>`;

function renderCase({ classname, name, result, log = [] }: Case): string {
  const { element, message = "", text = "" } = result ?? {};
  const inside = [
    element ? `<${element}${attributes({ message })}>${escapeMarkup(text)}</${element}>` : "",
    log.length > 0 ? `<system-out>${escapeMarkup(log.join("\n"))}</system-out>` : "",
  ].join("");
  return `    <testcase${attributes({ classname, name, time: 0 })}${inside ? `>${inside}</testcase>` : "/>"}`;
}
