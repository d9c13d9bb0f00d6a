# yaml-language-server: $schema=schema.json
format: 1
part: MB85RC256V

document:
  title: 256-Kbit (32K × 8) I²C FeRAM
  publisher: RAMXEED Limited
  number: DS501-00017
  revision: 11v2
  date: 2024
  notes:
    - The three columns of the AC table hold over the same supply range, so an emulator is held to the fastest.
    - The device ID, at 7Ch, is not tested. The supply's rise and fall times, and the ESD tests, are left out.

outline:
  Description: Description
  Features: Features
  Pin Assignment: { title: Pin Assignment, untestable: mechanical }
  Pin Functional Descriptions: Pin Functional Descriptions
  Block Diagram: { title: Block Diagram, untestable: informative }
  I2C (Inter-Integrated Circuit): { title: I2C (Inter-Integrated Circuit), untestable: informative }
  I2C Communication Protocol: I2C Communication Protocol
  Acknowledge (ACK): Acknowledge (ACK)
  Device Address Word (Slave address): Device Address Word (Slave address)
  Data Structure: Data Structure
  FeRAM Acknowledge -- Polling Not Required: FeRAM Acknowledge -- Polling Not Required
  Write Protect (WP): Write Protect (WP)
  Command: { title: Command, untestable: informative }
  Byte Write: Byte Write
  Page Write: Page Write
  Current Address Read: Current Address Read
  Random Read: Random Read
  Sequential Read: Sequential Read
  Device ID: { title: Device ID, untestable: informative }
  Software Reset Sequence or Command Retry: { title: Software Reset Sequence or Command Retry, untestable: informative }
  Absolute Maximum Ratings: { title: Absolute Maximum Ratings, untestable: analogue }
  Recommended Operating Conditions: Recommended Operating Conditions
  Electrical Characteristics: { title: Electrical Characteristics, untestable: analogue }
  DC Characteristics: DC Characteristics
  AC Characteristics: AC Characteristics
  AC Timing Definitions: AC Timing Definitions
  Pin Capacitance: Pin Capacitance
  Power On/Off Sequence: Power On/Off Sequence
  FeRAM Characteristics: FeRAM Characteristics
  ESD and Latch-Up: { title: ESD and Latch-Up, untestable: analogue }
  Ordering Information: { title: Ordering Information, untestable: informative }

pins:
  A0:
    number: 1
    kind: input
    levels: [0, 1, open]
    pull: down
    function: Chip address input
    ref: Pin Functional Descriptions
  A1:
    number: 2
    kind: input
    levels: [0, 1, open]
    pull: down
    function: Chip address input
    ref: Pin Functional Descriptions
  A2:
    number: 3
    kind: input
    levels: [0, 1, open]
    pull: down
    function: Chip address input
    ref: Pin Functional Descriptions
  VSS: { number: 4, kind: supply, function: Ground, ref: Pin Functional Descriptions }
  SDA: { number: 5, kind: bus, function: "Serial data, open drain", ref: Pin Functional Descriptions }
  SCL: { number: 6, kind: bus, function: Serial clock, ref: Pin Functional Descriptions }
  WP:
    number: 7
    kind: input
    levels: [0, 1, open]
    pull: down
    function: Write-protect
    ref: Pin Functional Descriptions
  VDD: { number: 8, kind: supply, function: Power supply, ref: Pin Functional Descriptions }

supply: { min: 2.7 V, max: 5.5 V, ref: Recommended Operating Conditions }

temperatureGrades:
  industrial:
    name: Operating temperature
    symbol: TA
    min: -40 °C
    max: +85 °C
    ref: Recommended Operating Conditions

ratings:
  ref: Absolute Maximum Ratings
  VDD: { name: Supply voltage, min: -0.5 V, max: +6.0 V }
  Tstg: { name: Storage temperature, min: -55 °C, max: +125 °C }

