# yaml-language-server: $schema=schema.json
# This document has the text and the section numbers of the one that it extends.
format: 1
extends: 24LC512-M
part: 24LC256

document:
  title: 256K I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  number: DS20001203W
  revision: W
  date: 2019-08
  notes:
    - The document also covers the 24AA256 and the 24FC256.
    - Pin numbers are those of the 8-lead packages. The MSOP package lacks A0 and A1, and is left out.

outline:
  "2.1": A0, A1, A2 chip address inputs

temperatureGrades:
  automotive: { name: Extended (E) }

dc:
  ICC Write: { max: 3 mA }
  standby-low: { name: Standby current, symbol: ICCS, max: 1 µA, conditions: SDA = SCL = VCC = 3.6 V }
  standby-industrial: { max: 1.5 µA }

prose:
  active-current: { name: Write current, typ: null, max: 3 mA }
  standby-current: { typ: null, max: 1 µA }

timing:
  TOF:
    name: Output fall time from VIH minimum to VIL maximum
    untestable: analogue
    fast: { min: 10 ns + 0.1 CB, max: 250 ns }
    conditions: CB ≤ 100 pF
    notes: [1]

memory: { size: 32 KiB, pageSize: 64 bytes }

requirements:
  unused-address-bits-ignored: { level: must, refs: ["5.0", Figure 5-2] }
