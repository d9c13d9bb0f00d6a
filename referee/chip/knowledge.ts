/** Which of the model's cells are known, and on which requirement each of them rests. */

import type { Cells } from "../../model/cells.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Rules } from "../rules.js";
import type { ByteRun, Lookup } from "./run.js";

/** The basis of a cell that the chip itself has shown, or that the user's image gives. */
export const SEEN = "seen";
export type Basis = RequirementId | typeof SEEN;
const MOST_RUNS = 4;

/** Bases are stored as indices into this, with 0 for a cell that is not known. */
const BASES: (Basis | undefined)[] = [undefined, SEEN];
const indexOf = (basis: Basis) => (BASES.includes(basis) ? BASES.indexOf(basis) : BASES.push(basis) - 1);

export class Knowledge {
  /** Finished runs, which have to fit whatever is learnt until the next write. */
  runs: ByteRun[] = [];

  constructor(
    private readonly cells: Cells,
    private readonly rules: Rules,
    private readonly bases = new Uint8Array(cells.contents.length),
  ) {}

  get complete(): boolean {
    return !this.bases.includes(0);
  }

  basis(address: number): Basis | undefined {
    return BASES[this.bases[address] as number];
  }

  readonly certain: Lookup = (address) => {
    const basis = this.basis(address);
    return basis && this.rules.level(basis) === "must" ? this.cells.contents[address] : undefined;
  };

  learnAll(image: Uint8Array | Int16Array): void {
    this.cells.contents.set(image);
    this.bases.fill(indexOf(SEEN));
    if (image instanceof Uint8Array) return;
    for (let address = 0; address < image.length; address++)
      if ((image[address] as number) < 0) this.bases[address] = 0;
  }

  /** Returns a run that no longer fits anywhere. */
  learn(address: number, byte: number, basis: Basis = SEEN): ByteRun | undefined {
    this.cells.contents[address] = byte;
    this.expect(address, basis);
    // Until the last cell is known, any run of several bytes may have begun there and failed only to wrap.
    const endIsKnown = this.certain(this.bases.length - 1) !== undefined;
    const misfit = this.runs.find((run) => !run.fits(this.certain, address) && (endIsKnown || !run.mayFailToWrap));
    if (misfit) this.runs = [];
    return misfit;
  }

  /** For a cell that the model is about to write. */
  expect(address: number, basis: Basis): void {
    this.bases[address] = indexOf(basis);
  }

  /** A known cell now also rests on `requirement`. It keeps a basis that is no stronger. */
  doubt(address: number, requirement: RequirementId): void {
    const basis = this.basis(address);
    if (basis) this.expect(address, basis === SEEN ? requirement : this.rules.weakest(basis, requirement));
  }

  doubtAll(requirement: RequirementId): void {
    const { bases, rules } = this;
    const weaker = BASES.map((basis) => (basis === SEEN ? requirement : basis && rules.weakest(basis, requirement)));
    const indices = weaker.map((basis) => (basis ? indexOf(basis) : 0));
    for (let address = 0; address < bases.length; address++)
      bases[address] = indices[bases[address] as number] as number;
  }

  /** The cells on which `other` disagrees now rest on `requirement`, which alone rules that one out. */
  doubtAgainst(other: Knowledge, requirement: RequirementId): void {
    const [ours, theirs] = [this.cells.contents, other.cells.contents];
    if (Buffer.compare(ours, theirs) === 0) return;
    for (const address of ours.keys()) if (ours[address] !== theirs[address]) this.doubt(address, requirement);
  }

  forget(addresses?: Iterable<number>): void {
    if (!addresses) this.bases.fill(0);
    for (const address of addresses ?? []) this.bases[address] = 0;
    this.runs = [];
  }

  keep(run: ByteRun): void {
    if (run.length > 0) this.runs = [...this.runs, run].slice(-MOST_RUNS);
  }

  equals(other: Knowledge): boolean {
    if (Buffer.compare(this.bases, other.bases) !== 0) return false;
    const [ours, theirs] = [this.cells.contents, other.cells.contents];
    return Buffer.compare(ours, theirs) === 0 || ours.every((byte, at) => byte === theirs[at] || !this.bases[at]);
  }

  /** Keeps only what both know. */
  narrowTo(other: Knowledge): void {
    this.runs = this.runs.filter(({ hash }) => other.runs.some((run) => run.hash === hash));
    if (this.equals(other)) return;
    for (const address of this.bases.keys()) {
      const basis = other.basis(address);
      if (!basis || this.cells.contents[address] !== other.cells.contents[address]) this.bases[address] = 0;
      else if (basis !== SEEN) this.doubt(address, basis);
    }
  }

  clone(cells: Cells): Knowledge {
    const copy = new Knowledge(cells, this.rules, this.bases.slice());
    copy.runs = this.runs.map((run) => run.clone());
    return copy;
  }
}
