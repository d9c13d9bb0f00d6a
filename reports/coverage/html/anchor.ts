import { slug } from "../../../formats/escape.js";

export const anchor = (spec: string, ...path: string[]): string => [spec, ...path].map(slug).join("--");
