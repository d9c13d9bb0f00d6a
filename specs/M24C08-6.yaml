# yaml-language-server: $schema=schema.json
format: 1
part: M24C08

document:
  title: 8-Kbit serial I²C bus EEPROM
  publisher: STMicroelectronics
  number: DocID023924
  revision: "6"
  date: 2017-10
  notes:
    - Table 18 is the bus standard's recommendation. The part takes Table 17's timing at 100 kHz too.
    - The figures are the M24C08-W's. The -R and the -F work at lower supplies, with other DC and temperature limits.
    - Pin numbers are those of the 8-pin packages. The DFN5 and WLCSP packages lack E2 and are left out; the DFN5's reads do not roll over.
    - The 400 kHz table holds over the whole supply range, so an emulator is held to it.
  history:
    - { revision: "1", text: The M24C08 was split from a document of four sizes. }
    - { revision: "2", text: "The supply, endurance, retention, ratings and DC figures were revised." }
    - { revision: "3", text: The DC tables and the AC waveforms were revised. }
    - { revision: "4", text: "The symbol tDXCX was corrected to tDXCH, and package details changed." }
    - { revision: "5", text: "The DFN5 package was added, and the text on addressing and sequential reads revised." }
    - { revision: "6", text: The figure of the read sequences was revised., touches: [Figure 11] }

outline:
  Features: Features
  "1": Description
  Figure 1: { title: Logic diagram, untestable: informative }
  Table 1: { title: Signal names, untestable: informative }
  Figure 2: { title: "8-pin package connections, top view", untestable: mechanical }
  Figure 3: { title: UFDFPN5 package connections, untestable: mechanical }
  Figure 4: { title: WLCSP connections, untestable: mechanical }
  Table 2: { title: WLCSP signals by bump position, untestable: mechanical }
  "2": { title: Signal description, untestable: informative, note: A heading with no text of its own. }
  "2.1": Serial clock (SCL)
  "2.2": Serial data (SDA)
  "2.3": Chip enable (E2)
  Figure 5: Chip enable inputs connection
  "2.4": Write control (WC)
  "2.5": { title: VSS (ground), untestable: analogue }
  "2.6": { title: Supply voltage (VCC), untestable: informative, note: A heading with no text of its own. }
  "2.6.1": Operating supply voltage (VCC)
  "2.6.2": { title: Power-up conditions, untestable: analogue }
  "2.6.3": { title: Device reset, untestable: analogue, note: The reset threshold is not given. }
  "2.6.4": Power-down conditions
  "3": { title: Memory organization, untestable: informative, note: It only points to the block diagram. }
  Figure 6: { title: Block diagram, untestable: informative }
  "4": Device operation
  Figure 7: I²C bus protocol
  "4.1": Start condition
  "4.2": Stop condition
  "4.3": Data input
  "4.4": Acknowledge bit (ACK)
  "4.5": Device addressing
  Table 3: Device select code
  "5": { title: Instructions, untestable: informative, note: A heading with no text of its own. }
  "5.1": Write operations
  Table 4: Address byte
  "5.1.1": Byte write
  Figure 8: Write mode sequences with WC = 0
  "5.1.2": Page write
  Figure 9: Write mode sequences with WC = 1
  "5.1.3": Minimizing write delays by polling on ACK
  Figure 10: Write cycle polling flowchart using ACK
  "5.2": Read operations
  Figure 11: Read mode sequences
  "5.2.1": Random address read
  "5.2.2": Current address read
  "5.2.3": Sequential read
  "6": Initial delivery state
  "7": { title: Maximum rating, untestable: analogue }
  Table 5: { title: Absolute maximum ratings, untestable: analogue }
  "8": DC and AC parameters
  Table 6: Operating conditions (voltage range W)
  Table 7: { title: Operating conditions (voltage range R), untestable: informative, note: For the M24C08-R. }
  Table 8:
    {
      title: "Operating conditions (voltage range F, process letter T)",
      untestable: informative,
      note: For the M24C08-F.,
    }
  Table 9:
    { title: "Operating conditions (voltage range F, other devices)", untestable: informative, note: For the M24C08-F. }
  Table 10: { title: AC measurement conditions, untestable: analogue }
  Figure 12: { title: AC measurement I/O waveform, untestable: analogue }
  Table 11: Input parameters
  Table 12: Cycling performance
  Table 13: Memory cell data retention
  Table 14: DC characteristics (M24C08-W)
  Table 15: { title: DC characteristics (M24C08-R), untestable: analogue }
  Table 16: { title: DC characteristics (M24C08-F), untestable: analogue }
  Table 17: 400 kHz AC characteristics
  Table 18: 100 kHz AC characteristics
  Figure 13: { title: Greatest pull-up resistance by bus capacitance, untestable: analogue }
  Figure 14: AC waveforms
  "9": { title: Package information, untestable: mechanical }
  "9.1": { title: UFDFPN5 package information, untestable: mechanical }
  Figure 15: { title: UFDFPN5 outline, untestable: mechanical }
  Table 19: { title: UFDFPN5 mechanical data, untestable: mechanical }
  Figure 16: { title: UFDFPN5 footprint, untestable: mechanical }
  "9.2": { title: UFDFPN8 package information, untestable: mechanical }
  Figure 17: { title: UFDFPN8 outline, untestable: mechanical }
  Table 20: { title: UFDFPN8 mechanical data, untestable: mechanical }
  "9.3": { title: TSSOP8 package information, untestable: mechanical }
  Figure 18: { title: TSSOP8 outline, untestable: mechanical }
  Table 21: { title: TSSOP8 mechanical data, untestable: mechanical }
  "9.4": { title: SO8N package information, untestable: mechanical }
  Figure 19: { title: SO8N outline, untestable: mechanical }
  Table 22: { title: SO8N mechanical data, untestable: mechanical }
  Figure 20: { title: SO8N footprint, untestable: mechanical }
  "9.5": { title: PDIP8 package information, untestable: mechanical }
  Figure 21: { title: PDIP8 outline, untestable: mechanical }
  Table 23: { title: PDIP8 mechanical data, untestable: mechanical }
  "9.6": { title: WLCSP4 package information, untestable: mechanical }
  Figure 22: { title: WLCSP outline, untestable: mechanical }
  Table 24: { title: WLCSP mechanical data, untestable: mechanical }
  Figure 23: { title: WLCSP footprint, untestable: mechanical }
  "10": { title: Ordering information, untestable: informative }
  Table 25: { title: Ordering information scheme, untestable: informative }
  "11": { title: Revision history, untestable: informative }
  Table 26: { title: Document revision history, untestable: informative }

