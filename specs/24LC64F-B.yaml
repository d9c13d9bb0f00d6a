# yaml-language-server: $schema=schema.json
format: 1
part: 24LC64F

document:
  title: 64K I²C Serial EEPROM with Quarter-Array Write-Protect
  publisher: Microchip Technology Inc.
  number: DS22154B
  revision: B
  date: 2012-04
  notes:
    - The document also covers the 24AA64F and the 24FC64F, which have specs of their own.
    - Pin numbers are those of the 8-lead packages. The SOT-23 package has no chip-select pins and is left out.
  readings:
    - { values: [dc.ICC Read.typ], reads: µA, means: mA, why: See the errata. }
  history:
    - { revision: A, text: The first release. }
    - { revision: B, text: The 24FC64F was added. }

outline:
  Features: Features
  Description: Description
  Device Selection Table: Device selection table
  "1.0": { title: Electrical characteristics, untestable: analogue }
  Absolute Maximum Ratings: { title: Absolute maximum ratings, untestable: analogue }
  Table 1-1: DC characteristics
  Table 1-2: AC characteristics
  Figure 1-3: Bus timing data
  "2.0": { title: Pin descriptions, untestable: informative, note: It only points to Table 2-1. }
  Table 2-1: { title: Pin function table, untestable: mechanical }
  "2.1": A0, A1, A2 chip address inputs
  "2.2": Serial data (SDA)
  "2.3": Serial clock (SCL)
  "2.4": Write-protect (WP)
  "3.0": { title: Functional description, untestable: informative, note: It only defines terms. }
  "4.0": Bus characteristics
  "4.1": Bus not busy (A)
  "4.2": Start data transfer (B)
  "4.3": Stop data transfer (C)
  "4.4": Data valid (D)
  "4.5": Acknowledge
  Figure 4-1: Data transfer sequence on the serial bus
  "5.0": Device addressing
  Figure 5-1: Control byte format
  "5.1": Contiguous addressing across multiple devices
  Figure 5-2: Address sequence bit assignments
  "6.0": { title: Write operations, untestable: informative, note: A heading with no text of its own. }
  "6.1": Byte write
  "6.2": Page write
  "6.3": Write protection
  Figure 6-1: Byte write
  Figure 6-2: Page write
  "7.0": Acknowledge polling
  Figure 7-1: Acknowledge polling flow
  "8.0": Read operation
  "8.1": Current address read
  "8.2": Random read
  "8.3": Sequential read
  Figure 8-1: Current address read
  Figure 8-2: Random read
  Figure 8-3: Sequential read
  "9.0": { title: Packaging information, untestable: mechanical }
  "9.1": { title: Package marking information, untestable: mechanical }
  Appendix A: { title: Revision history, untestable: informative }
  Product Identification System: { title: Product identification system, untestable: informative }

pins:
  A0: { number: 1, kind: input, function: Chip address input, ref: "2.1" }
  A1: { number: 2, kind: input, function: Chip address input, ref: "2.1" }
  A2: { number: 3, kind: input, function: Chip address input, ref: "2.1" }
  VSS: { number: 4, kind: supply, function: Ground, ref: Table 2-1 }
  SDA: { number: 5, kind: bus, function: "Serial address and data, open drain", ref: "2.2" }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: "2.3" }
  WP: { number: 7, kind: input, function: "Write-protect, active high", ref: "2.4" }
  VCC: { number: 8, kind: supply, function: Power supply, ref: Table 2-1 }

supply: { min: 2.5 V, max: 5.5 V, ref: Device Selection Table }

temperatureGrades:
  ref: Table 1-1
  industrial: { name: Industrial (I), min: -40 °C, max: +85 °C }
  automotive: { name: Automotive (E), min: -40 °C, max: +125 °C }

ratings:
  ref: Absolute Maximum Ratings
  VCC: { name: Supply voltage, max: 6.5 V }
  pins: { name: Any input or output against VSS, min: -0.3 V, max: VCC + 1.0 V }
  storage: { name: Storage temperature, min: -65 °C, max: +150 °C }
  ambient: { name: Ambient temperature with power applied, min: -40 °C, max: +125 °C }
  esd: { name: ESD protection on all pins, min: 4 kV }

