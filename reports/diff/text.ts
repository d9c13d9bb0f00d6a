/** A diff for the terminal. */
import { oneLine } from "../../formats/escape.js";
import type { Change, Diff, Witness } from "../../jobs/diff/result.js";
import { type Paint, SIGNS } from "../terminal.js";
import { boardText, type Direction, directionsOf, type Point, SILENT } from "./answers.js";
import * as say from "./phrases.js";

/** The report has them all. */
const WITNESSES_SPELT_OUT = 2;
const KIND_TONES = { added: "good", removed: "bad", changed: "warn" } as const;

export function renderText(diff: Diff, paint: Paint): string {
  const [directions, groups] = [directionsOf(diff), say.groupsOf(diff)];
  const title = paint("bold", oneLine(say.namesOf(diff).join(" → ")));
  const answers = directions.map((direction) => answerLines(direction, paint));
  if (diff.board)
    return joined([
      [title, `Board: ${oneLine(boardText(diff.board))}`],
      ...answers,
      [`The report has the specs' differences. ${say.headline(diff)}.`],
    ]);
  return joined([
    [title],
    ...answers,
    [say.headline(diff), ...(diff.samePart && groups.length > 0 ? [say.historyText(diff)] : [])],
    ...groups.map(({ title, changes }) => [
      paint("bold", title),
      ...changes.flatMap((change) => changeLines(change, paint)),
    ]),
    [`${paint("bold", "Scenarios:")} ${say.scenarioTally(diff.scenarios)}`],
    ...directions.map(({ witnesses, trial, chip, heldTo }) => {
      const others = witnesses.slice(WITNESSES_SPELT_OUT).map(({ requirement }) => requirement);
      return [
        oneLine(trial),
        ...witnesses.slice(0, WITNESSES_SPELT_OUT).flatMap((witness) => witnessLines(witness, [heldTo, chip], paint)),
        ...(others.length > 0 ? [`  The report also shows: ${oneLine(others.join(", "))}`] : []),
      ];
    }),
  ]);
}

export const joined = (blocks: string[][]): string =>
  `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;

function answerLines({ tone, answer, stated, silent, proviso }: Direction, paint: Paint): string[] {
  const line = (indent: string) => (point: Point) =>
    `${indent}${paint(point.tone, SIGNS[point.tone])} ${oneLine(point.text)} ${paint("none", `[${oneLine(point.places)}]`)}`;
  return [
    paint(tone, `${SIGNS[tone]} ${oneLine(answer)}`),
    ...stated.map(line("  ")),
    ...(silent.length > 0 ? [`  ${SILENT}`, ...silent.map(line("    "))] : []),
    ...(proviso ? [`  ${oneLine(proviso)}`] : []),
  ];
}

const signOf = ({ kind }: Change, paint: Paint) => paint(KIND_TONES[kind], say.KIND_SIGNS[kind]);

function announced({ announcement }: Change, paint: Paint): string[] {
  if (!announcement) return [];
  return [paint(say.ANNOUNCEMENT_TONES[announcement.status], oneLine(say.announcementText(announcement)))];
}

function changeLines(change: Change, paint: Paint): string[] {
  const { label, from, to, effect, conditions } = change;
  const notes = [
    ...(effect ? [say.effectText(effect)] : []),
    ...(conditions ? [paint("none", oneLine(conditions))] : []),
    paint("none", oneLine(`${say.placesText(from)} → ${say.placesText(to)}`)),
    ...announced(change, paint),
  ];
  const [head, values] = [
    `  ${signOf(change, paint)} ${oneLine(label)}:`,
    [from, to].map((side) => oneLine(say.valueText(side))),
  ];
  const short = values.join("").length < 80;
  const lines = short ? [`${head} ${values.join(" → ")}`] : [head, `        ${values[0]}`, `      → ${values[1]}`];
  const said = [...new Set([from, to].flatMap(({ value, note }) => (value && note ? `      ${oneLine(note)}` : [])))];
  return [...lines, ...said, `      ${notes.join("; ")}`];
}

function witnessLines(witness: Witness, names: [string, string], paint: Paint): string[] {
  const given = say.givenText(witness);
  const { about, answers } = say.partingOf(witness);
  const width = Math.max(...names.map((name) => oneLine(name).length)) + 1;
  return [
    `  ${paint("bold", oneLine(say.witnessTitle(witness)))}${given ? `, with ${given}` : ""}`,
    ...say.witnessSteps(witness).map((step) => `      ${oneLine(step)}`),
    `    ${oneLine(about)}:`,
    ...answers.map((it, index) => `      ${`${oneLine(names[index] ?? "")}:`.padEnd(width)} ${oneLine(it)}`),
  ];
}
