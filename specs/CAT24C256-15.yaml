# yaml-language-server: $schema=schema.json
format: 1
part: CAT24C256

document:
  title: EEPROM Serial 256-Kb I²C
  publisher: ON Semiconductor
  revision: "15"
  date: 2018-05
  notes:
    - The document has tables for two dies. The spec is of the newer, Rev E.
    - WP's setup and hold times are not tested, since the scenarios move the pin a whole byte away from that edge.
  readings:
    - { values: [timing], reads: " s", means: " µs", why: The text has lost the µ that the page shows. }
    - { values: [dc], reads: " A", means: " µA", why: The text has lost the µ that the page shows. }
    - values:
        [
          timing.tHD:STA,
          timing.tLOW,
          timing.tHIGH,
          timing.tSU:STA,
          timing.tSU:STO,
          timing.tBUF,
          timing.tAA,
          timing.tHD:WP,
        ]
      reads: ms
      means: µs
      why: Other extractors give an m for that µ.
    - { values: [dc.ISB, dc.standby-hot, dc.IL, dc.leakage-hot], reads: mA, means: µA, why: The same. }

outline:
  Description: Description
  Features: Features
  Figure 1: { title: Functional symbol, untestable: informative }
  Table 1: { title: Absolute maximum ratings, untestable: analogue }
  Table 2: Reliability characteristics
  Table 3: { title: DC characteristics of Rev D, untestable: informative }
  Table 4: { title: Pin impedance of Rev D, untestable: informative }
  Table 5: DC characteristics of Rev E
  Table 6: Pin impedance of Rev E
  Table 7: { title: AC characteristics of Rev D, untestable: informative }
  Table 8: { title: AC test conditions, untestable: analogue }
  Table 9: AC characteristics of Rev E
  Power-On Reset (POR): { title: Power-On Reset (POR), untestable: analogue }
  Pin Description: Pin Description
  Functional Description: { title: Functional Description, untestable: informative }
  I2C Bus Protocol: I2C Bus Protocol
  START: START
  STOP: STOP
  Device Addressing: Device Addressing
  Acknowledge: Acknowledge
  Figure 2: START and STOP timing
  Figure 3: Slave address bits
  Figure 4: Acknowledge timing
  Figure 5: Bus timing
  Write Operations: { title: Write Operations, untestable: informative }
  Byte Write: Byte Write
  Page Write: Page Write
  Acknowledge Polling: Acknowledge Polling
  Hardware Write Protection: Hardware Write Protection
  Delivery State: Delivery State
  Figure 6: Byte write timing
  Figure 7: Write cycle timing
  Figure 8: Page write timing
  Figure 9: WP timing
  Read Operations: { title: Read Operations, untestable: informative }
  Immediate Address Read: Immediate Address Read
  Selective Read: Selective Read
  Sequential Read: Sequential Read
  Figure 10: Immediate address read timing
  Figure 11: Selective read timing
  Figure 12: Sequential read timing
  Ordering Information: { title: Ordering Information, untestable: informative }

pins:
  A0: { number: 1, kind: input, levels: [0, 1, open], pull: down, function: Chip address input, ref: Pin Description }
  A1: { number: 2, kind: input, levels: [0, 1, open], pull: down, function: Chip address input, ref: Pin Description }
  A2: { number: 3, kind: input, levels: [0, 1, open], pull: down, function: Chip address input, ref: Pin Description }
  VSS: { number: 4, kind: supply, function: Ground, ref: Pin Description }
  SDA: { number: 5, kind: bus, function: "Serial data, open drain", ref: Pin Description }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: Pin Description }
  WP: { number: 7, kind: input, levels: [0, 1, open], pull: down, function: Write-protect, ref: Pin Description }
  VCC: { number: 8, kind: supply, function: Power supply, ref: Pin Description }

supply: { min: 1.8 V, max: 5.5 V, ref: Features }

ratings:
  ref: Table 1
  storage: { name: Storage temperature, min: -65 °C, max: +150 °C }
  pins: { name: Voltage on any pin against ground, min: -0.5 V, max: +6.5 V }

