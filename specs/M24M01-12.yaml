# yaml-language-server: $schema=schema.json
format: 1
part: M24M01

document:
  title: 1-Mbit serial I²C bus EEPROM
  publisher: STMicroelectronics
  number: DocID12943
  revision: "12"
  date: 2015-06
  notes:
    - This is the M24M01-R. The M24M01-DF, which adds an identification page at another bus address, is left out.
    - Pin numbers are those of the 8-pin packages.
    - The 1 MHz table holds over the whole supply range, so an emulator is held to it.
  history:
    - { revision: "8", text: "The account of WC, the DC table and notes of the AC tables were revised." }
    - { revision: "9", text: The automotive part moved to a document of its own. }
    - { revision: "10", text: The select code and the text on page writes and on reads were revised. }
    - {
        revision: "11",
        text: "Wafers were added, and the entries for VIL and tNS changed.",
        announces: [dc.VIL, timing.tNS],
      }
    - { revision: "12", text: A note on the pins and the ordering scheme were revised. }

outline:
  Features: Features
  "1": Description
  Figure 1: { title: Logic diagram, untestable: informative }
  Table 1: { title: Signal names, untestable: informative }
  Figure 2: { title: "8-pin package connections, top view", untestable: mechanical }
  Figure 3: { title: WLCSP connections, untestable: mechanical }
  "2": { title: Signal description, untestable: informative, note: A heading with no text of its own. }
  "2.1": Serial clock (SCL)
  "2.2": Serial data (SDA)
  "2.3": Chip enable (E1, E2)
  Figure 4: Chip enable inputs connection
  "2.4": Write control (WC)
  "2.5": { title: VSS (ground), untestable: analogue }
  "2.6": { title: Supply voltage (VCC), untestable: informative, note: A heading with no text of its own. }
  "2.6.1": Operating supply voltage (VCC)
  "2.6.2": { title: Power-up conditions, untestable: analogue }
  "2.6.3": { title: Device reset, untestable: analogue, note: The reset threshold is not given. }
  "2.6.4": Power-down conditions
  "3": { title: Memory organization, untestable: informative, note: It only points to the block diagram. }
  Figure 5: { title: Block diagram, untestable: informative }
  "4": Device operation
  Figure 6: I²C bus protocol
  "4.1": Start condition
  "4.2": Stop condition
  "4.3": Data input
  "4.4": Acknowledge bit (ACK)
  "4.5": Device addressing
  Table 2: Device select code
  "5": { title: Instructions, untestable: informative, note: A heading with no text of its own. }
  "5.1": Write operations
  Table 3: Most significant address byte
  Table 4: Least significant address byte
  "5.1.1": Byte write
  Figure 7: Write mode sequences with WC = 0
  "5.1.2": Page write
  Figure 8: Write mode sequences with WC = 1
  "5.1.3": { title: Write identification page, untestable: informative, note: Only the M24M01-D has that page. }
  "5.1.4": { title: Lock identification page, untestable: informative, note: Only the M24M01-D has that page. }
  "5.1.5": { title: ECC and write cycling, untestable: analogue, note: Error correction does not show on the bus. }
  "5.1.6": Minimizing write delays by polling on ACK
  Figure 9: Write cycle polling flowchart using ACK
  "5.2": Read operations
  Figure 10: Read mode sequences
  "5.2.1": Random address read
  "5.2.2": Current address read
  "5.2.3": Sequential read
  "5.3": { title: Read identification page, untestable: informative, note: Only the M24M01-D has that page. }
  "5.4": { title: Read the lock status, note: "It is for the M24M01-D, but tells what a START does to a write." }
  "6": Initial delivery state
  "7": { title: Maximum rating, untestable: analogue }
  Table 5: { title: Absolute maximum ratings, untestable: analogue }
  "8": DC and AC parameters
  Table 6: Operating conditions (voltage range R)
  Table 7: { title: Operating conditions (voltage range F), untestable: informative, note: For the M24M01-DF. }
  Table 8: { title: AC measurement conditions, untestable: analogue }
  Figure 11: { title: AC measurement I/O waveform, untestable: analogue }
  Table 9: Input parameters
  Table 10: Cycling performance
  Table 11: Memory cell data retention
  Table 12: DC characteristics (M24M01-R)
  Table 13: { title: DC characteristics (M24M01-DF), untestable: analogue }
  Table 14: 400 kHz AC characteristics
  Table 15: 1 MHz AC characteristics
  Figure 12: { title: Greatest pull-up resistance by bus capacitance at 400 kHz, untestable: analogue }
  Figure 13: { title: Greatest pull-up resistance by bus capacitance at 1 MHz, untestable: analogue }
  Figure 14: AC waveforms
  "9": { title: Package mechanical data, untestable: mechanical }
  "9.1": { title: TSSOP8 package information, untestable: mechanical }
  Figure 15: { title: TSSOP8 outline, untestable: mechanical }
  Table 16: { title: TSSOP8 mechanical data, untestable: mechanical }
  "9.2": { title: SO8N package information, untestable: mechanical }
  Figure 16: { title: SO8N outline, untestable: mechanical }
  Table 17: { title: SO8N mechanical data, untestable: mechanical }
  "9.3": { title: WLCSP package information, untestable: mechanical }
  Figure 17: { title: WLCSP outline, untestable: mechanical }
  Figure 18: { title: WLCSP land pattern, untestable: mechanical }
  Table 18: { title: WLCSP mechanical data, untestable: mechanical }
  "10": { title: Part numbering, untestable: informative }
  Table 19: { title: Ordering information scheme, untestable: informative }
  Table 20: { title: Ordering information scheme (unsawn wafer), untestable: informative }
  "11": { title: Revision history, untestable: informative }
  Table 21: { title: Document revision history, untestable: informative }

