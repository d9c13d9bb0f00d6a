# yaml-language-server: $schema=schema.json
format: 1
part: 24LCS21A

document:
  title: 1K 2.5V Dual Mode I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  number: DS21161H
  revision: H
  date: 2007
  notes:
    - Written from the extracted text, without the figures.
    - The text has lost the minus signs of the ratings and shows the dash of the TSP minimum as 1. Both are restored.
    - Figures 4-1, 4-2 and 5-2 have no caption in the text; they are listed as revision E has them.
  history:
    - { revision: F, text: Section 1.0 was corrected., touches: ["1.0"] }
    - { revision: G, text: Section 8.4 was revised., touches: ["8.4"] }
    - { revision: G, text: A page on support was added. }
    - revision: H
      text: The commercial temperature grade left the Features and Table 1-1.
      announces: [temperatureGrades.commercial]
    - { revision: H, text: The Features now mention lead-free packages. }
    - { revision: H, text: The Description was revised., touches: [Description] }
    - revision: H
      text: The input and output conditions in Table 1-1 were revised.
      announces: [dc.ILI.conditions, dc.ILO.conditions]
    - { revision: H, text: The product identification was revised., touches: [Product Identification System] }
  readings:
    - { values: [ratings.pins.min], reads: "0.6", means: "-0.6", why: The text lost the minus. }
    - { values: [ratings.storage.min], reads: "65", means: "-65", why: The text lost the minus. }
    - { values: [ratings.ambient.min], reads: "40", means: "-40", why: The text lost the minus. }

outline:
  Features: Features
  Description: Description
  Pin Function Table: Pin function table
  "1.0": { title: Electrical characteristics, untestable: analogue }
  Absolute Maximum Ratings: { title: Absolute maximum ratings, untestable: analogue }
  Table 1-1: DC characteristics
  Table 1-2: AC characteristics
  "2.0": Functional description
  "2.1": Transmit-Only mode
  "2.2": Initialization procedure
  Figure 2-1: { title: Transmit-Only mode, untestable: figure-not-available }
  Figure 2-2: { title: Device initialization, untestable: figure-not-available }
  "3.0": Bidirectional mode
  Figure 3-1: { title: Mode transition with recovery to Transmit-Only mode, untestable: figure-not-available }
  Figure 3-2: { title: Successful mode transition to Bidirectional mode, untestable: figure-not-available }
  Figure 3-3: { title: Display operation per DDC standard proposed by VESA, untestable: figure-not-available }
  "3.1": Bidirectional mode bus characteristics
  "3.1.1": Bus not busy (A)
  "3.1.2": Start data transfer (B)
  "3.1.3": Stop data transfer (C)
  "3.1.4": Data valid (D)
  "3.1.5": Acknowledge
  Figure 3-4: { title: Data transfer sequence on the serial bus, untestable: figure-not-available }
  Figure 3-5: { title: Bus timing Start/Stop, untestable: figure-not-available }
  Figure 3-6: { title: Bus timing data, untestable: figure-not-available }
  "3.1.6": Slave address
  Figure 3-7: { title: Control byte allocation, untestable: figure-not-available }
  "4.0": { title: Write operation, untestable: informative, note: A heading with no text of its own. }
  "4.1": Byte write
  "4.2": Page write
  Figure 4-1: { title: Byte write, untestable: figure-not-available }
  Figure 4-2: { title: VCLK write enable timing, untestable: figure-not-available }
  "5.0": Acknowledge polling
  Figure 5-1: { title: Acknowledge polling flow, untestable: figure-not-available }
  Figure 5-2: { title: Page write, untestable: figure-not-available }
  "6.0": Write protection
  Table 6-1: Write-protect truth table
  "7.0": Read operation
  "7.1": Current address read
  Figure 7-1: { title: Current address read, untestable: figure-not-available }
  "7.2": Random read
  Figure 7-2: { title: Random read, untestable: figure-not-available }
  Figure 7-3: { title: Sequential read, untestable: figure-not-available }
  "7.3": Sequential read
  "7.4": Noise protection
  "8.0": { title: Pin descriptions, untestable: informative, note: A heading with no text of its own. }
  "8.1": SDA
  "8.2": SCL
  "8.3": VCLK
  "8.4": WP
  Appendix A: { title: Revision history, untestable: informative }
  Product Identification System: { title: Product identification system, untestable: informative }

