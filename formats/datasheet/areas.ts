/** Where on its page a table or a figure stands. A drawing has little text, so its area is the room that the prose leaves. */
import type { Area } from "./datasheet.js";
import type { Stretch } from "./entries.js";
import type { Line } from "./lines.js";

/** In points. */
const [MARGIN, LOWEST_DRAWING, FAR] = [12, 40, 2000];

function boxOf({ cells, place }: Line): Area {
  const [top, bottom] = [Math.min(...cells.map(({ y, size }) => y - size)), Math.max(...cells.map(({ y }) => y))];
  return { page: place.page ?? 0, left: cells[0]?.from ?? 0, right: cells.at(-1)?.to ?? 0, top, bottom };
}

export function areasOf(stretches: Stretch[]): (stretch: Stretch) => Area[] {
  if (stretches[0]?.heading.place.page === undefined) return () => [];
  const walls = stretches.flatMap((owner) =>
    [owner.heading, ...(owner.kind === "section" ? owner.prose : [])].map((line) => ({ owner, ...boxOf(line) })),
  );
  return (stretch) => {
    const { kind, heading, prose, others } = stretch;
    const boxes = (kind === "section" ? others : [heading, ...others, ...prose]).map(boxOf);
    return [...new Set(boxes.map(({ page }) => page))].flatMap((page) => {
      const own = boxes.filter((box) => box.page === page);
      const least = (side: keyof Area, sign: number) => sign * Math.min(...own.map((box) => sign * box[side]));
      const [left, right, top, bottom] = [least("left", 1), least("right", -1), least("top", 1), least("bottom", -1)];
      if (kind === "section")
        return own.length < 3 ? [] : { page, left: 0, right: FAR, top: top - MARGIN, bottom: bottom + MARGIN };
      const near = walls.filter((wall) => wall.page === page && wall.owner !== stretch);
      const inLine = near.filter((wall) => wall.left < right && wall.right > left);
      const floor = Math.min(FAR, ...inLine.filter((wall) => wall.top > bottom).map((wall) => wall.top - 2));
      const ceiling = Math.max(0, ...inLine.filter((wall) => wall.bottom < top).map((wall) => wall.bottom + 4));
      // A caption with room above it stands under its figure.
      const from = kind === "figure" && others.length < 3 && top - ceiling > LOWEST_DRAWING ? ceiling : top - MARGIN;
      const to = kind === "table" && others.length > 1 ? Math.min(floor, bottom + 2 * MARGIN) : floor;
      return { page, left: 0, right: FAR, top: from, bottom: to };
    });
  };
}
