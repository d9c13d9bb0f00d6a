import type { PageImage } from "../../../formats/datasheet/images.js";
import { shellCommand } from "../../../formats/escape.js";
import { count } from "../../../formats/notation.js";
import type { CoverageResults, SpecCoverage } from "../../../jobs/coverage/result.js";
import { mark } from "../../html/marks.js";
import type { Markup } from "../../html/markup.js";
import { renderPage } from "../../html/page.js";
import { template } from "../../html/template.js";
import { headline, sourceLine, tallies } from "../phrases.js";
import { anchor } from "./anchor.js";
import { sourceView } from "./source-view.js";
import { specView } from "./view.js";

const overview = template<object>("reports/coverage/html/overview.hbs");
const review = template<object>("reports/coverage/html/spec.hbs");
const datasheet = template<object>("reports/coverage/html/source.hbs");
const faults = template<object>("reports/coverage/html/faults.hbs");

const verdict = ({ complete, gaps }: SpecCoverage): Markup =>
  complete ? mark("good", "no gaps") : mark("bad", count(gaps.length, "gap"));

export function coveragePage(
  results: CoverageResults,
  command: readonly string[],
  images = new Map<number, PageImage>(),
): string {
  const title = headline(results);
  const several = results.specs.length > 1;
  const specs = results.specs.map((spec) => {
    const [view, source] = [specView(spec), sourceView(spec, images)];
    return {
      ...view,
      verdict: verdict(spec),
      body: review({
        ...view,
        sourceSection: source && datasheet(source),
        faultSection: view.faults && faults(view.faults),
      }),
    };
  });
  const parts = ({ spec, source, faults }: SpecCoverage) =>
    [
      source && !source.other ? "Datasheet" : "Values",
      "Outline",
      "Requirements",
      "Open points",
      "Errata",
      ...(faults ? ["Faults"] : []),
    ].map((label) => ({
      id: anchor(spec, label.toLowerCase().replace(" ", "-")),
      label,
    }));
  return renderPage({
    title: `${title}: coverage review`,
    kind: "coverage review",
    nav: several ? specs.map(({ id, spec }) => ({ id, label: spec })) : results.specs.flatMap(parts),
    styles: ["reports/coverage/html/coverage.css"],
    body: overview({
      title,
      several,
      specs,
      complete: results.complete,
      command: shellCommand(command),
      columns: results.specs.slice(0, 1).flatMap(tallies),
      withFaults: results.specs.some((spec) => spec.faults),
      sourceLine: sourceLine(results),
    }),
  });
}
