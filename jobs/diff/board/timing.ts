/** The AC limits of the two parts, at the supplies and clocks at which both work. */
import { gradeAtSupply, limitOf, timingRow } from "../../../specs/lookup.js";
import type { Spec, SpeedGrade } from "../../../specs/spec.js";
import { TIMING_ROLES, type TimingRole } from "../../../specs/vocabulary.js";
import { clockOf, placeOf } from "../facts/grades.js";
import type { Concern } from "../result.js";
import { fastest, suppliesOf, supplyText } from "./ranges.js";
import { concern, isUsed, isWritten, type Swap } from "./swap.js";

/** A host gives each of these half a clock period or so, which is enough at a slow clock. */
const FOLLOWS_CLOCK = /^(clock-(high|low)|start-|stop-|bus-free|data-setup|output-valid)/;

const LEADS = {
  write: ["conflict", "Its writes take longer"],
  tooLate: ["conflict", "It answers too late for the clock"],
  late: ["caution", "It answers later"],
  host: ["caution", "It needs more time from the host"],
  margin: ["caution", "It leaves less margin"],
  unstated: ["silence", "A limit for"],
} as const;

interface Gap {
  lead: keyof typeof LEADS;
  text: string;
  chip?: string;
  heldTo?: string;
}

export function timingConcerns(swap: Swap): Concern[] {
  const roles = (Object.keys(TIMING_ROLES) as TimingRole[]).filter(
    (role) => role !== "clock-frequency" && matters(swap, role),
  );
  const columns = columnsOf(swap);
  const gaps = roles.flatMap((role) => {
    const found = columns.flatMap(({ supply, own, wanted }) =>
      gapOf(swap, role, own, wanted).map((gap) => ({ gap, supply })),
    );
    const gap = found[0]?.gap;
    const where = found.flatMap((it) => (it.gap.text === gap?.text ? it.supply : []));
    return gap
      ? {
          ...gap,
          text:
            gap.text +
            supplyText(
              where,
              columns.map(({ supply }) => supply),
            ),
        }
      : [];
  });
  return Object.entries(LEADS).flatMap(([lead, [kind, words]]) => {
    const own = gaps.filter((gap) => gap.lead === lead);
    const places = (side: "chip" | "heldTo") => own.flatMap((gap) => gap[side] ?? []);
    const text = `${words}${kind === "silence" ? "" : ":"} ${own.map((gap) => gap.text).join("; ")}`;
    return own.length > 0
      ? concern(kind, lead === "write" ? "write-cycle-time" : "timing", text, places("chip"), places("heldTo"))
      : [];
  });
}

function matters(swap: Swap, role: TimingRole): boolean {
  const { chip, heldTo, board } = swap;
  if (/vclk|mode-transition|power-up/.test(role) && !(chip.stream && heldTo.stream)) return false;
  // A pin that is tied, or that either part lacks, has no edges to time.
  const moves = ({ writeProtect }: Spec) => writeProtect?.pins.some((pin) => pin !== "vclk" && !(pin in board.ties));
  if (role.startsWith("wp-")) return Boolean(moves(chip) && moves(heldTo));
  if (role === "write-cycle-time") return isWritten(swap);
  const requirement = heldTo.requirements.find(({ id }) => id === role);
  return !requirement || isUsed(swap, requirement);
}

/** The columns in force together, the fastest first. The host keeps to the slowest one that allows its clock. */
function columnsOf(swap: Swap): { supply: number; own: SpeedGrade; wanted: SpeedGrade }[] {
  const { chip, heldTo, board } = swap;
  const columns = suppliesOf(swap).flatMap((supply) => {
    const clock = board.clock ?? Math.min(fastest(chip, supply), fastest(heldTo, supply));
    const own = gradeAtSupply(chip, supply);
    const usable = heldTo.speedGrades.filter(({ vcc }) => vcc.min <= supply && supply <= vcc.max);
    // A host that has slowed down keeps to the column for its new clock, whatever supply that column names.
    const slowed = clock < fastest(heldTo, supply) ? heldTo.speedGrades : [];
    const wanted =
      [...usable, ...slowed].find((grade) => clockOf(heldTo, grade) === clock) ??
      usable.find((grade) => clockOf(heldTo, grade) > clock);
    return own && wanted && clockOf(chip, own) >= clock ? { supply, own, wanted } : [];
  });
  return columns.reverse();
}

function gapOf({ chip, heldTo, board }: Swap, role: TimingRole, own: SpeedGrade, wanted: SpeedGrade): Gap[] {
  const { binds, bound } = TIMING_ROLES[role];
  const [mine, theirs] = [timingRow(chip, role), timingRow(heldTo, role)];
  const [limit, other] = [limitOf(chip, role, own), limitOf(heldTo, role, wanted)];
  const refs = { chip: mine && placeOf(chip, mine, own), heldTo: theirs && placeOf(heldTo, theirs, wanted) };
  const name = (mine ?? theirs)?.symbol ?? role;
  const [stated, against] = [mine?.limits[own.id]?.[bound]?.text, theirs?.limits[wanted.id]?.[bound]?.text];
  const asked = binds === "host" && bound === "min";
  if (limit === undefined)
    return other && !asked && role !== "write-cycle-time"
      ? [{ lead: "unstated", text: `${name} (${against})`, ...refs }]
      : [];
  if (other === undefined && !asked && role !== "write-cycle-time") return [];
  const longerIsWorse = asked || (binds === "device" && bound === "max");
  if (longerIsWorse ? limit <= (other ?? 0) : limit >= (other ?? 0)) return [];
  // A part that is slower altogether has that said once, and not again for each of its times.
  const slowed = board.clock === undefined && clockOf(chip, own) < clockOf(heldTo, wanted);
  const roomy = limit <= 1e9 / (board.clock ?? clockOf(heldTo, wanted)) / 2;
  if (FOLLOWS_CLOCK.test(role) && (slowed || (roomy && board.clock))) return [];
  if (role === "write-cycle-time")
    return [{ lead: "write", text: `up to ${stated}, against ${against ?? "no wait at all"}`, ...refs }];
  const late = role === "output-valid-time" && !roomy ? "tooLate" : "late";
  const lead = asked ? "host" : longerIsWorse ? late : "margin";
  return [{ lead, text: `${name} ${stated}, against ${against ?? "no stated limit"}`, ...refs }];
}