dc:
  ref: Table 5
  ICCR: { name: Read current, max: 1 mA }
  ICCW: { name: Write current, max: 3 mA }
  ISB: { name: Standby current, max: 2 µA, conditions: Up to 85 °C }
  standby-hot: { name: Standby current, symbol: ISB, max: 5 µA, conditions: Up to 125 °C }
  IL: { name: Pin leakage, max: 1 µA, conditions: Up to 85 °C }
  leakage-hot: { name: Pin leakage, symbol: IL, max: 2 µA, conditions: Up to 125 °C }
  VIL1: { name: Input low voltage, min: -0.5 V, max: 0.3 VCC, conditions: VCC ≥ 2.5 V }
  VIL2: { name: Input low voltage, min: -0.5 V, max: 0.25 VCC, conditions: VCC < 2.5 V }
  VIH1: { name: Input high voltage, min: 0.7 VCC, max: VCC + 0.5 V, conditions: VCC ≥ 2.5 V }
  VIH2: { name: Input high voltage, min: 0.75 VCC, max: VCC + 0.5 V, conditions: VCC < 2.5 V }
  VOL1: { name: Output low voltage, max: 0.4 V, conditions: "VCC ≥ 2.5 V, IOL = 3.0 mA" }
  VOL2: { name: Output low voltage, max: 0.2 V, conditions: "VCC < 2.5 V, IOL = 1.0 mA" }
  CIN: { name: Capacitance of SDA, max: 8 pF, ref: Table 6 }
  capacitance: { name: Capacitance of the other pins, symbol: CIN, max: 6 pF, ref: Table 6 }
  NEND: { name: Endurance, min: 1M cycles, conditions: "Page mode, VCC = 5 V, 25 °C", ref: Table 2 }
  TDR: { name: Data retention, min: 100 years, ref: Table 2 }

speedGrades:
  standard: { name: Standard mode, vcc: { min: 1.8 V, max: 5.5 V }, ref: Table 9 }
  fast: { name: Fast mode, vcc: { min: 1.8 V, max: 5.5 V }, ref: Table 9 }
  fast-plus: { name: Fast mode Plus, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 9 }