pins:
  NC1: { number: 1, kind: unconnected, function: Not connected, ref: Figure 2 }
  NC2: { number: 2, kind: unconnected, function: Not connected, ref: Figure 2 }
  E2: { number: 3, kind: input, levels: [0, 1, open], pull: down, function: Chip enable input, ref: "2.3" }
  VSS: { number: 4, kind: supply, function: Ground, ref: "2.5" }
  SDA: { number: 5, kind: bus, function: "Serial address and data, open drain", ref: "2.2" }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: "2.1" }
  WC: { number: 7, kind: input, levels: [0, 1, open], pull: down, function: "Write control; high protects", ref: "2.4" }
  VCC: { number: 8, kind: supply, function: Power supply, ref: 2.6.1 }

supply: { min: 2.5 V, max: 5.5 V, ref: Table 6 }

temperatureGrades:
  ref: Table 6
  industrial: { name: Device grade 6, min: -40 °C, max: +85 °C }

ratings:
  ref: Table 5
  ambient: { name: Ambient operating temperature, min: -40 °C, max: +130 °C }
  storage: { name: Storage temperature, symbol: TSTG, min: -65 °C, max: +150 °C }
  TLEAD: { name: Lead temperature during soldering, max: 260 °C, conditions: "PDIP only, for 10 s at most" }
  IOL: { name: DC output current, max: 5 mA, conditions: SDA low }
  pins: { name: Any input or output, symbol: VIO, min: -0.50 V, max: 6.5 V }
  VCC: { name: Supply voltage, min: -0.50 V, max: 6.5 V }
  esd: { name: Electrostatic pulse, symbol: VESD, max: 3000 V, conditions: Human body model }

dc:
  ref: Table 14
  ILI: { name: Input leakage current of SCL and SDA, min: -2 µA, max: 2 µA, conditions: "VIN = VSS or VCC, in standby" }
  ILO: { name: Output leakage current, min: -2 µA, max: 2 µA, conditions: "SDA released, at VSS or VCC" }
  ICC: { name: Supply current while reading, max: 1 mA, conditions: "VCC = 2.5 V or 5.5 V, 400 kHz" }
  ICC0: { name: Supply current while writing, max: 1 mA, conditions: Averaged over tW }
  standby-low: { name: Standby current, symbol: ICC1, max: 2 µA, conditions: VCC = 2.5 V }
  standby-high: { name: Standby current, symbol: ICC1, max: 3 µA, conditions: VCC = 5.5 V }
  VIL: { name: Low-level input voltage, min: -0.45 V, max: 0.3 VCC }
  VIH: { name: High-level input voltage, min: 0.7 VCC, max: VCC + 1 V }
  VOL: { name: Low-level output voltage, max: 0.4 V, conditions: "IOL = 2.1 mA at VCC = 2.5 V, 3 mA at 5.5 V" }
  capacitance-sda: { name: Input capacitance of SDA, symbol: CIN, max: 8 pF, ref: Table 11 }
  capacitance: { name: Input capacitance of other pins, symbol: CIN, max: 6 pF, ref: Table 11 }
  ZL: { name: Input impedance of WC, min: 15 kΩ, max: 70 kΩ, conditions: VIN < 0.3 VCC, ref: Table 11 }
  ZH: { name: Input impedance of WC, min: 500 kΩ, conditions: VIN > 0.7 VCC, ref: Table 11 }

