/** A parsed YAML file that remembers where each value stands. */
import type { Document, Node, Pair, YAMLMap } from "yaml";
import { InputError } from "../input-error.js";
import { readText } from "../text.js";
import { yaml } from "./libraries.js";
import { type Located, type Mistake, type Path, rejection } from "./mistake.js";
import { excess, syntaxMistakes } from "./syntax.js";

const SIZE_LIMIT = 256 * 1024;

/** Text copied from a web page has no-break spaces in its indents and after its colons, where YAML needs plain ones. */
const NO_BREAK_SPACING = /(?:^|(?<=:))[ \u00A0]+/gm;

export class Source {
  readonly data: unknown = null;
  /** Mistakes that leave the rest of the file readable, such as a repeated key. */
  readonly flaws: Located[];
  readonly #text: string;
  readonly #document: Document;

  constructor(
    readonly path: string,
    what: string,
    limit = SIZE_LIMIT,
  ) {
    this.#text = readText(path, { what, limit }).replace(NO_BREAK_SPACING, (run) => " ".repeat(run.length));
    // The library's own check for repeated keys takes quadratic time.
    const options = {
      stringKeys: true,
      uniqueKeys: false,
      merge: true,
      prettyErrors: false,
      logLevel: "error",
    } as const;
    const refuse = (reason: string) => new InputError(`the ${what} ${path} ${reason}`);
    try {
      this.#document = yaml().parseDocument(this.#text, { ...options, schema: "core", resolveKnownTags: false });
      const { fatal, flaws } = syntaxMistakes(this.#document, this.#text, path, refuse);
      if (fatal.length > 0) throw rejection([...fatal, ...flaws]);
      this.flaws = flaws;
      this.data = this.#document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      if (error instanceof InputError) throw error;
      if (error instanceof RangeError) throw refuse("is nested too deeply");
      throw refuse(`cannot be read as YAML: ${(error as Error).message}`);
    }
    if (this.data === null) throw refuse("is empty");
    const problem = excess(this.data);
    if (problem) throw refuse(problem);
  }

  /** How many steps of the path this file has. */
  depth(path: Path): number {
    return this.#follow(path).depth;
  }

  /** A map's keys in the file's order, which an object loses for keys such as `1`. */
  keys(path: Path): string[] {
    const { node, depth } = this.#follow(path);
    return depth === path.length && yaml().isMap(node) ? node.items.map(keyOf) : [];
  }

  /** Nothing at all follows the key, not even `null`. */
  isBlank(path: Path): boolean {
    const { node, depth } = this.#follow(path);
    return (
      depth === path.length && (node === null || (yaml().isScalar(node) && node.source === "" && node.value === null))
    );
  }

  /** A scalar as it was typed, before YAML took it for a number. */
  typed(path: Path): string | undefined {
    const { node, depth } = this.#follow(path);
    return depth === path.length && yaml().isScalar(node) ? node.source : undefined;
  }

  locate({ path, atKey, fix, ...mistake }: Mistake): Located {
    const { node, key, depth } = this.#follow(path);
    const onValue = !atKey && depth === path.length && yaml().isScalar(node) && node.source !== "";
    const [start = 0, end = 0] = ((onValue ? node : (key ?? node)) as Node | null)?.range ?? [];
    // `4.10` reaches the checks as 4.1: only the file knows what was typed.
    const typed = fix?.replace("<typed>", () => this.#text.slice(start, end));
    return { ...mistake, fix: typed, file: this.path, text: this.#text, start, end };
  }

  #follow(path: Path): { node: unknown; key: unknown; depth: number } {
    const { isAlias, isMap, isSeq } = yaml();
    let found = { node: this.#document.contents as unknown, key: undefined as unknown, depth: 0 };
    for (const step of path) {
      const parent = isAlias(found.node) ? found.node.resolve(this.#document) : found.node;
      const pair = isMap(parent) ? pairsOf(parent).get(String(step)) : undefined;
      const item = isSeq(parent) ? parent.items[Number(step)] : undefined;
      if (!pair && !item) break;
      found = { node: pair ? pair.value : item, key: pair?.key, depth: found.depth + 1 };
    }
    return found;
  }
}

const indexes = new WeakMap<YAMLMap, Map<string, Pair>>();

function pairsOf(map: YAMLMap): Map<string, Pair> {
  const pairs = indexes.get(map) ?? new Map(map.items.map((pair) => [keyOf(pair), pair]));
  indexes.set(map, pairs);
  return pairs;
}

const keyOf = ({ key }: Pair): string => String(yaml().isScalar(key) ? key.value : key);