timing:
  ref: Table 9
  FSCL:
    name: Clock Frequency
    role: clock-frequency
    standard: { max: 100 kHz }
    fast: { max: 400 kHz }
    fast-plus: { max: 1000 kHz }
  tHD:STA:
    name: START Condition Hold Time
    symbol: tHD:STA
    role: start-hold-time
    standard: { min: 4 µs }
    fast: { min: 0.6 µs }
    fast-plus: { min: 0.25 µs }
  tLOW:
    name: Low Period of SCL Clock
    symbol: tLOW
    role: clock-low-time
    standard: { min: 4.7 µs }
    fast: { min: 1.3 µs }
    fast-plus: { min: 0.45 µs }
  tHIGH:
    name: High Period of SCL Clock
    symbol: tHIGH
    role: clock-high-time
    standard: { min: 4 µs }
    fast: { min: 0.6 µs }
    fast-plus: { min: 0.40 µs }
  tSU:STA:
    name: START Condition Setup Time
    symbol: tSU:STA
    role: start-setup-time
    standard: { min: 4.7 µs }
    fast: { min: 0.6 µs }
    fast-plus: { min: 0.25 µs }
  tHD:DAT:
    name: Data In Hold Time
    symbol: tHD:DAT
    role: data-hold-time
    standard: { min: 0 µs }
    fast: { min: 0 µs }
    fast-plus: { min: 0 µs }
  tSU:DAT:
    name: Data In Setup Time
    symbol: tSU:DAT
    role: data-setup-time
    standard: { min: 250 ns }
    fast: { min: 100 ns }
    fast-plus: { min: 50 ns }
  tR:
    name: SDA and SCL Rise Time
    symbol: tR
    untestable: analogue
    standard: { max: 1000 ns }
    fast: { max: 300 ns }
    fast-plus: { max: 100 ns }
  tF:
    name: SDA and SCL Fall Time
    symbol: tF
    untestable: analogue
    standard: { max: 300 ns }
    fast: { max: 300 ns }
    fast-plus: { max: 100 ns }
  tSU:STO:
    name: STOP Condition Setup Time
    symbol: tSU:STO
    role: stop-setup-time
    standard: { min: 4 µs }
    fast: { min: 0.6 µs }
    fast-plus: { min: 0.25 µs }
  tBUF:
    name: Bus Free Time Between STOP and START
    symbol: tBUF
    role: bus-free-time
    standard: { min: 4.7 µs }
    fast: { min: 1.3 µs }
    fast-plus: { min: 0.5 µs }
  tAA:
    name: SCL Low to Data Out Valid
    symbol: tAA
    role: output-valid-time
    standard: { max: 3.5 µs }
    fast: { max: 0.9 µs }
    fast-plus: { max: 0.40 µs }
  tDH:
    name: Data Out Hold Time
    symbol: tDH
    role: output-hold-time
    standard: { min: 50 ns }
    fast: { min: 50 ns }
    fast-plus: { min: 50 ns }
  Ti:
    name: Noise Pulse Filtered at SCL and SDA Inputs
    role: spike-filter
    standard: { max: 50 ns }
    fast: { max: 50 ns }
    fast-plus: { max: 50 ns }
  tSU:WP:
    name: WP Setup Time
    symbol: tSU:WP
    untestable: informative
    conditions: Around the fall of SCL before the first data byte
    standard: { min: 0 µs }
    fast: { min: 0 µs }
    fast-plus: { min: 0 µs }
  tHD:WP:
    name: WP Hold Time
    symbol: tHD:WP
    untestable: informative
    conditions: Around the fall of SCL before the first data byte
    standard: { min: 2.5 µs }
    fast: { min: 2.5 µs }
    fast-plus: { min: 1 µs }
  tWR:
    name: Write Cycle Time
    symbol: tWR
    role: write-cycle-time
    standard: { max: 5 ms }
    fast: { max: 5 ms }
    fast-plus: { max: 5 ms }
  tPU:
    name: Power-up to Ready Mode
    symbol: tPU
    role: ready-time
    standard: { max: 1 ms }
    fast: { max: 1 ms }
    fast-plus: { min: 0.1 ms, max: 1 ms }

memory:
  size: 32 KiB
  pageSize: 64 bytes
  addressBytes: 2
  refs: { size: Page Write, pageSize: Page Write, addressBytes: Byte Write }

address: { pattern: 1010 A2 A1 A0, ref: Device Addressing }

