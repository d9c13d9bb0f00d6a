/** What each kind of comparison takes and gives. */
import type { Paint } from "../../../reports/terminal.js";
import type { ReportOptions } from "../../command.js";
import type { Context } from "../../context.js";

export const BOARD_FLAGS = ["vcc", "clock", "temperature", "tie"] as const;

export interface Options extends ReportOptions {
  source?: string;
  vcc?: string;
  clock?: string;
  temperature?: string;
  tie?: string[];
  markdown?: boolean;
  csv?: boolean;
}

export interface Rendered {
  results: { format: number };
  headline: string;
  text(paint: Paint): string;
  html: string;
  markdown: string;
  csv?: string;
  spec?: [name: string, yaml: string];
}

export type Comparison = (names: string[], options: Options, context: Context) => Promise<Rendered>;
