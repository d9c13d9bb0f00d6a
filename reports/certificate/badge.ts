/** An SVG badge, one row a spec. It states the scope, so that a ROM's badge cannot pass for a whole chip's. */
import { escapeMarkup, oneLine } from "../../formats/escape.js";
import { VERSION } from "../../formats/version.js";
import { type Certificate, filtersOf, findingsOf, knownReason, withStatus } from "../../jobs/certify/result.js";
import type { Run } from "../../jobs/certify/run.js";
import { asScope, LEVELS, verdictOf } from "./wording.js";

const COLOURS: Record<string, string> = { good: "#1a7f37", bad: "#c62333", warn: "#946200", blocked: "#6840a8" };
const [HEIGHT, GAP, CHARACTER, PADDING] = [20, 4, 6.6, 7];

export function renderBadge(certificate: Certificate): string {
  const rows = certificate.runs.map((run) => [
    { text: oneLine(run.spec) + (certificate.reference ? " reference model" : ""), colour: "#24292f" },
    { text: verdictText(certificate, run), colour: COLOURS[verdictOf(run).tone] },
    { text: oneLine(scopeText(certificate, run)), colour: "#57606a" },
  ]);
  const title = escapeMarkup(`chipcert: ${rows.map((cells) => cells.map(({ text }) => text).join(", ")).join("; ")}`);
  let width = 0;
  const shapes = rows.flatMap((cells, row) => {
    const y = row * (HEIGHT + GAP);
    let right = 0;
    return cells.map(({ text, colour }) => {
      const [left, length] = [right, Math.round(text.length * CHARACTER)];
      right += length + 2 * PADDING;
      width = Math.max(width, right);
      return (
        `<rect x="${left}" y="${y}" width="${right - left}" height="${HEIGHT}" fill="${colour}"/>` +
        `<text x="${left + PADDING}" y="${y + 14}" textLength="${length}">${escapeMarkup(text)}</text>`
      );
    });
  });
  return [
    `<!-- chipcert ${VERSION} -->`,
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${rows.length * (HEIGHT + GAP) - GAP}" role="img" aria-label="${title}">`,
    `<title>${title}</title>`,
    '<g fill="#fff" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="11">',
    ...shapes,
    "</g></svg>\n",
  ].join("\n");
}

function verdictText(certificate: Certificate, run: Run): string {
  const { deviations } = findingsOf(run);
  const known = deviations.filter(({ id }) => knownReason(certificate, run, id) !== undefined).length;
  return verdictOf(run).label + asScope(run.scope) + (known > 0 ? ` (${known} known)` : "");
}

function scopeText({ selection }: Certificate, run: Run): string {
  const { level, notClaimed } = run.implementation;
  const unclaimed = notClaimed.filter((claim) => claim !== "pins");
  const judged = run.requirements.filter(
    ({ level, status, outOfScope }) => !outOfScope && level !== "open" && status !== "not-testable",
  );
  return [
    `${withStatus(judged, "passed").length}/${judged.length} passed`,
    ...(asScope(run.scope) ? [`scope ${run.scope}`] : []),
    LEVELS[level],
    ...(unclaimed.length > 0 ? [`no ${unclaimed.join("/")}`] : []),
    ...(run.strict ? ["strict"] : []),
    ...filtersOf(selection).map((filter) => `only ${filter}`),
  ].join(" · ");
}