pins:
  DU: { number: 1, kind: unconnected, function: Not to be used, ref: Figure 2 }
  E1: { number: 2, kind: input, levels: [0, 1, open], pull: down, function: Chip enable input, ref: "2.3" }
  E2: { number: 3, kind: input, levels: [0, 1, open], pull: down, function: Chip enable input, ref: "2.3" }
  VSS: { number: 4, kind: supply, function: Ground, ref: "2.5" }
  SDA: { number: 5, kind: bus, function: "Serial address and data, open drain", ref: "2.2" }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: "2.1" }
  WC: { number: 7, kind: input, levels: [0, 1, open], pull: down, function: "Write control; high protects", ref: "2.4" }
  VCC: { number: 8, kind: supply, function: Power supply, ref: 2.6.1 }

supply: { min: 1.8 V, max: 5.5 V, ref: Table 6 }

temperatureGrades:
  ref: Table 6
  industrial: { name: Device grade 6, min: -40 °C, max: +85 °C }

ratings:
  ref: Table 5
  ambient: { name: Ambient operating temperature, min: -40 °C, max: +130 °C }
  storage: { name: Storage temperature, symbol: TSTG, min: -65 °C, max: +150 °C }
  pins: { name: Any input or output, symbol: VIO, min: -0.50 V, max: VCC + 0.6 V }
  VCC: { name: Supply voltage, min: -0.50 V, max: 6.5 V }
  esd: { name: Electrostatic pulse, symbol: VESD, max: 4000 V, conditions: Human body model }

