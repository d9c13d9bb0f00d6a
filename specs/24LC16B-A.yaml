# yaml-language-server: $schema=schema.json
format: 1
part: 24LC16B

document:
  title: 16K I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  number: DS22213A
  revision: A
  date: 2009
  notes:
    - This is the edition for the extended temperature range. Pin numbers are those of the SOIC package.

outline:
  Device Selection Table: Device Selection Table
  Features: Features
  Description: Description
  "1.0": { title: Electrical characteristics, untestable: analogue }
  Absolute Maximum Ratings: { title: Absolute maximum ratings, untestable: analogue }
  Table 1-1: DC characteristics
  Table 1-2: AC characteristics
  Figure 1-1: Bus timing data
  Figure 1-2: Bus timing start/stop
  "2.0": { title: Pin descriptions, untestable: informative }
  Table 2-1: { title: Pin function table, untestable: mechanical }
  "2.1": Serial Address/Data Input/Output (SDA)
  "2.2": Serial Clock (SCL)
  "2.3": Write-Protect (WP)
  "2.4": { title: "A0, A1, A2", untestable: informative, note: These pins are not used. }
  "3.0": { title: Functional description, untestable: informative }
  "4.0": Bus characteristics
  "4.1": Bus Not Busy (A)
  "4.2": Start Data Transfer (B)
  "4.3": Stop Data Transfer (C)
  "4.4": Data Valid (D)
  "4.5": Acknowledge
  Figure 4-1: Data transfer sequence on the serial bus
  "5.0": Device addressing
  Figure 5-1: Control byte allocation
  Figure 5-2: Address sequence bit assignments
  "6.0": { title: Write operation, untestable: informative }
  "6.1": Byte Write
  "6.2": Page Write
  "6.3": Write Protection
  Figure 6-1: Byte write
  Figure 6-2: Page write
  "7.0": Acknowledge polling
  Figure 7-1: Acknowledge polling flow
  "8.0": Read operation
  "8.1": Current Address Read
  "8.2": Random Read
  "8.3": Sequential Read
  "8.4": Noise Protection
  Figure 8-1: Current address read
  Figure 8-2: Random read
  Figure 8-3: Sequential read
  "9.0": { title: Packaging information, untestable: mechanical }
  "9.1": { title: Package Marking Information, untestable: mechanical }
  Appendix A: { title: Revision history, untestable: informative }
  Product Identification System: { title: Product Identification System, untestable: informative }

pins:
  WP: { number: 7, kind: input, function: Write protection, ref: Table 2-1 }
  SDA: { number: 5, kind: bus, function: Serial data, ref: Table 2-1 }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: Table 2-1 }
  VCC: { number: 8, kind: supply, function: Power supply, ref: Table 2-1 }
  VSS: { number: 4, kind: supply, function: Ground, ref: Table 2-1 }

supply: { min: 2.5 V, max: 5.5 V, ref: Device Selection Table, lockout: { below: 1.5 V, ref: "8.4" } }

temperatureGrades:
  extended: { name: Extended (M), min: -55 °C, max: 125 °C, ref: Features }

ratings:
  ref: Absolute Maximum Ratings
  VCC: { name: Supply voltage, max: 6.5 V }
  pins: { name: Any input or output against VSS, min: -0.3 V, max: VCC + 1.0 V }
  storage: { name: Storage temperature, min: -65 °C, max: +150 °C }
  ambient: { name: Ambient temperature with power applied, min: -55 °C, max: +125 °C }
  esd: { name: ESD protection on all pins, min: 4 kV }

dc:
  ref: Table 1-1
  VIH: { name: High-level input voltage, min: 0.7 VCC }
  VIL: { name: Low-level input voltage, max: 0.3 VCC }
  VHYS: { name: Hysteresis of Schmitt Trigger inputs, min: 0.05 VCC }
  VOL: { name: Low-level output voltage, max: 0.40 V, conditions: "IOL = 3.0 mA, VCC = 2.5V" }
  ILI: { name: Input leakage current, min: -1 µA, max: 1 µA, conditions: VIN = VSS or VCC }
  ILO: { name: Output leakage current, min: -1 µA, max: 1 µA, conditions: VOUT = VSS or VCC }
  CIN: { name: Pin capacitance (all inputs/outputs), max: 10 pF, conditions: "VCC = 5.0V, TA = 25°C, FCLK = 1 MHz" }
  ICC write: { name: Operating current, max: 3 mA, conditions: "VCC = 5.5V, SCL = 400 kHz" }
  ICC read: { name: Operating current, typ: 0.01 mA, max: 1 mA }
  ICCS: { name: Standby current, max: 1 µA, conditions: 85°C }
  standby-hot: { name: Standby current, symbol: ICCS, max: 5 µA, conditions: 125°C }
  endurance: { name: Endurance, min: 1M cycles, conditions: 25 °C, ref: Table 1-2 }