pins:
  # Its number stands in section 6.0.
  WP: { kind: input, function: "Write-protect, active low", levels: [0, 1, open], number: 3, ref: Pin Function Table }
  VSS: { kind: supply, function: Ground, ref: Pin Function Table }
  SDA: { kind: bus, function: "Serial address and data, open drain", ref: "8.1" }
  SCL: { kind: bus, function: Serial clock, ref: "8.2" }
  VCLK: { kind: input, function: Clock of Transmit-Only mode and write enable, ref: "8.3" }
  VCC: { kind: supply, function: Power supply, ref: Pin Function Table }
  NC: { kind: unconnected, function: No connection, ref: Pin Function Table }

supply:
  min: 2.5 V
  max: 5.5 V
  ref: Table 1-1
  lockout: { below: 1.5 V, ref: "7.4" }

temperatureGrades:
  ref: Table 1-1
  industrial: { name: Industrial (I), min: -40 °C, max: +85 °C }

ratings:
  ref: Absolute Maximum Ratings
  VCC: { name: Supply voltage, max: 7.0 V }
  pins: { name: Any input or output against VSS, min: -0.6 V, max: VCC + 1.0 V }
  storage: { name: Storage temperature, min: -65 °C, max: +150 °C }
  ambient: { name: Ambient temperature with power applied, min: -40 °C, max: +125 °C }
  esd: { name: ESD protection on all pins, min: 4 kV }

dc:
  ref: Table 1-1
  notes:
    1: Sampled from time to time; not every part is tested.
  VIH: { name: High-level input voltage of SCL and SDA, min: 0.7 VCC }
  VIL: { name: Low-level input voltage of SCL and SDA, max: 0.3 VCC }
  vclk-vih: { name: High-level input voltage of VCLK, symbol: VIH, min: 2.0 V, conditions: VCC ≥ 2.7 V, notes: [1] }
  vclk-vil: { name: Low-level input voltage of VCLK, symbol: VIL, max: 0.2 VCC, conditions: VCC < 2.7 V, notes: [1] }
  VHYS: { name: Hysteresis of Schmitt trigger inputs, min: 0.05 VCC, notes: [1] }
  VOL1: { name: Low-level output voltage, max: 0.4 V, conditions: "IOL = 3 mA, VCC = 2.5 V", notes: [1] }
  VOL2: { name: Low-level output voltage, max: 0.6 V, conditions: "IOL = 6 mA, VCC = 2.5 V" }
  ILI: { name: Input leakage current, min: -1 µA, max: 1 µA, conditions: VIN = VSS or VCC }
  ILO: { name: Output leakage current, min: -1 µA, max: 1 µA, conditions: VOUT = VSS or VCC }
  capacitance:
    name: Pin capacitance
    symbol: CIN, COUT
    max: 10 pF
    conditions: VCC = 5.0 V, TA = 25 °C, FCLK = 1 MHz
    notes: [1]
  ICC Write: { name: Operating current while writing, max: 3 mA, conditions: VCC = 5.5 V }
  ICC Read: { name: Operating current while reading, max: 1 mA, conditions: "VCC = 5.5 V, SCL = 400 kHz" }
  standby-low:
    { name: Standby current, symbol: ICCS, max: 30 µA, conditions: "VCC = 3.0 V, SDA = SCL = VCC, VCLK = VSS" }
  standby-high:
    { name: Standby current, symbol: ICCS, max: 100 µA, conditions: "VCC = 5.5 V, SDA = SCL = VCC, VCLK = VSS" }