dc:
  ref: Table 1-1
  notes:
    1: Sampled from time to time; not every part is tested.
    2: Typical values are for room temperature.
  VIH: { name: High-level input voltage, min: 0.7 VCC }
  VIL: { name: Low-level input voltage, max: 0.3 VCC, conditions: VCC ≥ 2.5 V }
  VHYS: { name: Hysteresis of the Schmitt triggers of SDA and SCL, min: 0.05 VCC, conditions: VCC ≥ 2.5 V, notes: [1] }
  VOL: { name: Low-level output voltage, max: 0.40 V, conditions: "IOL = 3.0 mA at VCC = 4.5 V, 2.1 mA at 2.5 V" }
  ILI: { name: Input leakage current, min: -1 µA, max: 1 µA, conditions: VIN = VSS or VCC }
  ILO: { name: Output leakage current, min: -1 µA, max: 1 µA, conditions: VOUT = VSS or VCC }
  capacitance:
    name: Pin capacitance
    symbol: CIN, COUT
    max: 10 pF
    conditions: VCC = 5.0 V, TA = 25 °C, FCLK = 1 MHz
    notes: [1]
  ICC Write:
    {
      name: Operating current while writing,
      typ: 0.1 mA,
      max: 3 mA,
      conditions: "VCC = 5.5 V, SCL = 400 kHz",
      notes: [2],
    }
  ICC Read:
    {
      name: Operating current while reading,
      typ: 0.05 mA,
      max: 400 µA,
      conditions: "VCC = 5.5 V, SCL = 400 kHz",
      notes: [2],
    }
  standby-industrial:
    {
      name: Standby current,
      symbol: ICCS,
      typ: 0.01 µA,
      max: 1 µA,
      conditions: "Industrial, SDA = SCL = VCC, A0 = A1 = A2 = WP = VSS",
      notes: [2],
    }
  standby-automotive:
    {
      name: Standby current,
      symbol: ICCS,
      max: 5 µA,
      conditions: "Automotive, SDA = SCL = VCC, A0 = A1 = A2 = WP = VSS",
    }

prose:
  ref: Features
  read-current: { name: Read current, max: 400 µA }
  standby-current: { name: Standby current, max: 1 µA, conditions: Industrial }
  page-write-time: { name: Page write time, typ: 5 ms }
  endurance: { name: Erase/write cycles, min: 1M cycles }
  retention: { name: Data retention, min: 200 years }
  pull-up-standard: { name: SDA pull-up resistor for 100 kHz, typ: 10 kΩ, ref: "2.2" }
  pull-up-fast: { name: SDA pull-up resistor for 400 kHz, typ: 2 kΩ, ref: "2.2" }

speedGrades:
  fast: { name: Fast mode, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 1-2 }

timing:
  ref: Table 1-2
  notes:
    1: Not every part is tested. CB is the capacitance of one bus line, in pF.
    2: When it transmits, the device delays its output past SCL's falling edge, so as to make no false START or STOP.
    3: TSP and VHYS both come from the Schmitt trigger inputs, which make a TI figure unnecessary.
    4: Known from characterisation, not from test.
  FCLK: { name: Clock frequency, role: clock-frequency, fast: { max: 400 kHz } }
  THIGH: { name: Clock high time, role: clock-high-time, fast: { min: 600 ns } }
  TLOW: { name: Clock low time, role: clock-low-time, fast: { min: 1300 ns } }
  TR: { name: SDA and SCL rise time, untestable: analogue, fast: { max: 300 ns }, notes: [1] }
  TF: { name: SDA and SCL fall time, untestable: analogue, fast: { max: 300 ns }, notes: [1] }
  THD:STA: { name: Start condition hold time, role: start-hold-time, fast: { min: 600 ns } }
  TSU:STA: { name: Start condition setup time, role: start-setup-time, fast: { min: 600 ns } }
  THD:DAT: { name: Data input hold time, role: data-hold-time, fast: { min: 0 ns }, notes: [2] }
  TSU:DAT: { name: Data input setup time, role: data-setup-time, fast: { min: 100 ns } }
  TSU:STO: { name: Stop condition setup time, role: stop-setup-time, fast: { min: 600 ns } }
  TSU:WP: { name: WP setup time, role: wp-setup-time, fast: { min: 600 ns } }
  THD:WP: { name: WP hold time, role: wp-hold-time, fast: { min: 1300 ns } }
  TAA: { name: Output valid from clock, role: output-valid-time, fast: { max: 900 ns }, notes: [2] }
  TBUF: { name: Bus free time, role: bus-free-time, fast: { min: 1300 ns }, conditions: From a STOP to the next START }
  TOF:
    {
      name: Output fall time from VIH minimum to VIL maximum,
      untestable: analogue,
      fast: { min: 10 ns + 0.1 CB, max: 250 ns },
      conditions: CB ≤ 100 pF,
      notes: [1],
    }
  TSP: { name: Input filter spike suppression (SDA and SCL), role: spike-filter, fast: { max: 50 ns }, notes: [1, 3] }
  TWC: { name: Write cycle time, role: write-cycle-time, fast: { max: 5 ms }, conditions: Byte or page write }
  endurance:
    {
      name: Endurance,
      untestable: analogue,
      fast: { min: 1M cycles },
      conditions: "25 °C, VCC = 5.5 V, page mode",
      notes: [4],
    }
  output-hold: { name: Output hold from clock, role: output-hold-time, fast: { min: 300 ns }, notes: [2] }

memory:
  size: 8 KiB
  pageSize: 32 bytes
  addressBytes: 2
  refs: { size: Description, pageSize: "6.2", addressBytes: "5.0" }

address: { pattern: 1010 A2 A1 A0, ref: "5.0" }

