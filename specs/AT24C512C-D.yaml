# yaml-language-server: $schema=schema.json
# This document has the text and the section numbers of the one that it extends.
format: 1
extends: AT24C32D-A
part: AT24C512C

document:
  title: I²C-Compatible (Two-Wire) Serial EEPROM, 512-Kbit (65,536 x 8)
  publisher: Microchip Technology Inc.
  number: DS20006161D
  revision: D
  date: 2022-06
  notes:
    - The part is sold for 1.7 V to 3.6 V and for 2.5 V to 5.5 V. The spec covers both ranges.

outline:
  Table 7-1: Write-protect behaviour

ratings:
  esd: { min: 4 kV }

dc:
  VCC: { max: 3.6 V }
  VCC2: { name: Supply voltage, min: 2.5 V, max: 5.5 V }
  ICC1: { typ: null, conditions: "VCC = 3.6 V, 400 kHz", notes: null }
  ICC2: { typ: null, notes: null }
  write-low: { name: Supply current in a write, symbol: ICC1, max: 3.0 mA, conditions: "VCC = 3.6 V, 400 kHz" }
  read-high: { name: Supply current in a read, symbol: ICC2, max: 2.0 mA, conditions: "VCC = 5.0 V, 400 kHz" }
  standby-3v6: { name: Standby current, symbol: ISB1, max: 3.0 µA, conditions: "VCC = 3.6 V, VIN = VCC or GND" }
  ISB2: { name: Standby current, max: 2.0 µA, conditions: "VCC = 2.5 V, VIN = VCC or GND" }
  ISB3: { symbol: ISB2, conditions: "VCC = 5.5 V, VIN = VCC or GND" }

prose:
  endurance: { conditions: "25 °C, VCC = 3.3 V" }

timing:
  tI: { fast: { max: 50 ns } }

memory: { size: 64 KiB, pageSize: 128 bytes }

requirements:
  unused-address-bits-ignored: null