prose:
  endurance: { name: Write cycles, symbol: Ncycle, max: 4M cycles, conditions: Up to 25 °C, ref: Table 12 }
  endurance-hot: { name: Write cycles, symbol: Ncycle, max: 1.2M cycles, conditions: At 85 °C, ref: Table 12 }
  retention: { name: Data retention, min: 200 years, conditions: "At 55 °C, process letter T", ref: Table 13 }

speedGrades:
  standard: { name: Standard mode, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 18 }
  fast: { name: Fast mode, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 17 }

timing:
  ref: Table 17
  notes:
    1: Known from characterisation, not from test.
    2: Fast mode sets no limit.
  fC: { name: Clock frequency, symbol: fC, role: clock-frequency, standard: { max: 100 kHz }, fast: { max: 400 kHz } }
  tCHCL: { name: Clock high time, symbol: tCHCL, role: clock-high-time, standard: { min: 4 µs }, fast: { min: 600 ns } }
  tCLCH:
    name: Clock low time
    symbol: tCLCH
    role: clock-low-time
    standard: { min: 4.7 µs }
    fast: { min: 1300 ns }
  tQL1QL2:
    name: SDA output fall time
    symbol: tQL1QL2
    untestable: analogue
    standard: { max: 300 ns }
    fast: { min: 20 ns, max: 300 ns }
    notes: [1]
  tXH1XH2: { name: Input rise time, symbol: tXH1XH2, untestable: analogue, standard: { max: 1 µs }, notes: [2] }
  tXL1XL2: { name: Input fall time, symbol: tXL1XL2, untestable: analogue, standard: { max: 300 ns }, notes: [2] }
  tDXCH:
    name: Data input setup time
    symbol: tDXCH
    role: data-setup-time
    standard: { min: 250 ns }
    fast: { min: 100 ns }
  tCLDX:
    name: Data input hold time
    symbol: tCLDX
    role: data-hold-time
    standard: { min: 0 ns }
    fast: { min: 0 ns }
  tCLQX:
    name: Output hold from clock
    symbol: tCLQX
    role: output-hold-time
    standard: { min: 200 ns }
    fast: { min: 100 ns }
  tCLQV:
    name: Output valid from clock
    symbol: tCLQV
    role: output-valid-time
    standard: { max: 3450 ns }
    fast: { max: 900 ns }
  tCHDL:
    name: Start condition setup time
    symbol: tCHDL
    role: start-setup-time
    standard: { min: 4.7 µs }
    fast: { min: 600 ns }
  tDLCL:
    name: Start condition hold time
    symbol: tDLCL
    role: start-hold-time
    standard: { min: 4 µs }
    fast: { min: 600 ns }
  tCHDH:
    name: Stop condition setup time
    symbol: tCHDH
    role: stop-setup-time
    standard: { min: 4 µs }
    fast: { min: 600 ns }
  tDHDL: { name: Bus free time, symbol: tDHDL, role: bus-free-time, standard: { min: 4.7 µs }, fast: { min: 1300 ns } }
  tW: { name: Write cycle time, symbol: tW, role: write-cycle-time, standard: { max: 5 ms }, fast: { max: 5 ms } }
  tNS:
    name: Width of a glitch that SCL and SDA ignore
    symbol: tNS
    role: spike-filter
    standard: { max: 100 ns }
    fast: { max: 100 ns }
    notes: [1]

memory:
  size: 1 KiB
  pageSize: 16 bytes
  addressBytes: 1
  refs: { size: "1", pageSize: 5.1.2, addressBytes: "5.1" }

address: { pattern: 1010 E2 (A9) (A8), ref: Table 3 }