speedGrades:
  fast: { name: Fast mode, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 1-2 }

timing:
  ref: Table 1-2
  FCLK: { name: Clock frequency, role: clock-frequency, fast: { max: 400 kHz } }
  THIGH: { name: Clock high time, role: clock-high-time, fast: { min: 600 ns } }
  TLOW: { name: Clock low time, role: clock-low-time, fast: { min: 1300 ns } }
  TR: { name: SDA and SCL rise time, untestable: analogue, fast: { max: 300 ns } }
  TF: { name: SDA and SCL fall time, untestable: analogue, fast: { max: 300 ns } }
  THD:STA: { name: Start condition hold time, role: start-hold-time, fast: { min: 600 ns } }
  TSU:STA: { name: Start condition setup time, role: start-setup-time, fast: { min: 600 ns } }
  THD:DAT: { name: Data input hold time, role: data-hold-time, fast: { min: 0 ns } }
  TSU:DAT: { name: Data input setup time, role: data-setup-time, fast: { min: 100 ns } }
  TSU:STO: { name: Stop condition setup time, role: stop-setup-time, fast: { min: 600 ns } }
  TAA: { name: Output valid from clock, role: output-valid-time, fast: { max: 900 ns } }
  TBUF: { name: Bus free time, role: bus-free-time, fast: { min: 1300 ns } }
  TOF:
    name: Output fall time from VIH minimum to VIL maximum
    untestable: analogue
    fast: { min: 20 ns + 0.1 CB, max: 250 ns }
  TSP: { name: Input filter spike suppression (SDA and SCL pins), role: spike-filter, fast: { max: 50 ns } }
  TWC: { name: Write cycle time (byte or page), role: write-cycle-time, fast: { max: 5 ms } }
  output-hold: { name: Output hold from clock, role: output-hold-time, fast: { min: 300 ns } }

memory:
  size: 2 KiB
  pageSize: 16 bytes
  addressBytes: 1
  refs: { size: Description, pageSize: "6.2", addressBytes: "6.1" }

address: { pattern: 1010 (A10) (A9) (A8), ref: "5.0" }