prose:
  ref: Features
  active-current: { name: Active current, typ: 1 mA }
  standby-current: { name: Standby current, typ: 10 µA, conditions: VCC = 5.5 V }
  endurance: { name: Erase/write cycles, min: 1M cycles }
  retention: { name: Data retention, min: 200 years }
  pull-up-standard: { name: SDA pull-up resistor for 100 kHz, typ: 10 kΩ, ref: "8.1" }
  pull-up-fast: { name: SDA pull-up resistor for 400 kHz, typ: 1 kΩ, ref: "8.1" }

speedGrades:
  standard: { name: Standard mode, vcc: { min: 2.5 V, max: 4.5 V }, ref: Table 1-2 }
  fast: { name: Fast mode, vcc: { min: 4.5 V, max: 5.5 V }, ref: Table 1-2 }

timing:
  ref: Table 1-2
  notes:
    1: Not every part is tested. CB is the capacitance of one bus line, in pF.
    2: When it transmits, the device delays its output past SCL's falling edge, so as to make no false START or STOP.
    3: TSP and VHYS both come from the Schmitt trigger inputs, which make a TI figure unnecessary.
    4: Known from characterisation, not from test.
  FCLK: { name: Clock frequency, role: clock-frequency, standard: { max: 100 kHz }, fast: { max: 400 kHz } }
  THIGH: { name: Clock high time, role: clock-high-time, standard: { min: 4000 ns }, fast: { min: 600 ns } }
  TLOW: { name: Clock low time, role: clock-low-time, standard: { min: 4700 ns }, fast: { min: 1300 ns } }
  TR:
    { name: SDA and SCL rise time, untestable: analogue, standard: { max: 1000 ns }, fast: { max: 300 ns }, notes: [1] }
  TF:
    { name: SDA and SCL fall time, untestable: analogue, standard: { max: 300 ns }, fast: { max: 300 ns }, notes: [1] }
  THD:STA:
    {
      name: Start condition hold time,
      role: start-hold-time,
      standard: { min: 4000 ns },
      fast: { min: 600 ns },
      conditions: Until the first clock pulse,
    }
  TSU:STA:
    {
      name: Start condition setup time,
      role: start-setup-time,
      standard: { min: 4700 ns },
      fast: { min: 600 ns },
      conditions: For a repeated START only,
    }
  THD:DAT:
    { name: Data input hold time, role: data-hold-time, standard: { min: 0 ns }, fast: { min: 0 ns }, notes: [2] }
  TSU:DAT: { name: Data input setup time, role: data-setup-time, standard: { min: 250 ns }, fast: { min: 100 ns } }
  TSU:STO: { name: Stop condition setup time, role: stop-setup-time, standard: { min: 4000 ns }, fast: { min: 600 ns } }
  TAA:
    {
      name: Output valid from clock,
      role: output-valid-time,
      standard: { max: 3500 ns },
      fast: { max: 900 ns },
      notes: [2],
    }
  TBUF:
    {
      name: Bus free time,
      role: bus-free-time,
      standard: { min: 4700 ns },
      fast: { min: 1300 ns },
      conditions: From a STOP to the next START,
    }
  TOF:
    {
      name: Output fall time from VIH minimum to VIL maximum,
      untestable: analogue,
      standard: { max: 250 ns },
      fast: { min: 20 ns + 0.1 CB, max: 250 ns },
      conditions: CB ≤ 100 pF,
      notes: [1],
    }
  TSP:
    {
      name: Input filter spike suppression (SDA and SCL),
      role: spike-filter,
      standard: { max: 50 ns },
      fast: { max: 50 ns },
      notes: [3],
    }
  TWR:
    {
      name: Write cycle time,
      role: write-cycle-time,
      standard: { max: 10 ms },
      fast: { max: 10 ms },
      conditions: Byte or page write,
    }
  TVAA:
    { name: Output valid from VCLK, role: vclk-output-valid-time, standard: { max: 2000 ns }, fast: { max: 1000 ns } }
  TVHIGH: { name: VCLK high time, role: vclk-high-time, standard: { min: 4000 ns }, fast: { min: 600 ns } }
  TVLOW: { name: VCLK low time, role: vclk-low-time, standard: { min: 4700 ns }, fast: { min: 1300 ns } }
  TVHST: { name: VCLK setup time, role: vclk-setup-time, standard: { min: 0 ns }, fast: { min: 0 ns } }
  TSPVL: { name: VCLK hold time, role: vclk-hold-time, standard: { min: 4000 ns }, fast: { min: 600 ns } }
  TVHZ: { name: Mode transition time, role: mode-transition-time, standard: { max: 1000 ns }, fast: { max: 500 ns } }
  TVPU: { name: Transmit-Only power-up time, role: power-up-time, standard: { min: 0 ns }, fast: { min: 0 ns } }
  TSPV:
    {
      name: Input filter spike suppression (VCLK),
      role: vclk-spike-filter,
      standard: { max: 100 ns },
      fast: { max: 100 ns },
    }
  endurance:
    {
      name: Endurance,
      untestable: analogue,
      standard: { min: 1M cycles },
      fast: { min: 1M cycles },
      conditions: "25 °C, VCC = 5.0 V, block mode",
      notes: [4],
    }
  output-hold:
    {
      name: Output hold from clock,
      role: output-hold-time,
      standard: { min: 300 ns },
      fast: { min: 300 ns },
      notes: [2],
    }