dc:
  ref: DC Characteristics
  ILI: { name: Input leakage current, max: 1 µA }
  ILO: { name: Output leakage current, max: 1 µA }
  IDD: { name: Supply current, typ: 75 µA, max: 130 µA, conditions: 400 kHz }
  current-fast: { name: Supply current, symbol: IDD, typ: 140 µA, max: 200 µA, conditions: 1000 kHz }
  ISB: { name: Standby current, typ: 27 µA, max: 56 µA }
  VIH: { name: High-level input voltage, min: 0.8 VDD, max: 5.5 V }
  VIL: { name: Low-level input voltage, max: 0.2 VDD }
  VOL: { name: Low-level output voltage, max: 0.4 V, conditions: IOL = 3 mA }
  CI/O: { name: Capacitance of SDA, max: 15 pF, ref: Pin Capacitance }
  CIN: { name: Input capacitance, max: 15 pF, ref: Pin Capacitance }

prose:
  ref: FeRAM Characteristics
  endurance: { name: Read and write endurance, min: 10^12 cycles, conditions: "Of each byte, at 85 °C" }
  retention: { name: Data retention, min: 95 years, conditions: 55 °C }

speedGrades:
  standard: { name: Standard mode, vcc: { min: 2.7 V, max: 5.5 V }, ref: AC Characteristics }
  fast: { name: Fast mode, vcc: { min: 2.7 V, max: 5.5 V }, ref: AC Characteristics }
  fast-plus: { name: Fast mode Plus, vcc: { min: 2.7 V, max: 5.5 V }, ref: AC Characteristics }