writeProtect:
  ref: "6.3"
  rows:
    - { wp: 0, array: writable }
    - { wp: 1, array: read-only, range: 1800h-1FFFh }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: ["4.1", Figure 4-1] }
  command-needs-start: { level: must, refs: ["4.2"] }
  start-restarts-command: { level: must, refs: ["4.2", "4.0", Figure 4-1] }
  stop-ends-command: { level: must, refs: ["4.3", Figure 4-1] }
  sda-changes-while-scl-low: { level: must, refs: ["4.4", "4.0", "2.2", "2.3", Figure 4-1] }
  no-minimum-clock: { level: must, refs: [Table 1-2, "4.4"] }
  own-address-acknowledged: { level: must, refs: ["5.0", "4.5", Figure 5-1] }
  foreign-address-ignored: { level: must, refs: ["5.0"] }
  chip-select: { level: must, refs: ["5.0", "2.1", "5.1", Description, Figure 5-1] }
  repeated-start-readdresses: { level: must, refs: ["5.0", "4.2"] }
  unaddressed-stays-silent: { level: must, refs: ["5.0", "4.5"] }
  word-address-acknowledged: { level: must, refs: ["4.5", "8.2", "6.1", Figure 5-2] }
  data-acknowledged: { level: must, refs: ["4.5", "6.1"] }
  nack-ends-read: { level: must, refs: ["4.5", "8.1"] }
  sda-open-drain: { level: must, refs: ["2.2"] }
  scl-never-held: { level: must, refs: ["2.3", "3.0", Table 1-2] }

  # Writing
  byte-write: { level: must, refs: ["6.1", Figure 6-1] }
  page-write: { level: must, refs: ["6.2", Features, Figure 6-2] }
  page-write-keeps-rest:
    level: must
    refs: ["6.2"]
    evidence: No sentence says so. It follows from the account of what a write stores.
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
  write-protect-table: { level: must, refs: ["6.3", "2.4", Features] }
  reads-while-protected: { level: must, refs: ["2.4"] }
  wp-sampled-at-stop: { level: must, refs: ["6.3", Figure 1-3] }
  protected-data: { level: must, refs: ["6.1", "6.2"], outcomes: [ack] }
  busy-after-protected-write: { level: must, refs: ["6.1", "6.2"], outcomes: [ready] }

  # Reading
  random-read: { level: must, refs: ["8.2", "8.0", Figure 8-2] }
  current-address-read: { level: must, refs: ["8.1", "8.2", "8.0", Figure 8-1] }
  pointer-after-write: { level: must, refs: ["6.1", "8.1"] }
  pointer-after-wrap:
    level: should
    refs: ["6.2", "8.1"]
    evidence: The pointer's place is stated for a byte write only. Microchip's own Verilog model differs after a wrap.
  sequential-read: { level: must, refs: ["8.3", "8.0", Figure 8-3] }
  sequential-read-wraps:
    level: must
    refs: ["8.3", "8.1", "5.1"]
    evidence: The roll-over is promised after an acknowledge. After a NACK it rests on the rule for the current address.
  unused-address-bits-ignored: { level: must, refs: ["5.0", Figure 5-2] }
  poll-keeps-pointer: { level: should, refs: ["8.1", "7.0"] }
  address-only-sets-pointer: { level: should, refs: ["8.2", "6.1"] }
  pointer-after-page-end: { level: open, refs: ["6.1", "6.2"] }
  pointer-at-power-up: { level: open, refs: ["8.1"] }
  pointer-after-protected-write: { level: open, refs: ["8.1", "6.1"] }

  # Power
  supply-range: { level: must, refs: [Device Selection Table, Table 1-1, Features] }
  contents-survive-power-cycle: { level: must, refs: [Features, Description] }
  factory-contents: { level: open, refs: [Description] }
  power-loss-during-write: { level: open, refs: ["6.1"] }

  # Limits on the host
  clock-frequency: { level: must, refs: [Table 1-2, Features] }
  clock-high-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  clock-low-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  start-hold-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  start-setup-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  data-hold-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  data-setup-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  stop-setup-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  bus-free-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  spike-filter: { level: must, refs: [Table 1-2, Features, Figure 1-3] }
  wp-setup-time: { level: must, refs: [Table 1-2, Figure 1-3] }
  wp-hold-time: { level: must, refs: [Table 1-2, Figure 1-3] }

  # Limits on the device
  output-valid-time: { level: must, refs: [Table 1-2, Figure 1-3] }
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
  protected-range:
    refs: ["6.1", "6.2", "6.3"]
    text: The sections on writing have a high WP block any write, while that on protection limits it to a quarter.
    reading: Only the top quarter of the array is protected.
  pointer-after-page-end:
    refs: ["6.1", "6.2"]
    text: After a write that ends a page, one section has the pointer move on, while the other keeps it in the page.
    reading: Either is allowed.
  wp-figure:
    refs: ["6.3", Figure 1-3, Figure 4-1]
    text: For the sampling of WP, the text points to a figure that does not show that pin.
    reading: The bus timing figure is meant. It measures WP's setup and hold times from the STOP.
  write-time:
    refs: [Features, Table 1-2]
    text: The first page gives as typical the write time that the AC table gives as the maximum.
    reading: It is the maximum.
  read-current:
    refs: [Table 1-1]
    text: The typical read current of 0.05 stands in a row of microamperes whose maximum is 400.
    reading: 0.05 mA, in line with the write current above it.