memory:
  size: 128 bytes
  pageSize: 8 bytes
  addressBytes: 1
  refs: { size: Description, pageSize: "4.2", addressBytes: "4.1" }

address: { pattern: 1010 000, ref: "3.1.6" }

modes:
  initial: transmit-only
  transitions:
    - { from: transmit-only, on: scl-fall, to: transition, ref: "3.0" }
    - { from: transition, on: control-byte, to: bidirectional, ref: "3.0" }
    - { from: transition, on: vclk-pulse, count: 128, restartedBy: scl-fall, to: transmit-only, ref: "3.0" }

stream: { syncClocks: 9, ref: "2.2" }

writeProtect:
  ref: Table 6-1
  fuse: { address: 7Fh, ref: "6.0" }
  rows:
    - { vclk: 0, wp: any, fuse: any, array: read-only }
    - { vclk: 1, wp: any, fuse: clear, array: writable }
    - { vclk: 1, wp: [1, open], fuse: any, array: writable }
    - { vclk: 1, wp: 0, fuse: set, array: read-only }

requirements:
  # Transmit-Only mode
  stream-format: { level: must, refs: ["2.1", "2.0", "8.1", Description] }
  stream-synchronises: { level: must, refs: ["2.2", "2.1"] }
  stream-start: { level: must, refs: ["2.2", "2.1", Description], outcomes: [first-address] }
  stream-wraps: { level: must, refs: ["2.1"] }
  stream-on-rising-edge: { level: must, refs: ["2.1", "8.3", Pin Function Table] }
  null-bit: { level: open, refs: ["2.1"] }

  # Changing mode
  transmit-only-holds: { level: must, refs: ["2.1", "2.0", "8.2"] }
  scl-fall-ends-transmit-only: { level: must, refs: ["3.0", "2.0", "8.2"] }
  control-byte-locks-bidirectional: { level: must, refs: ["3.0", "2.0", Description] }
  transition-holds: { level: must, refs: ["3.0"] }
  recovery-to-transmit-only: { level: must, refs: ["3.0", "2.0", Description, Features] }
  scl-fall-restarts-count: { level: must, refs: ["3.0"] }
  recovery-counts-pulses: { level: should, refs: ["3.0"] }
  bidirectional-holds: { level: must, refs: ["3.0", "3.1.4"] }
  power-cycle-restores-mode: { level: must, refs: ["3.0", "2.0", "2.1", "2.2", "3.1.4"] }
  recovery-first-bit: { level: open, refs: ["3.0"] }
  start-before-first-fall: { level: open, refs: ["3.0"] }
  pulses-while-scl-low: { level: open, refs: ["3.0"] }

  # The bus
  idle-bus-released: { level: must, refs: ["3.1.1"] }
  command-needs-start: { level: must, refs: ["3.1.2"] }
  start-restarts-command: { level: must, refs: ["3.1.2", "3.1"] }
  stop-ends-command: { level: must, refs: ["3.1.3"] }
  sda-changes-while-scl-low: { level: must, refs: ["3.1.4", "3.1", "8.1"] }
  no-minimum-clock: { level: must, refs: [Table 1-2, "3.1.4"] }
  own-address-acknowledged: { level: must, refs: ["3.1.6", "3.1.5"] }
  foreign-address-ignored: { level: must, refs: ["3.1.6", "3.0"] }
  repeated-start-readdresses: { level: must, refs: ["3.1.6", "3.1.2"] }
  unaddressed-stays-silent: { level: must, refs: ["3.0", "3.1.6", "3.1.5"] }
  word-address-acknowledged: { level: must, refs: ["3.1.5", "7.2", "4.1"] }
  data-acknowledged: { level: must, refs: ["3.1.5", "4.1"] }
  nack-ends-read: { level: must, refs: ["3.1.5", "7.1"] }
  sda-open-drain: { level: must, refs: ["8.1"] }
  scl-never-held: { level: must, refs: ["8.2", "3.0", Table 1-2] }

  # Writing
  byte-write: { level: must, refs: ["4.1"] }
  page-write: { level: must, refs: ["4.2", Features] }
  page-write-keeps-rest:
    level: must
    refs: ["4.2"]
    evidence: No sentence says so. It follows from the account of what a write stores.
  page-write-wraps: { level: must, refs: ["4.2"] }
  page-write-overrun: { level: must, refs: ["4.2", "3.1.4"] }
  write-waits-for-stop: { level: must, refs: ["4.2", "4.1"] }
  repeated-start-discards-data: { level: should, refs: ["4.2", "7.2"] }
  busy-after-write: { level: should, refs: ["4.1", "5.0"] }
  busy-acknowledges-nothing: { level: must, refs: ["3.1.5", "4.1", "3.1.6", "5.0"] }
  acknowledge-polling: { level: must, refs: ["5.0"] }
  busy-after-address: { level: open, refs: ["4.1", "7.2"] }
  busy-judged-at: { level: open, refs: ["5.0"] }
  stop-inside-byte: { level: open, refs: ["4.2", "3.1.3"] }

  # Write protection
  vclk-low-protects: { level: must, refs: ["6.0", "4.1", "4.2", "8.3", "3.0"] }
  vclk-low-during-write:
    level: should
    refs: ["4.1", "4.2"]
    outcomes: [prevented]
    evidence: A high VCLK is given as the host's duty. What the device does without it is only implied.
  vclk-ignored-while-programming: { level: must, refs: ["4.1", "4.2"] }
  vclk-ignored-by-reads: { level: must, refs: ["3.0", "6.0"] }
  write-protect-table: { level: must, refs: [Table 6-1, "6.0", "8.4", Features] }
  reads-while-protected: { level: must, refs: ["6.0", Table 6-1] }
  fuse-set-by-write: { level: must, refs: ["6.0", "8.4"] }
  fuse-set-only-by-write: { level: must, refs: ["6.0", Table 6-1] }
  fuse-stays-set: { level: must, refs: ["6.0", Table 6-1] }
  fuse-survives-power-cycle: { level: should, refs: ["6.0"] }
  fuse-needs-completed-write: { level: should, refs: ["6.0"] }
  protected-data: { level: open, refs: ["6.0"] }
  busy-after-protected-write: { level: open, refs: ["6.0"] }

  # Reading
  random-read: { level: must, refs: ["7.2", "7.0"] }
  current-address-read: { level: must, refs: ["7.1", "7.0"] }
  pointer-after-write: { level: must, refs: ["7.1"] }
  sequential-read: { level: must, refs: ["7.3", "7.0"] }
  sequential-read-wraps: { level: should, refs: ["7.3"] }
  unused-address-bits-ignored: { level: should, refs: ["7.2", "4.1"] }
  poll-keeps-pointer: { level: should, refs: ["7.1", "5.0"] }
  address-only-sets-pointer: { level: should, refs: ["7.2", "4.1"] }
  pointer-after-page-end: { level: open, refs: ["7.1", "4.2"] }
  pointer-at-power-up: { level: open, refs: ["7.1"] }
  pointer-after-streaming: { level: open, refs: ["7.1", "2.1"] }
  pointer-after-protected-write: { level: open, refs: ["7.1", "6.0"] }

  # Power
  supply-range: { level: must, refs: [Table 1-1, Features, Pin Function Table] }
  low-voltage-lockout:
    level: must
    refs: ["7.4"]
    evidence: The threshold is given for nominal conditions only, so it is tested well below.
  contents-survive-power-cycle: { level: must, refs: [Features, Description] }
  factory-contents: { level: open, refs: [Description] }
  power-loss-during-write: { level: open, refs: ["4.1", "7.4"] }

  # Limits on the host
  clock-frequency: { level: must, refs: [Table 1-2, Features] }
  clock-high-time: { level: must, refs: [Table 1-2] }
  clock-low-time: { level: must, refs: [Table 1-2] }
  start-hold-time: { level: must, refs: [Table 1-2] }
  start-setup-time: { level: must, refs: [Table 1-2] }
  data-hold-time: { level: must, refs: [Table 1-2] }
  data-setup-time: { level: must, refs: [Table 1-2] }
  stop-setup-time: { level: must, refs: [Table 1-2] }
  bus-free-time: { level: must, refs: [Table 1-2] }
  spike-filter: { level: must, refs: [Table 1-2, "7.4"] }
  vclk-high-time: { level: must, refs: [Table 1-2] }
  vclk-low-time: { level: must, refs: [Table 1-2] }
  vclk-setup-time: { level: must, refs: [Table 1-2] }
  vclk-hold-time: { level: must, refs: [Table 1-2] }
  vclk-spike-filter: { level: must, refs: [Table 1-2, "7.4"] }
  power-up-time: { level: must, refs: [Table 1-2] }

  # Limits on the device
  output-valid-time: { level: must, refs: [Table 1-2] }
  output-hold-time: { level: must, refs: [Table 1-2] }
  write-cycle-time: { level: must, refs: [Table 1-2, "5.0"] }
  vclk-output-valid-time: { level: must, refs: [Table 1-2] }
  mode-transition-time: { level: must, refs: [Table 1-2] }

  # Beyond logic levels
  dc-characteristics: { level: must, refs: [Table 1-1] }
  endurance-and-retention: { level: must, refs: [Features, Table 1-2] }
  host-outside-limits: { level: open, refs: [Table 1-2] }

errata:
  industrial-range:
    refs: [Features, Table 1-1]
    text: The industrial range ends at +70 °C on the first page and at +85 °C in the DC table.
    reading: +85 °C, as in the table.
  scl-fall-mode:
    refs: ["2.0", "8.2", "3.0"]
    text: Two sections have a fall of SCL enter Bidirectional mode, while a third puts Transition mode between.
    reading: Transition mode comes between, as in the fuller account.
  page-end:
    refs: ["4.2"]
    text: Pages are said to end at multiples of one less than the page size.
    reading: A page ends one address before a multiple of the page size.
  page-length:
    refs: ["4.2", Features]
    text: A page write is said to send as many bytes as a page holds after its first, which makes one too many.
    reading: The first byte counts, as the page buffer's size shows.
  pointer-after-page-end:
    refs: ["7.1", "4.2"]
    text: After a write that ends a page, one section has the pointer move on, while the other keeps it in the page.
    reading: Either is allowed.
  wp-open:
    refs: ["8.4", Table 6-1]
    text: The truth table allows an open WP pin, but the pin's description no longer gives it a pull-up.
    reading: An open pin counts as high, as in the table.
