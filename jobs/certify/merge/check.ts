/** A merged certificate must be what one run would have given: every shard once, and all of the same run. */

import { oneLine } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import type { Certificate, CertifiedRun } from "../result.js";
import type { Shard, Written } from "./shard.js";

const OF_RUN: Record<string, (certificate: Written) => unknown> = {
  "the version of chipcert": ({ chipcert }) => chipcert,
  "the number of shards": ({ selection }) => selection.shard?.count,
  "the filter": ({ selection }) => [selection.sections, selection.tags, selection.scenarios],
  "the choice of specs": ({ runs, leftOut }) => [...runs, ...leftOut].map(({ spec }) => spec).sort(),
};

const OF_SPEC: Record<string, (run: CertifiedRun) => unknown> = {
  "the implementation": ({ implementation }) => implementation.name,
  "the claims": ({ implementation }) => [implementation.level, implementation.claimed],
  "--scope": ({ scope }) => scope,
  "the other addresses": ({ otherAddresses }) => otherAddresses,
  "--strict": ({ strict }) => strict,
  "the spec": ({ scenarios }) =>
    scenarios.flatMap(({ id, level, steps, refereed }) => (refereed ? [] : [[id, level, steps]])),
  "--seed": ({ walks }) => walks?.seed,
};

/** Returns the certificates in the shards' order. */
export function checkShards(given: Shard[]): [Certificate, ...Certificate[]] {
  const shards = given.toSorted((a, b) => a.index - b.index);
  compare(
    OF_RUN,
    shards.map(({ path, certificate }) => [path, certificate]),
  );
  const runs = shards.flatMap(({ path, certificate }) => certificate.runs.map((run) => [path, run] as const));
  for (const id of new Set(runs.map(([, run]) => run.spec))) {
    compare(
      OF_SPEC,
      runs.filter(([, run]) => run.spec === id),
    );
  }
  const [first, ...rest] = shards as [Shard, ...Shard[]];
  const missing: string[] = [];
  for (let index = 1; index <= first.count; index++) {
    const [one, twin] = shards.filter((shard) => shard.index === index);
    if (one && twin) throw new InputError(oneLine(`${one.path} and ${twin.path} are both shard ${index}/${one.count}`));
    if (!one) missing.push(`${index}/${first.count}`);
  }
  if (missing.length > 0) throw new InputError(`a certificate needs every shard; missing: ${missing.join(", ")}`);
  return [first.certificate, ...rest.map(({ certificate }) => certificate)];
}

function compare<T>(aspects: Record<string, (item: T) => unknown>, items: (readonly [path: string, item: T])[]): void {
  for (const [aspect, of] of Object.entries(aspects)) {
    const [first, ...rest] = items.map(([path, item]) => ({ path, value: JSON.stringify(of(item)) }));
    const other = rest.find(({ value }) => value !== first?.value);
    if (other)
      throw new InputError(oneLine(`${first?.path} and ${other.path} are not of one run: they differ in ${aspect}`));
  }
}
