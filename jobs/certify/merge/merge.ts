/** Joins the shards of a run into the certificate that one run would have given. */

import { issueCertificate } from "../certificate.js";
import { conclude, joinRuns } from "../judge.js";
import { type KnownOptions, openKnown } from "../known/file.js";
import { type Certificate, type Certified, type CertifiedRun, type Found, shardSuffix } from "../result.js";
import { checkSomethingRan } from "../unjudged.js";
import { checkShards } from "./check.js";
import { readShard, type Shard } from "./shard.js";

export async function mergeShards(paths: string[], options: KnownOptions, cwd: string): Promise<Certified> {
  const known = openKnown(options, cwd);
  const shards: Shard[] = [];
  for (const path of paths) shards.push(await readShard(path));
  const found = joinShards(checkShards(shards));
  if (!found.stopped) checkSomethingRan(found.runs);
  return {
    certificate: issueCertificate({ ...found, known: known(found) }),
    ready: new Map(shards.flatMap((shard) => shard.files)),
  };
}

function joinShards(shards: [Certificate, ...Certificate[]]): Found {
  const [{ command, selection, reference, known }] = shards;
  const all = shards.flatMap(({ runs }) => runs);
  const specs = [...new Set(all.map(({ spec }) => spec))];
  const leftOut = shards.flatMap((shard) => shard.leftOut).filter(({ spec }) => !specs.includes(spec));
  return {
    format: 1,
    command: command.slice(0, command.length - shardSuffix(selection).length),
    selection: { ...selection, shard: undefined },
    reference,
    stopped: shards.find(({ stopped }) => stopped)?.stopped,
    leftOut: [...new Map(leftOut.map((entry) => [entry.spec, entry])).values()],
    known: known && {
      file: known.file,
      baseline: known.baseline,
      entries: known.entries.map(({ id, reason, specs }) => ({ id, reason, specs })),
    },
    runs: specs.map((id) => mergeRuns(all.filter(({ spec }) => spec === id))),
  };
}

function mergeRuns(runs: CertifiedRun[]): CertifiedRun {
  return {
    ...conclude(
      joinRuns(runs),
      runs.flatMap(({ brief }) => brief?.drafts ?? []),
    ),
    ...(runs[0]?.passages && { passages: Object.assign({}, ...runs.map(({ passages }) => passages)) }),
    command: runs[0]?.command ?? "",
    hints: [...new Set(runs.flatMap(({ hints }) => hints))],
  };
}
