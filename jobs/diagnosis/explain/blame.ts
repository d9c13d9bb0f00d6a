/** Which of the twin's deviations a wrong reply comes of. */
import { type Case, isExact } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import { topicsOf } from "../twin/habits.js";
import type { Twin } from "../twin/twin.js";
import { OWN_WAY } from "./own-way.js";

export const topicIds = ({ twin }: Fit): string[] => [...topicsOf(twin.answers).keys()];

export function lacking({ twin }: Fit, ids: readonly string[]): Twin {
  const topics = topicsOf(twin.answers);
  return twin.without((answer) => ids.some((id) => topics.get(id)?.includes(answer)));
}

/** Whether the twin gives this wrong reply, and would not without its deviations. */
export const gives = (fit: Fit, window: Case): boolean =>
  isExact(fit.compare(window)) && !isExact(fit.compare(window, lacking(fit, topicIds(fit))));

/** The deviations without which the twin would not give this wrong reply. Nothing, if it does not give it. */
export function blame(fit: Fit, window: Case, ownWay = false): string[] | undefined {
  if (!gives(fit, window)) return undefined;
  const all = topicIds(fit);
  const firstMiss = (ids: string[]) => fit.compare(window, lacking(fit, ids)).first ?? Infinity;
  // The wrong reply itself says most. Where it is the byte as a whole that is wrong, any of its bits may.
  const wrong = Math.max(...(window.wrong ?? []));
  const needs = (ids: string[]) => firstMiss(ids) < (firstMiss(all) <= wrong ? wrong + 1 : Infinity);
  const needed = all.filter((id) => needs([id]));
  const enough = needed.length > 0 ? needed : all.filter((id) => !needs(all.filter((other) => other !== id)));
  return (enough.length > 0 ? enough : all).filter((id) => !ownWay || !OWN_WAY.includes(id));
}

/** The deviations that have already led the twin off a correct chip's course by then. */
export function stirred(fit: Fit, window: Case, ownWay = false): string[] {
  const ids = topicIds(fit).filter((id) => !ownWay || !OWN_WAY.includes(id));
  const { misses, strays } = fit.compare(window);
  const careless = misses === 0 && strays.length > 0;
  if (!careless && !fit.parts(window, lacking(fit, ids))) return [];
  return ids.filter((id) => (id === "low" ? careless : fit.parts(window, lacking(fit, [id]))));
}
