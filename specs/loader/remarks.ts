/** What is valid in a spec, and still may not be what its author meant. */
import { hex } from "../../formats/notation.js";
import { type Path, shortPath } from "../../formats/yaml/mistake.js";
import type { Spec } from "../spec.js";
import type { Draft } from "./resolve/draft.js";

export function remarksOn(spec: Spec, draft: Draft): string[] {
  const inapplicable = spec.requirements.flatMap(({ id, lacks }) => (lacks ? `${id} cannot apply: ${lacks}` : []));
  const unchecked = spec.document.draft
    ? ['it is an unchecked draft; delete "draft: true" once you have checked it']
    : [];
  return [...unchecked, ...leftBehind(spec, draft), ...inapplicable];
}

/** Addresses that were written for an array of another size. */
function leftBehind({ memory, writeProtect }: Spec, { sources }: Draft): string[] {
  const setter = (path: Path) => sources.find((source) => source.depth(path) === path.length);
  const sized = setter(["memory", "size"]);
  const remark = (what: string, path: Path) => {
    const base = setter(path);
    if (!base || !sized || base.path === sized.path || sources.indexOf(base) < sources.indexOf(sized)) return [];
    const fix = `give "${path.join(".")}" if that is not this part's`;
    return `${what} is inherited from ${shortPath(base.path)}, though the array now ends at ${hex(memory.size - 1)}; ${fix}`;
  };
  const ranges = (writeProtect?.rows ?? []).flatMap(({ readOnly: range }) =>
    range && range.to - range.from + 1 < memory.size ? `${hex(range.from)} to ${hex(range.to)}` : [],
  );
  const fuse = writeProtect?.fuse ? [hex(writeProtect.fuse.address)] : [];
  return [
    ...[...new Set(ranges)].flatMap((range) => remark(`the protected range ${range}`, ["writeProtect", "rows"])),
    ...fuse.flatMap((address) => remark(`the fuse's address ${address}`, ["writeProtect", "fuse", "address"])),
  ];
}
