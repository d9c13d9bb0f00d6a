import { shellCommand } from "../../formats/escape.js";
import { citations, count, roughDuration } from "../../formats/notation.js";
import type { Trace } from "../../formats/trace.js";
import type { ExercisedRequirement, Replay } from "../../jobs/replay/result.js";
import { mark, type Tone } from "../html/marks.js";
import { renderPage } from "../html/page.js";
import { template } from "../html/template.js";
import { waveform } from "../html/waveform.js";
import { transactionRows } from "./transactions.js";
import { dataChecked, exercise, noDataChecked, toneOf, traffic, verdictOf, when, writeCycle } from "./wording.js";

const body = template<object>("reports/replay/replay.hbs");

const STATUSES: Record<ExercisedRequirement["status"], Tone> = {
  failed: "bad",
  passed: "good",
  observed: "info",
  "not-exercised": "none",
  "not-testable": "none",
};
const TIMING_TONES = { kept: "good", broken: "warn", unresolved: "none" } as const;

/** `traces` has the lines around each finding. */
export function replayPage(replay: Replay, traces: Trace[], command: string[]): string {
  const { capture, document, findings, hostTiming, writeCycles } = replay;
  const transactions = transactionRows(replay);
  const requirements = requirementRows(replay);
  const view = {
    ...replay,
    ...verdictOf(replay),
    traffic: traffic(replay),
    exercise: exercise(replay),
    caveat: noDataChecked(replay),
    data: dataChecked(replay),
    writeCycle: writeCycles && writeCycle(writeCycles),
    length: roughDuration(capture.end - capture.start),
    resolution: capture.resolution > 0 ? `resolved to ${roughDuration(capture.resolution)}` : "with exact times",
    datasheet: [document.title, document.number, document.date].filter(Boolean).join(", "),
    command: shellCommand(command),
    findings: findings.map((finding, index) => ({
      ...finding,
      id: `finding-${index + 1}`,
      tone: toneOf(finding),
      cited: citations(finding.sections),
      text: replay.requirements.find(({ id }) => id === finding.requirement)?.text,
      when: when(finding),
      transaction: transactions.anchors[index],
      waveform:
        traces[index] &&
        waveform(traces[index], {
          at: finding.at,
          label: finding.actual,
          wrongBit: /^N?ACK$/.test(finding.actual) ? 0 : undefined,
        }),
    })),
    hostTiming: hostTiming.map((row) => ({
      ...row,
      limit: roughDuration(row.limit),
      shortest: roughDuration(row.shortest),
      result: mark(TIMING_TONES[row.status], row.status === "unresolved" ? "too close to tell" : row.status),
    })),
    exercised: requirements.filter(({ result }) => result),
    others: requirements.filter(({ status, result }) => status === "not-exercised" && !result),
    transactions,
  };
  const nav = [
    ...(findings.length > 0 ? [{ id: "findings", label: "Findings" }] : []),
    { id: "requirements", label: "Requirements" },
    ...(hostTiming.length > 0 ? [{ id: "timing", label: "Host timing" }] : []),
    ...(transactions.rows.length > 0 ? [{ id: "transactions", label: "Transactions" }] : []),
  ];
  const styles = ["reports/certificate/page/certificate.css", "reports/replay/replay.css"];
  return renderPage({ title: `${capture.name} against ${replay.spec}`, kind: "replay", nav, styles, body: body(view) });
}

function requirementRows({ requirements, findings }: Replay) {
  const order = Object.keys(STATUSES);
  const rank = ({ id, status }: ExercisedRequirement) =>
    status !== "failed" && findings.some(({ requirement }) => requirement === id) ? 0.5 : order.indexOf(status);
  return requirements
    .toSorted((a, b) => rank(a) - rank(b))
    .map((requirement) => {
      const { id, status, sections, checks, observed } = requirement;
      const about = findings.filter((each) => each.requirement === id);
      const finding = about.find(({ by }) => by === "chip") ?? about[0];
      const label = finding?.by === "host" ? "host’s mistake" : finding?.severity === "warning" ? "warning" : status;
      const tone = finding ? toneOf(finding) : STATUSES[status];
      return {
        ...requirement,
        cited: citations(sections),
        result: tone === "none" ? undefined : mark(tone, label),
        finding: finding && `finding-${findings.indexOf(finding) + 1}`,
        detail: observed?.join(", ") ?? (status === "passed" ? count(checks, "check") : undefined),
      };
    });
}