writeProtect:
  ref: "2.3"
  rows:
    - { wp: 0, array: writable }
    - { wp: 1, array: read-only }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: ["4.1", Figure 4-1] }
  command-needs-start: { level: must, refs: ["4.2"] }
  start-restarts-command: { level: must, refs: ["4.2", "4.0", Figure 4-1] }
  stop-ends-command: { level: must, refs: ["4.3", Figure 4-1] }
  sda-changes-while-scl-low: { level: must, refs: ["4.4", "4.0", "2.1", "2.2", Figure 4-1] }
  no-minimum-clock: { level: must, refs: [Table 1-2, "4.4"] }
  own-address-acknowledged: { level: must, refs: ["5.0", "4.5", Figure 5-1] }
  foreign-address-ignored: { level: must, refs: ["5.0"] }
  block-select: { level: must, refs: ["5.0", Figure 5-1, Figure 5-2] }
  repeated-start-readdresses: { level: must, refs: ["5.0", "4.2"] }
  unaddressed-stays-silent: { level: must, refs: ["5.0", "4.5"] }
  word-address-acknowledged: { level: must, refs: ["6.1", "4.5", "8.2", Figure 5-2] }
  data-acknowledged: { level: must, refs: ["4.5", "6.1"] }
  nack-ends-read: { level: must, refs: ["4.5", "8.1"] }
  sda-open-drain: { level: must, refs: ["2.1"] }
  scl-never-held: { level: must, refs: ["2.2", "3.0"] }

  # Writing
  byte-write: { level: must, refs: ["6.1", Figure 6-1] }
  page-write: { level: must, refs: ["6.2", Features, Figure 6-2] }
  page-write-keeps-rest:
    level: must
    refs: ["6.2"]
    evidence: It follows from the text, but is not a sentence of it.
  page-write-wraps: { level: must, refs: ["6.2"] }
  page-write-overrun: { level: must, refs: ["6.2", "4.4"] }
  write-waits-for-stop: { level: must, refs: ["6.2", "6.1"] }
  repeated-start-discards-data: { level: should, refs: ["6.2", "8.2"] }
  busy-after-write: { level: should, refs: ["6.1", "7.0"] }
  busy-acknowledges-nothing: { level: must, refs: ["4.5", "6.1", "7.0"] }
  acknowledge-polling: { level: must, refs: ["7.0", Figure 7-1] }
  busy-after-address: { level: open, refs: ["6.1", "8.2"] }
  busy-judged-at: { level: open, refs: ["7.0"] }
  stop-inside-byte: { level: open, refs: ["6.2", "4.3"] }

  # Write protection
  write-protect-table: { level: must, refs: ["2.3", "6.3", Features] }
  reads-while-protected: { level: must, refs: ["2.3"] }
  protected-data: { level: open, refs: ["6.3"] }
  busy-after-protected-write: { level: open, refs: ["6.3"] }

  # Reading
  random-read: { level: must, refs: ["8.2", "8.0", Figure 8-2] }
  current-address-read: { level: must, refs: ["8.1", "8.0", Figure 8-1] }
  pointer-after-write: { level: must, refs: ["8.1", "6.2"] }
  pointer-after-wrap: { level: must, refs: ["8.1", "6.2"] }
  sequential-read: { level: must, refs: ["8.3", "8.0", Figure 8-3] }
  sequential-read-wraps:
    level: should
    refs: ["8.3"]
    evidence: One read is said to give the whole array. What follows the last address is not said.
  poll-keeps-pointer: { level: should, refs: ["8.1", "7.0"] }
  address-only-sets-pointer: { level: should, refs: ["8.2", "6.1"] }
  pointer-after-page-end: { level: open, refs: ["8.1", "6.2"] }
  block-in-read: { level: open, refs: ["8.1", "5.0"] }
  pointer-at-power-up: { level: open, refs: ["8.1"] }
  pointer-after-protected-write: { level: open, refs: ["8.1", "6.3"] }

  # Power
  supply-range: { level: must, refs: [Device Selection Table, Table 1-1, Features] }
  low-voltage-lockout:
    level: must
    refs: ["8.4"]
    evidence: The threshold is given for nominal conditions only, so it is tested well below.
  contents-survive-power-cycle: { level: must, refs: [Features, Description] }
  factory-contents: { level: open, refs: [Description] }
  power-loss-during-write: { level: open, refs: ["6.1"] }

  # Limits on the host
  clock-frequency: { level: must, refs: [Table 1-2, Features] }
  clock-high-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  clock-low-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  data-hold-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  data-setup-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  bus-free-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  start-hold-time: { level: must, refs: [Table 1-2, Figure 1-1, Figure 1-2] }
  start-setup-time: { level: must, refs: [Table 1-2, Figure 1-1, Figure 1-2] }
  stop-setup-time: { level: must, refs: [Table 1-2, Figure 1-1, Figure 1-2] }
  spike-filter: { level: must, refs: [Table 1-2, "8.4", Figure 1-1] }

  # Limits on the device
  output-valid-time: { level: must, refs: [Table 1-2, Figure 1-1] }
  output-hold-time: { level: must, refs: [Table 1-2] }
  write-cycle-time: { level: must, refs: [Table 1-2, "7.0"] }

  # Beyond logic levels
  dc-characteristics: { level: must, refs: [Table 1-1] }
  endurance-and-retention: { level: must, refs: [Features, Table 1-2] }
  host-outside-limits: { level: open, refs: [Table 1-2] }

errata:
  page-end:
    refs: ["6.2"]
    text: Pages are said to end at multiples of one less than the page size.
    reading: A page ends one address before a multiple of the page size.
  pointer-after-page-end:
    refs: ["8.1", "6.2"]
    text: A read after any access is said to come from the next address, yet a write moves only the low bits of the pointer.
    reading: After a write that ends a page, the pointer may be at the start of that page or of the next.
  start-hold:
    refs: [Table 1-2]
    text: The row of THD:STA has a second figure, 4000 ns, with no condition.
    reading: It is left over from the editions for lower supplies. The limit is 600 ns.
