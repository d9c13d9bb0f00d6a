/** The frame that every report shares: one file, which needs no network. */

import { readAsset } from "../../formats/assets.js";
import { printable } from "../../formats/escape.js";
import { VERSION } from "../../formats/version.js";
import { Markup } from "./markup.js";
import { template } from "./template.js";

export interface Page {
  /** For the browser's tab. */
  title: string;
  /** What sort of report this is, beside the product's name. */
  kind: string;
  /** Links to elements of the body. */
  nav?: { id: string; label: string }[];
  body: Markup;
  /** Further style sheets, by their paths from the package's root. */
  styles?: string[];
}

const frame = template<Page & { css: Markup; scripts: Markup[]; version: string }>("reports/html/page.hbs");
const STYLES = ["theme", "page", "waveform", "print"].map((name) => `reports/html/${name}.css`);
/** Conveniences only: every report can be read in full without them. */
const SCRIPTS = ["extras", "filter", "address"].map((name) => `reports/html/${name}.js`);

export function renderPage(page: Page): string {
  const css = new Markup([...STYLES, ...(page.styles ?? [])].map(readAsset).join(""));
  const scripts = SCRIPTS.map((path) => new Markup(readAsset(path)));
  return printable(String(frame({ ...page, css, scripts, version: VERSION })));
}