dc:
  ref: Table 12
  ILI:
    { name: Input leakage current, min: -2 µA, max: 2 µA, conditions: "E1, E2, SCL or SDA at VSS or VCC, in standby" }
  ILO: { name: Output leakage current, min: -2 µA, max: 2 µA, conditions: "SDA released, at VSS or VCC" }
  read-low: { name: Supply current while reading, symbol: ICC, max: 1 mA, conditions: "VCC = 1.8 V or 2.5 V, 400 kHz" }
  read-high: { name: Supply current while reading, symbol: ICC, max: 1.5 mA, conditions: "5.5 V at 400 kHz, or 1 MHz" }
  ICC0: { name: Supply current while writing, max: 2 mA, conditions: During tW }
  standby-low: { name: Standby current, symbol: ICC1, max: 3 µA, conditions: VCC = 1.8 V or 2.5 V }
  standby-high: { name: Standby current, symbol: ICC1, max: 5 µA, conditions: VCC = 5.5 V }
  vil-low: { name: Low-level input voltage, symbol: VIL, min: -0.45 V, max: 0.25 VCC, conditions: VCC < 2.5 V }
  VIL: { name: Low-level input voltage, min: -0.45 V, max: 0.30 VCC, conditions: VCC ≥ 2.5 V }
  vih-low: { name: High-level input voltage, symbol: VIH, min: 0.75 VCC, max: VCC + 1 V, conditions: VCC < 2.5 V }
  VIH: { name: High-level input voltage, min: 0.70 VCC, max: VCC + 1 V, conditions: VCC ≥ 2.5 V }
  vol-low: { name: Low-level output voltage, symbol: VOL, max: 0.2 V, conditions: IOL = 1.0 mA at VCC = 1.8 V }
  VOL: { name: Low-level output voltage, max: 0.4 V, conditions: "IOL = 2.1 mA at VCC = 2.5 V, 3.0 mA at 5.5 V" }
  capacitance-sda: { name: Input capacitance of SDA, symbol: CIN, max: 8 pF, ref: Table 9 }
  capacitance: { name: Input capacitance of other pins, symbol: CIN, max: 6 pF, ref: Table 9 }
  ZL: { name: Input impedance of WC, min: 30 kΩ, conditions: VIN < 0.3 VCC, ref: Table 9 }
  ZH: { name: Input impedance of WC, min: 400 kΩ, conditions: VIN > 0.7 VCC, ref: Table 9 }

prose:
  endurance:
    { name: Write cycles, symbol: Ncycle, max: 4M cycles, conditions: "Of four bytes, to 25 °C", ref: Table 10 }
  endurance-hot: { name: Write cycles, symbol: Ncycle, max: 1.2M cycles, conditions: At 85 °C, ref: Table 10 }
  retention: { name: Data retention, min: 200 years, conditions: At 55 °C, ref: Table 11 }

speedGrades:
  fast: { name: Fast mode, vcc: { min: 1.8 V, max: 5.5 V }, ref: Table 14 }
  fast-plus: { name: Fast mode Plus, vcc: { min: 1.8 V, max: 5.5 V }, ref: Table 15 }

timing:
  ref: Table 15
  notes:
    1: Known from characterisation, not from test.
    2: The device sets no limit. 20 to 300 ns is advised at 400 kHz, and 20 to 120 ns at 1 MHz.
    3: WC has to be low for this long for a write to take place.
  fC:
    name: Clock frequency
    symbol: fC
    role: clock-frequency
    fast: { max: 400 kHz }
    fast-plus: { max: 1 MHz }
  tCHCL:
    name: Clock high time
    symbol: tCHCL
    role: clock-high-time
    fast: { min: 600 ns }
    fast-plus: { min: 300 ns }
  tCLCH:
    name: Clock low time
    symbol: tCLCH
    role: clock-low-time
    fast: { min: 1300 ns }
    fast-plus: { min: 400 ns }
  tQL1QL2:
    name: SDA output fall time
    symbol: tQL1QL2
    untestable: analogue
    fast: { min: 20 ns, max: 300 ns }
    fast-plus: { max: 120 ns }
    notes: [1]
  tXH1XH2:
    name: Input rise time
    symbol: tXH1XH2
    untestable: analogue
    notes: [2]
  tXL1XL2:
    name: Input fall time
    symbol: tXL1XL2
    untestable: analogue
    notes: [2]
  tDXCH:
    name: Data input setup time
    symbol: tDXCH, tDXCX
    role: data-setup-time
    fast: { min: 100 ns }
    fast-plus: { min: 80 ns }
  tCLDX:
    name: Data input hold time
    symbol: tCLDX
    role: data-hold-time
    fast: { min: 0 ns }
    fast-plus: { min: 0 ns }
  tCLQX:
    name: Output hold from clock
    symbol: tCLQX
    role: output-hold-time
    fast: { min: 100 ns }
    fast-plus: { min: 50 ns }
  tCLQV:
    name: Output valid from clock
    symbol: tCLQV
    role: output-valid-time
    fast: { max: 900 ns }
    fast-plus: { max: 500 ns }
  tCHDL:
    name: Start condition setup time
    symbol: tCHDL
    role: start-setup-time
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  tDLCL:
    name: Start condition hold time
    symbol: tDLCL
    role: start-hold-time
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  tCHDH:
    name: Stop condition setup time
    symbol: tCHDH
    role: stop-setup-time
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  tDHDL: { name: Bus free time, symbol: tDHDL, role: bus-free-time, fast: { min: 1300 ns }, fast-plus: { min: 500 ns } }
  tWLDL:
    name: WC setup time before the START
    symbol: tWLDL
    role: wp-start-setup-time
    fast: { min: 0 µs }
    fast-plus: { min: 0 µs }
    notes: [1, 3]
  tDHWH:
    name: WC hold time after the STOP
    symbol: tDHWH
    role: wp-hold-time
    fast: { min: 1 µs }
    fast-plus: { min: 1 µs }
    notes: [1, 3]
  tW: { name: Write cycle time, symbol: tW, role: write-cycle-time, fast: { max: 5 ms }, fast-plus: { max: 5 ms } }
  tNS:
    name: Width of a glitch that SCL and SDA ignore
    symbol: tNS
    role: spike-filter
    fast: { max: 50 ns }
    fast-plus: { max: 50 ns }
    notes: [1]

