/** The words by which a datasheet speaks of each rule. cues.yaml explains them. */
import { Source } from "../../formats/yaml/source.js";
import { cataloguePath } from "../loader/paths.js";

export interface Cues {
  about: RegExp;
  states: RegExp[];
  settles: Record<string, RegExp[]>;
  row?: RegExp;
}

type Written = { about: string; states?: string[]; settles?: Record<string, string[]>; row?: string };

let all: Map<string, Cues> | undefined;

export function cues(): ReadonlyMap<string, Cues> {
  if (all) return all;
  const written = new Source(cataloguePath("cues"), "catalogue").data as Record<string, Written>;
  const pattern = (text: string) => new RegExp(text, "i");
  const compiled = ({ about, states = [], settles = {}, row }: Written): Cues => ({
    about: pattern(about),
    states: states.map(pattern),
    settles: Object.fromEntries(Object.entries(settles).map(([outcome, texts]) => [outcome, texts.map(pattern)])),
    row: row === undefined ? undefined : pattern(row),
  });
  all = new Map(Object.entries(written).map(([id, one]) => [id, compiled(one)]));
  return all;
}
