/** How alike two texts are, by the words that carry their meaning. */

const IDLE = new Set(
  "the and for with from that this its are not has any all each when will after before than into only one which does device may must then".split(
    " ",
  ),
);

const stemsOf = (text: string): Set<string> =>
  new Set(
    (text.toLowerCase().match(/[a-z][a-z\d]{2,}/g) ?? [])
      .filter((word) => !IDLE.has(word))
      .map((word) =>
        word
          .replace(/^(?:master|controller)$/, "host")
          .replace(/^ack$/, "acknowledge")
          .replace(/^written$/, "write")
          .replace(/s$/, "")
          .slice(0, 4),
      ),
  );

export function sharedWords(one: string, other: string): number {
  const theirs = stemsOf(other);
  return [...stemsOf(one)].filter((stem) => theirs.has(stem)).length;
}