writeProtect:
  ref: "2.4"
  rows:
    - { wc: [0, open], array: writable }
    - { wc: 1, array: read-only }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: ["2.2", "4", Figure 7] }
  command-needs-start: { level: must, refs: ["4.1"] }
  start-restarts-command: { level: must, refs: ["4.1", Figure 7] }
  stop-ends-command: { level: must, refs: ["4.2", Figure 7] }
  sda-changes-while-scl-low: { level: must, refs: ["4.3", "2.1", Figure 7] }
  no-minimum-clock: { level: must, refs: [Table 17, Table 18] }
  own-address-acknowledged: { level: must, refs: ["4.5", Table 3] }
  foreign-address-ignored: { level: must, refs: ["4.5", Table 3] }
  chip-select: { level: must, refs: ["4.5", "2.3", Table 3, Figure 5] }
  block-select: { level: must, refs: [Table 3, "5.1.2", "1"] }
  repeated-start-readdresses: { level: must, refs: ["4.5", "4.1"] }
  unaddressed-stays-silent: { level: must, refs: ["4.5"] }
  word-address-acknowledged: { level: must, refs: ["5.1", "4.4", Table 4] }
  data-acknowledged: { level: must, refs: ["5.1.1", "5.1.2", "4.4"] }
  nack-ends-read: { level: must, refs: ["5.2", "4.2"] }
  sda-open-drain: { level: must, refs: ["2.2"] }
  scl-never-held: { level: must, refs: ["2.1", "4"] }

  # Writing
  byte-write: { level: must, refs: ["5.1.1", Figure 8] }
  page-write: { level: must, refs: ["5.1.2", Features, Figure 8] }
  page-write-keeps-rest:
    level: must
    refs: ["5.1.2"]
    evidence: It follows from the text, but is not a sentence of it.
  page-write-wraps: { level: must, refs: ["5.1.2"] }
  page-write-overrun: { level: must, refs: ["5.1.2"] }
  write-waits-for-stop: { level: must, refs: ["5.1", "4.2"] }
  repeated-start-discards-data:
    level: must
    refs: ["5.1", "4.1"]
    evidence: Only a STOP straight after a data byte's acknowledge is said to start a write cycle.
  busy-after-write: { level: should, refs: ["5.1", "5.1.3"] }
  busy-acknowledges-nothing: { level: must, refs: ["5.1", "5.1.3"] }
  acknowledge-polling: { level: must, refs: ["5.1.3", Figure 10] }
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
  protected-data: { level: must, refs: ["2.4", "5.1", "5.1.1", "5.1.2", Figure 9], outcomes: [nack] }
  busy-after-protected-write:
    level: should
    refs: ["5.1"]
    outcomes: [ready]
    evidence: A protected write is said not to be executed.

  # Reading
  random-read: { level: must, refs: ["5.2.1", Figure 11] }
  current-address-read: { level: must, refs: ["5.2.2", "5.2", Figure 11] }
  pointer-after-write: { level: must, refs: ["5.1"] }
  pointer-after-wrap: { level: must, refs: ["5.1"] }
  sequential-read: { level: must, refs: ["5.2.3", Figure 11] }
  sequential-read-wraps: { level: must, refs: ["5.2.3"] }
  poll-keeps-pointer: { level: should, refs: ["5.2.2", "5.1.3"] }
  address-only-sets-pointer: { level: should, refs: ["5.2.1"] }
  block-in-read: { level: open, refs: ["5.2.2", "5.1.3"] }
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
  clock-frequency: { level: must, refs: [Table 17, Table 18, Features, "8"] }
  clock-high-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  clock-low-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  start-hold-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  start-setup-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  data-hold-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  data-setup-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  stop-setup-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  bus-free-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  spike-filter: { level: must, refs: [Table 17, Table 18] }

  # Limits on the device
  output-valid-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  output-hold-time: { level: must, refs: [Table 17, Table 18, Figure 14] }
  write-cycle-time: { level: must, refs: [Table 17, Table 18, "5.1.3", Figure 14] }

  # Beyond logic levels
  dc-characteristics: { level: must, refs: [Table 14, Table 11] }
  endurance-and-retention: { level: must, refs: [Table 12, Table 13, Features] }
  host-outside-limits: { level: open, refs: [Table 17, Table 18] }

errata:
  chip-enable-figure:
    refs: ["2.3", Figure 4, Figure 5]
    text: For the wiring of E2, the text points to the figure of a package that lacks the pin.
    reading: The next figure is meant.
  pointer-after-page-end:
    refs: ["5.1", "5.1.2"]
    text: After a write the counter is said to follow the last byte changed, yet within a write it rolls over in its page.
    reading: After a write that ends a page, it may be at the start of that page or of the next.
