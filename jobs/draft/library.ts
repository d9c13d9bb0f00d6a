import type { SpecDraft } from "./draft.js";

export type { SpecDraft };

/** As `chipcert draft`. The reader is loaded only when it is needed. */
export async function draftSpec(
  datasheet: string,
  { part }: { part?: string } = {},
  cwd = process.cwd(),
): Promise<SpecDraft> {
  const { readDatasheet } = await import("../../formats/datasheet/read.js");
  return (await import("./draft.js")).draftFrom(await readDatasheet(datasheet, cwd), part);
}
