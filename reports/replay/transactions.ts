/** The rows of the table of transactions: the first ones, and those around each finding. */

import { hex, timestamp } from "../../formats/notation.js";
import type { Replay } from "../../jobs/replay/result.js";
import { toneOf } from "./wording.js";

const [FIRST_ROWS, AROUND_A_FINDING] = [300, 5];
/** In characters, three to a byte. */
const [FOLDED_FROM, LONGEST] = [16 * 3, 4096 * 3];
const ENDINGS = { stop: "STOP", start: "repeated START", nothing: "cut off" };

export function transactionRows({ transactions, findings, totals }: Replay) {
  const marks = findings.map((finding, number) => ({
    index: transactions.findIndex(({ at, end }) => at <= finding.at && finding.at <= end),
    link: { id: `finding-${number + 1}`, tone: toneOf(finding), requirement: finding.requirement },
  }));
  const shown = (index: number) =>
    index < FIRST_ROWS || marks.some((mark) => Math.abs(mark.index - index) <= AROUND_A_FINDING);
  const rows = transactions.flatMap((transaction, index) => {
    if (!shown(index)) return [];
    const { at, address, direction, own, acknowledged, bytes, length, endedBy, times, meaning } = transaction;
    const dataFrom = 3 * (transaction.addressBytes ?? 0);
    const all = bytes.slice(dataFrom, LONGEST) + (Math.min(bytes.length, LONGEST) < 3 * length - 1 ? " …" : "");
    return {
      id: `transaction-${index + 1}`,
      time: timestamp(at),
      control: hex(2 * address + Number(direction === "read")),
      addressed: `${direction} ${hex(address)}`,
      wordAddress: bytes.slice(0, dataFrom).trim(),
      device: own ? "chip" : "other",
      answer: acknowledged ? "ACK" : "NACK",
      meaning: (meaning ?? "another address") + (times > 1 ? `, ${times} times` : ""),
      bytes: all.slice(0, FOLDED_FROM).trim(),
      moreBytes: all.slice(FOLDED_FROM),
      ending: ENDINGS[endedBy],
      findings: marks.filter((mark) => mark.index === index).map(({ link }) => link),
    };
  });
  const anchors = marks.map(({ index }) => (index < 0 ? undefined : `transaction-${index + 1}`));
  return { rows, anchors, inResultsOnly: transactions.length - rows.length, unlisted: totals.unlisted };
}