timing:
  ref: AC Characteristics
  FSCL:
    name: SCL clock frequency
    role: clock-frequency
    standard: { max: 100 kHz }
    fast: { max: 400 kHz }
    fast-plus: { max: 1000 kHz }
  THIGH:
    name: Clock high time
    role: clock-high-time
    standard: { min: 4000 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 400 ns }
  TLOW:
    name: Clock low time
    role: clock-low-time
    standard: { min: 4700 ns }
    fast: { min: 1300 ns }
    fast-plus: { min: 600 ns }
  Tr:
    name: SCL/SDA rising time
    untestable: analogue
    standard: { max: 1000 ns }
    fast: { max: 300 ns }
    fast-plus: { max: 300 ns }
  Tf:
    name: SCL/SDA falling time
    untestable: analogue
    standard: { max: 300 ns }
    fast: { max: 300 ns }
    fast-plus: { max: 100 ns }
  THD:STA:
    name: Start condition hold
    role: start-hold-time
    standard: { min: 4000 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  TSU:STA:
    name: Start condition setup
    role: start-setup-time
    standard: { min: 4700 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  THD:DAT:
    name: SDA input hold
    role: data-hold-time
    standard: { min: 0 ns }
    fast: { min: 0 ns }
    fast-plus: { min: 0 ns }
  TSU:DAT:
    name: SDA input setup
    role: data-setup-time
    standard: { min: 250 ns }
    fast: { min: 100 ns }
    fast-plus: { min: 100 ns }
  TDH:DAT:
    name: SDA output hold
    role: output-hold-time
    standard: { min: 0 ns }
    fast: { min: 0 ns }
    fast-plus: { min: 0 ns }
  TSU:STO:
    name: Stop condition setup
    role: stop-setup-time
    standard: { min: 4000 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  TAA:
    name: SDA output access after SCL falling
    role: output-valid-time
    standard: { max: 3000 ns }
    fast: { max: 900 ns }
    fast-plus: { max: 550 ns }
  TBUF:
    name: Pre-charge time
    role: bus-free-time
    standard: { min: 4700 ns }
    fast: { min: 1300 ns }
    fast-plus: { min: 500 ns }
  TSP:
    name: "Noise suppression time (SCL and SDA) AC characteristics were measured under the "
    role: spike-filter
    standard: { max: 50 ns }
    fast: { max: 50 ns }
    fast-plus: { max: 50 ns }
  tpd:
    name: Hold time of SDA and SCL at power-down
    symbol: tpd
    untestable: analogue
    standard: { min: 85 ns }
    fast: { min: 85 ns }
    fast-plus: { min: 85 ns }
    ref: Power On/Off Sequence
  tpu:
    name: Hold time of SDA and SCL at power-up
    symbol: tpu
    role: ready-time
    standard: { min: 0.5 ms }
    fast: { min: 0.5 ms }
    fast-plus: { min: 0.5 ms }
    conditions: "At 3.3 V. At 5 V it is 85 ns"
    ref: Power On/Off Sequence

memory:
  size: 32 KiB
  pageSize: none
  addressBytes: 2
  refs: { size: Description, pageSize: Page Write, addressBytes: Data Structure }

address: { pattern: 1010 A2 A1 A0, others: [7Ch], ref: Device Address Word (Slave address) }

writeProtect:
  ref: Write Protect (WP)
  rows:
    - { wp: [0, open], array: writable }
    - { wp: 1, array: read-only }

requirements:
  # The bus
  idle-bus-released: { level: must, refs: [Pin Functional Descriptions] }
  command-needs-start: { level: must, refs: [I2C Communication Protocol] }
  start-restarts-command: { level: must, refs: [I2C Communication Protocol] }
  stop-ends-command: { level: must, refs: [I2C Communication Protocol, Acknowledge (ACK)] }
  sda-changes-while-scl-low: { level: must, refs: [I2C Communication Protocol, Pin Functional Descriptions] }
  no-minimum-clock: { level: must, refs: [AC Characteristics] }
  own-address-acknowledged: { level: must, refs: [Data Structure, Device Address Word (Slave address)] }
  foreign-address-ignored: { level: must, refs: [Device Address Word (Slave address)] }
  chip-select: { level: must, refs: [Device Address Word (Slave address), Pin Functional Descriptions] }
  repeated-start-readdresses: { level: must, refs: [Device Address Word (Slave address)] }
  unaddressed-stays-silent: { level: must, refs: [Device Address Word (Slave address)] }
  word-address-acknowledged: { level: must, refs: [Data Structure] }
  data-acknowledged: { level: must, refs: [Data Structure, Acknowledge (ACK)] }
  nack-ends-read: { level: must, refs: [Acknowledge (ACK), Random Read] }
  sda-open-drain: { level: must, refs: [Pin Functional Descriptions] }
  scl-never-held: { level: must, refs: [Pin Functional Descriptions, Data Structure] }

  # Writing
  byte-write: { level: must, refs: [Byte Write] }
  sequential-write: { level: must, refs: [Page Write] }
  write-needs-no-stop:
    level: should
    refs: [Page Write]
    evidence: "A byte is said to be stored after its acknowledge, and no more is said."
  ready-after-write: { level: must, refs: [FeRAM Acknowledge -- Polling Not Required, Page Write] }

  # Write protection
  write-protect-table: { level: must, refs: [Write Protect (WP), Pin Functional Descriptions] }
  reads-while-protected: { level: must, refs: [Write Protect (WP), Pin Functional Descriptions] }
  protected-data: { level: open, refs: [Write Protect (WP)] }

  # Reading
  random-read: { level: must, refs: [Random Read] }
  current-address-read: { level: must, refs: [Current Address Read] }
  pointer-after-write: { level: must, refs: [Current Address Read] }
  sequential-read: { level: must, refs: [Sequential Read] }
  sequential-read-wraps: { level: must, refs: [Sequential Read, Current Address Read] }
  unused-address-bits-ignored: { level: should, refs: [Byte Write], evidence: The host is told to send 0 there. }
  poll-keeps-pointer: { level: should, refs: [Current Address Read] }
  address-only-sets-pointer: { level: should, refs: [Random Read] }
  pointer-at-power-up: { level: open, refs: [Current Address Read] }
  pointer-after-protected-write: { level: open, refs: [Write Protect (WP)] }

  # Power
  supply-range: { level: must, refs: [Recommended Operating Conditions, Features] }
  contents-survive-power-cycle: { level: must, refs: [Description, FeRAM Characteristics] }
  factory-contents: { level: open, refs: [Description] }
  dc-characteristics: { level: must, refs: [DC Characteristics, Pin Capacitance] }
  endurance-and-retention: { level: must, refs: [FeRAM Characteristics] }

  # Timing
  clock-frequency: { level: must, refs: [AC Characteristics] }
  clock-high-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  clock-low-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  start-hold-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  start-setup-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  data-hold-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  data-setup-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  output-hold-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  stop-setup-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  output-valid-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  bus-free-time: { level: must, refs: [AC Characteristics, AC Timing Definitions] }
  spike-filter: { level: must, refs: [AC Characteristics] }
  ready-time: { level: must, refs: [Power On/Off Sequence] }
  host-outside-limits: { level: open, refs: [AC Characteristics] }