memory:
  size: 128 KiB
  pageSize: 256 bytes
  addressBytes: 2
  refs: { size: "1", pageSize: 5.1.2, addressBytes: "5.1" }

address: { pattern: 1010 E2 E1 (A16), ref: Table 2 }

writeProtect:
  ref: "2.4"
  rows:
    - { wc: [0, open], array: writable }
    - { wc: 1, array: read-only }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: ["2.2", "4", Figure 6] }
  command-needs-start: { level: must, refs: ["4.1"] }
  start-restarts-command: { level: must, refs: ["4.1", Figure 6] }
  stop-ends-command: { level: must, refs: ["4.2", Figure 6] }
  sda-changes-while-scl-low: { level: must, refs: ["4.3", "2.1", Figure 6] }
  no-minimum-clock: { level: must, refs: [Table 15, Table 14] }
  own-address-acknowledged: { level: must, refs: ["4.5", Table 2] }
  foreign-address-ignored: { level: must, refs: ["4.5", Table 2] }
  chip-select: { level: must, refs: ["4.5", "2.3", Table 2, Figure 4] }
  block-select: { level: must, refs: [Table 2, "5.1", "1"] }
  repeated-start-readdresses: { level: must, refs: ["4.5", "4.1"] }
  unaddressed-stays-silent: { level: must, refs: ["4.5"] }
  word-address-acknowledged: { level: must, refs: ["5.1", "4.4", Table 3, Table 4] }
  data-acknowledged: { level: must, refs: ["5.1.1", "5.1.2", "4.4"] }
  nack-ends-read: { level: must, refs: ["5.2", "4.2"] }
  sda-open-drain: { level: must, refs: ["2.2"] }
  scl-never-held: { level: must, refs: ["2.1", "4"] }

  # Writing
  byte-write: { level: must, refs: ["5.1.1", Figure 7] }
  page-write: { level: must, refs: ["5.1.2", Features, Figure 7] }
  page-write-keeps-rest:
    level: must
    refs: ["5.1.2"]
    evidence: It follows from the text, but is not a sentence of it.
  page-write-wraps: { level: must, refs: ["5.1.2"] }
  page-write-overrun: { level: must, refs: ["5.1.2"] }
  write-waits-for-stop: { level: must, refs: ["5.1", "4.2"] }
  repeated-start-discards-data:
    level: must
    refs: ["5.1", "4.1", "5.4"]
    evidence: Only a STOP straight after a data byte's acknowledge is said to start a write cycle.
  busy-after-write: { level: should, refs: ["5.1", "5.1.6"] }
  busy-acknowledges-nothing: { level: must, refs: ["5.1", "5.1.6"] }
  acknowledge-polling: { level: must, refs: ["5.1.6", Figure 9] }
  busy-after-address: { level: must, refs: ["5.1"], outcomes: [ready] }
  busy-judged-at:
    level: should
    refs: ["4.1"]
    outcomes: [start]
    evidence: The device does not watch for a START during a write cycle.
  stop-inside-byte: { level: must, refs: ["5.1"], outcomes: [dropped] }

  # Write protection
  write-protect-table: { level: must, refs: ["2.4", "5.1", Features] }
  reads-while-protected: { level: must, refs: ["5.2"] }
  protected-data: { level: must, refs: ["2.4", "5.1", "5.1.1", "5.1.2", Figure 8], outcomes: [nack] }
  busy-after-protected-write:
    level: should
    refs: ["5.1"]
    outcomes: [ready]
    evidence: A protected write is said not to be executed.

  # Reading
  random-read: { level: must, refs: ["5.2.1", Figure 10] }
  current-address-read: { level: must, refs: ["5.2.2", "5.2", Figure 10] }
  pointer-after-write: { level: must, refs: ["5.1"] }
  pointer-after-wrap: { level: must, refs: ["5.1"] }
  sequential-read: { level: must, refs: ["5.2.3", Figure 10] }
  sequential-read-wraps: { level: must, refs: ["5.2.3"] }
  poll-keeps-pointer: { level: should, refs: ["5.2.2", "5.1.6"] }
  address-only-sets-pointer: { level: should, refs: ["5.2.1"] }
  block-in-read: { level: open, refs: ["5.2.2", "5.1.6"] }
  pointer-after-page-end: { level: open, refs: ["5.1", "5.1.2"] }
  pointer-at-power-up: { level: open, refs: ["5.2.2"] }
  pointer-after-protected-write: { level: open, refs: ["5.1.2"] }

  # Power
  supply-range: { level: must, refs: [Table 6, "2.6.1", "1"] }
  contents-survive-power-cycle: { level: must, refs: [Features, "1"] }
  factory-contents:
    level: should
    refs: ["6"]
    outcomes: [erased]
    evidence: It describes delivery, and an emulator may well start with its user's contents.
  power-loss-during-write: { level: open, refs: ["2.6.1", "2.6.4"] }

  # Limits on the host
  clock-frequency: { level: must, refs: [Table 15, Table 14, Features, "8"] }
  clock-high-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  clock-low-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  start-hold-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  start-setup-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  data-hold-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  data-setup-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  stop-setup-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  bus-free-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  spike-filter: { level: must, refs: [Table 15, Table 14] }
  wp-start-setup-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  wp-hold-time: { level: must, refs: [Table 15, Table 14, Figure 14] }

  # Limits on the device
  output-valid-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  output-hold-time: { level: must, refs: [Table 15, Table 14, Figure 14] }
  write-cycle-time: { level: must, refs: [Table 15, Table 14, "5.1.6", Figure 14] }

  # Beyond logic levels
  dc-characteristics: { level: must, refs: [Table 12, Table 9] }
  endurance-and-retention: { level: must, refs: [Table 10, Table 11, Features] }
  host-outside-limits: { level: open, refs: [Table 15, Table 14] }

errata:
  pointer-after-page-end:
    refs: ["5.1", "5.1.2"]
    text: After a write the counter is said to follow the last byte changed, yet within a write it rolls over in its page.
    reading: After a write that ends a page, it may be at the start of that page or of the next.
  data-setup-symbol:
    refs: [Table 15, Table 14, Figure 14]
    text: The 1 MHz table has tDXCX for the data setup time, where the other table and the figure have tDXCH.
    reading: They are one parameter.
  low-time:
    refs: [Table 15]
    text: At 1 MHz the device's bit may come later than the shortest low time of SCL ends.
    reading: Both figures stand as printed, and the host keeps SCL low until the bit is due.
  missing-note:
    refs: [Table 15, Table 14]
    text: Three rows of the 1 MHz table point to a note 8, which it lacks.
    reading: They are known from characterisation, as the other table says of the same rows.
