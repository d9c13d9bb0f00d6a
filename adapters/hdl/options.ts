/** The `hdl` key of a target file, as schema.json admits it. */

export type Polarity = "high" | "low";

/** For a parameter, a generic or a tied input. */
export type Value = number | boolean | string;

export type Simulator = "icarus" | "verilator" | "ghdl";

/** SCL or SDA as separate ports, for a pad outside the design. */
export interface SplitLine {
  in: string;
  /** The level to send. Without `enable`, a 1 releases the line. */
  out?: string;
  /** Turns the driver on. Without `out`, it pulls the line low. */
  enable?: string;
  /** Of `enable`. */
  active?: Polarity;
}

export interface PulledPin {
  port: string;
  /** What the port sees while the pin is unconnected, in place of Z. */
  open?: 0 | 1;
}

export interface HdlOptions {
  sources: string[];
  top: string;
  /** Icarus for Verilog and GHDL for VHDL, unless given. */
  simulator?: Simulator;
  /** False trusts Verilator without a sample run on Icarus or GHDL. */
  compare?: boolean;
  parameters?: Record<string, Value>;
  /** The chip's pins, by the protocol's names, to the design's ports. */
  pins: { scl: string | SplitLine; sda: string | SplitLine; [pin: string]: string | SplitLine | PulledPin };
  tie?: Record<string, Value>;
  clock?: { port: string; frequency: string };
  reset?: { port: string; active?: Polarity; for?: string };
  /** How long the design gets between its reset and the first request. */
  startup?: string;
  /** The hierarchical name of the array, below `top`. */
  memory?: string;
  /** VHDL sources that belong to other libraries than `work`. */
  libraries?: Record<string, string[]>;
  /** Further arguments for the compiler. */
  flags?: string[];
}
