/** Where the bytes of a write land, and when. */
import { count } from "../../../../formats/notation.js";
import type { Answer } from "../../twin/habits.js";
import type { Twin } from "../../twin/twin.js";
import { options, powers } from "./options.js";

export function* writes({ spec }: Twin): Generator<Answer> {
  const { pageSize: due, size, unbuffered, addressBytes } = spec.memory;
  const wrapping = unbuffered ? "sequential-write" : "page-write-wraps";
  const page = { topic: "page", breaks: [wrapping, "page-write-overrun"] };
  yield* options(
    "pastPage",
    [
      ["spills", "a write spills into the next page"],
      ["dropped", "bytes past the end of a page are dropped"],
      ["refused", "bytes past the end of a page are refused"],
      ["stays", "a write stays at the last address of its page"],
    ],
    page,
  );
  for (const pageSize of powers(Math.min(addressBytes > 1 ? 256 : 128, size / 2)).filter((one) => one !== due)) {
    const says =
      pageSize > 1
        ? `a page is ${pageSize} bytes`
        : "a write does not move the pointer, so all its bytes go to one cell";
    const instead = unbuffered ? "has no pages" : `has pages of ${count(due, "byte")}`;
    const breaks = [pageSize < due ? "page-write" : wrapping, ...page.breaks];
    yield* options("pageSize", [[pageSize, says]], { topic: "page", instead, breaks });
  }
  for (const most of powers(due)) {
    const beyond = most === due ? "a page's worth" : `the first ${most === 1 ? "" : `${most} `}of a write`;
    const breaks = [most === due ? "page-write-overrun" : "page-write"];
    for (const rest of ["dropped", "refused"] as const)
      yield* options("pastWorth", [[[most, rest], `bytes beyond ${beyond} are ${rest}`]], { breaks });
  }
  const leaves: Partial<Answer> = {
    joins: ["pastPage", "that leaves the pointer in the next page"],
    breaks: ["pointer-after-wrap", "pointer-after-write"],
  };
  yield* options("waitsToCount", [[true, ""]]);
  yield* options(
    "afterWrite",
    [
      ["word-address", "a write does not move the pointer from its word address"],
      ["last", "a write leaves the pointer on the last byte written"],
      ["last-stored", "a write leaves the pointer on the last byte written"],
      ["zero", "a write zeroes the pointer"],
      ["counted", "after a write that wraps, the pointer is in the next page", leaves],
      ["counted-in-page", "after a write that wraps, the pointer is in the next page", leaves],
      ["page-end", "after a write that wraps, the pointer is at the start of the next page", leaves],
    ],
    { breaks: ["pointer-after-write"] },
  );
  const atLeast = "it stores data that got a repeated START in place of its STOP";
  const early = { atLeast, breaks: ["write-waits-for-stop", "repeated-start-discards-data"] };
  const shifting =
    "after the word address it stores its shift register all the while, with no STOP, so a random read damages the cell";
  const kept = "data outlives a repeated START, and is stored at the next STOP";
  yield* options(
    "stores",
    [
      ["at-once", "it stores each byte as it arrives, without waiting for the STOP", early],
      ["shifting", shifting, early],
      ["shifting-only", shifting, early],
      ["shifted", shifting, early],
      [
        "shifts-cell",
        "it shifts each data bit straight into the cell, with no STOP, so a byte that is cut short damages it",
        early,
      ],
      ["at-start", "a repeated START stores the data, as a STOP does", { atLeast }],
      ["kept", kept, { atLeast }],
      ["kept-for-poll", "data outlives a repeated START, and a poll then stores it"],
      ["kept-moved", `${kept}, where the pointer then is`, { atLeast }],
    ],
    { breaks: ["repeated-start-discards-data"] },
  );
  yield* options("rewrites", [[true, "after a write, a poll that it acknowledges starts another write cycle"]], {
    breaks: ["acknowledge-polling"],
  });
  yield* options("protectsEachByte", [[true, "write protection is judged at each data byte, not at the STOP"]], {
    breaks: ["wp-sampled-at-stop"],
  });
}
