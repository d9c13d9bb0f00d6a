/** A diff as a page, with the two specs side by side. */

import type { Change, Diff, ScenarioChange, ScenarioText } from "../../../jobs/diff/result.js";
import { protectionText } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { mark } from "../../html/marks.js";
import { renderPage } from "../../html/page.js";
import { template } from "../../html/template.js";
import { boardText, directionsOf, SILENT } from "../answers.js";
import * as say from "../phrases.js";
import { modeDiagram } from "./mode-diagram.js";
import { substitutionSection } from "./substitution.js";

const body = template<object>("reports/diff/html/diff.hbs");
const changeTable = template<object>("reports/diff/html/changes.hbs");

export function renderHtml(diff: Diff, specs: [Spec, Spec]): string {
  const names = say.namesOf(diff);
  const groups = say.groupsOf(diff);
  const directions = directionsOf(diff);
  const paths = new Set(diff.changes.filter((it) => it.class !== "editorial").map(({ path }) => path));
  const sideBySide = <View>(prefix: string, view: (spec: Spec) => View) =>
    [...paths].some((path) => path.startsWith(prefix)) &&
    specs.map((spec, at) => ({ name: names[at], it: view(spec) }));
  const modes = sideBySide("modes.", (spec) => modeDiagram(spec, paths));
  const editorial = say.editorialOf(diff);
  const tableOf = (id: string, shown: say.Group[]) =>
    changeTable({ id, names, groups: shown.map((group) => ({ ...group, rows: group.changes.map(rowOf) })) });
  const view = {
    names,
    headline: say.headline(diff),
    subjects: [diff.from, diff.to].map((subject, at) => ({ name: names[at], document: say.documentText(subject) })),
    board: diff.board && boardText(diff.board),
    answers: directions,
    silence: SILENT,
    history: diff.samePart && groups.length > 0 && { text: say.historyText(diff), entries: diff.history },
    groups: groups.map(({ id, title }) => ({ id, title })),
    changes: groups.length > 0 && tableOf("change-table", groups),
    editorial: editorial.length > 0 && {
      count: editorial.length,
      table: tableOf("editorial-table", [{ id: "editorial", title: "", changes: editorial }]),
    },
    modes,
    truthTables: sideBySide("writeProtect.rows", truthTableOf),
    substitutions: directions.map(substitutionSection),
    scenarioTally: say.capitalised(say.scenarioTally(diff.scenarios)),
    requirements: say.byRequirement(diff.scenarios).map(([id, changes]) => ({
      id,
      tally: say.scenarioTally(changes),
      scenarios: changes.map(scenarioOf),
    })),
  };
  const nav = [
    ...(modes ? [{ id: "modes", label: "Modes" }] : []),
    ...(groups.length > 0 ? [{ id: "changes", label: "Changes" }] : []),
    { id: `substitution-${directions[0]?.index}`, label: "Models" },
    { id: "scenarios", label: "Scenarios" },
  ];
  const styles = ["reports/diff/html/diff.css"];
  return renderPage({ title: names.join(" → "), kind: "diff", nav, body: body(view), styles });
}

function rowOf(change: Change) {
  const { effect, announcement, from, to } = change;
  const cited = !say.isAboutPlace(change);
  return {
    ...change,
    sides: [from, to].map((side) => ({
      ...side,
      text: say.valueText(side),
      places: cited && side.refs.length > 0 && say.placesText(side),
    })),
    effect: effect && say.effectText(effect),
    mark: announcement && mark(say.ANNOUNCEMENT_TONES[announcement.status], say.announcementText(announcement)),
  };
}

function truthTableOf(spec: Spec) {
  if (!spec.writeProtect) return undefined;
  const { pins, fuse, rows, ref } = spec.writeProtect;
  const cell = (values: readonly unknown[] = [], choices = 2) =>
    values.length < choices ? values.join(" or ") : "any";
  const levelsOf = (pin: string) => spec.pins.find(({ id }) => id === pin)?.levels.length;
  return {
    ref,
    heads: [...pins.map((pin) => pin.toUpperCase()), ...(fuse ? ["Fuse"] : []), "Array"],
    rows: rows.map((row) => [
      ...pins.map((pin) => cell(row.pins[pin], levelsOf(pin))),
      ...(fuse ? [cell(row.fuse)] : []),
      protectionText(spec, row),
    ]),
  };
}

function scenarioOf({ kind, from, to }: ScenarioChange) {
  const linesOf = (it: ScenarioText) => [
    [`@${it.level}`, ...it.needs.map((need) => `@needs:${need}`)].join(" "),
    ...it.steps,
  ];
  const side = (own?: ScenarioText, other?: ScenarioText) =>
    own && {
      name: own.name,
      lines: linesOf(own).map((text) => ({ text, differs: other && !linesOf(other).includes(text) })),
    };
  return { kind, sides: [side(from, to), side(to, from)].map((scenario) => ({ scenario })) };
}