writeProtect:
  ref: Hardware Write Protection
  rows:
    - { wp: [0, open], array: writable }
    - { wp: 1, array: read-only }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: [I2C Bus Protocol] }
  command-needs-start: { level: must, refs: [START] }
  start-restarts-command: { level: must, refs: [START, I2C Bus Protocol, Figure 2] }
  stop-ends-command: { level: must, refs: [STOP, Figure 2] }
  sda-changes-while-scl-low: { level: must, refs: [I2C Bus Protocol, Pin Description] }
  no-minimum-clock: { level: must, refs: [Table 9] }
  own-address-acknowledged: { level: must, refs: [Acknowledge, Device Addressing, Figure 3, Figure 4] }
  foreign-address-ignored: { level: must, refs: [Device Addressing] }
  chip-select: { level: must, refs: [Device Addressing, Pin Description, Figure 3] }
  repeated-start-readdresses: { level: must, refs: [Device Addressing, START] }
  unaddressed-stays-silent: { level: must, refs: [Device Addressing] }
  word-address-acknowledged: { level: must, refs: [Acknowledge, Byte Write] }
  data-acknowledged: { level: must, refs: [Acknowledge, Byte Write] }
  nack-ends-read: { level: must, refs: [Acknowledge] }
  sda-open-drain: { level: must, refs: [Pin Description] }
  scl-never-held: { level: must, refs: [Pin Description] }

  # Writing
  byte-write: { level: must, refs: [Byte Write, Figure 6] }
  page-write: { level: must, refs: [Page Write, Figure 8] }
  page-write-keeps-rest:
    level: must
    refs: [Page Write]
    evidence: It follows from the account of what a write stores.
  page-write-wraps: { level: must, refs: [Page Write] }
  page-write-overrun: { level: must, refs: [Page Write] }
  write-waits-for-stop: { level: must, refs: [STOP, Byte Write, Page Write] }
  repeated-start-discards-data: { level: should, refs: [STOP, Page Write] }
  busy-after-write: { level: should, refs: [Byte Write, Acknowledge Polling] }
  busy-acknowledges-nothing: { level: must, refs: [Byte Write, Acknowledge Polling] }
  acknowledge-polling: { level: must, refs: [Acknowledge Polling] }
  busy-after-address: { level: open, refs: [Byte Write] }
  busy-judged-at: { level: open, refs: [Acknowledge Polling] }
  stop-inside-byte: { level: open, refs: [STOP] }

  # Write protection
  write-protect-table: { level: must, refs: [Hardware Write Protection, Pin Description] }
  reads-while-protected:
    level: must
    refs: [Hardware Write Protection]
    evidence: Only writes are said to be affected by WP.
  wp-sampled-before-data: { level: must, refs: [Hardware Write Protection, Figure 9] }
  protected-data: { level: must, refs: [Hardware Write Protection], outcomes: [nack] }
  busy-after-protected-write: { level: open, refs: [Hardware Write Protection] }

  # Reading
  random-read: { level: must, refs: [Selective Read, Figure 11] }
  current-address-read: { level: must, refs: [Immediate Address Read, Figure 10] }
  pointer-after-write: { level: must, refs: [Immediate Address Read] }
  sequential-read: { level: must, refs: [Sequential Read, Figure 12] }
  sequential-read-wraps: { level: must, refs: [Sequential Read, Immediate Address Read] }
  unused-address-bits-ignored: { level: must, refs: [Page Write, Figure 6] }
  poll-keeps-pointer: { level: should, refs: [Immediate Address Read, Acknowledge Polling] }
  address-only-sets-pointer: { level: should, refs: [Selective Read] }
  pointer-after-page-end: { level: open, refs: [Page Write, Immediate Address Read] }
  pointer-at-power-up: { level: open, refs: [Immediate Address Read] }
  pointer-after-protected-write: { level: open, refs: [Hardware Write Protection] }

  # Power
  supply-range: { level: must, refs: [Features, Table 5] }
  contents-survive-power-cycle: { level: must, refs: [Table 2, Description] }
  factory-contents: { level: should, refs: [Delivery State], outcomes: [erased] }
  power-loss-during-write: { level: open, refs: [Byte Write] }
  dc-characteristics: { level: must, refs: [Table 5, Table 6] }
  endurance-and-retention: { level: must, refs: [Table 2, Features] }

  # Timing
  clock-frequency: { level: must, refs: [Table 9] }
  start-hold-time: { level: must, refs: [Table 9, Figure 5] }
  clock-low-time: { level: must, refs: [Table 9, Figure 5] }
  clock-high-time: { level: must, refs: [Table 9, Figure 5] }
  start-setup-time: { level: must, refs: [Table 9, Figure 5] }
  data-hold-time: { level: must, refs: [Table 9, Figure 5] }
  data-setup-time: { level: must, refs: [Table 9, Figure 5] }
  stop-setup-time: { level: must, refs: [Table 9, Figure 5] }
  bus-free-time: { level: must, refs: [Table 9, Figure 5] }
  output-valid-time: { level: must, refs: [Table 9, Figure 5] }
  output-hold-time: { level: must, refs: [Table 9, Figure 5] }
  spike-filter: { level: must, refs: [Table 9] }
  write-cycle-time: { level: must, refs: [Table 9, Figure 7] }
  ready-time: { level: must, refs: [Table 9] }
  host-outside-limits: { level: open, refs: [Table 9] }
