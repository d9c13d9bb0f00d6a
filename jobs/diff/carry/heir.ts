/** The spec of a newer revision, as a short file that extends the old one. */
import type { Datasheet } from "../../../formats/datasheet/datasheet.js";
import { yaml } from "../../../formats/yaml/libraries.js";
import type { Ref, Spec } from "../../../specs/spec.js";
import type { Edit } from "./facts.js";

const NOTE =
  "Only the values that changed were carried over. Nobody has checked the requirements against this revision.";

/** `base` is how the file is to name the old spec. */
export function heirOf(
  spec: Spec,
  base: string,
  { identity }: Datasheet,
  renumbered: Map<Ref, Ref>,
  edits: Edit[],
): string {
  const { title = spec.document.title, publisher = spec.document.publisher, number, revision, date } = identity;
  const id = [`${spec.part}-${revision ?? date ?? "new"}`, `${spec.id}-new`].find((name) => name !== spec.id);
  const file = new (yaml().Document)({
    format: 1,
    id: id?.replace(/[^\w.-]/g, "_"),
    extends: base,
    document: { title, publisher, number, revision, date, draft: true, notes: [NOTE] },
    renumber: renumbered.size > 0 ? renumbered : undefined,
  });
  for (const { keys, to = null } of edits) if (keys) file.setIn(keys, to);
  for (const [table, row] of edits.map(({ keys = [] }) => keys)) {
    const node = file.getIn([table, row], true);
    if (yaml().isMap(node)) node.flow = true;
  }
  return file.toString({ lineWidth: 120 });
}
