# yaml-language-server: $schema=schema.json
# This document has the text of the one that it extends, and one section more.
format: 1
extends: AT24C32D-A
part: AT24CM02

document:
  title: 2-Mbit I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  number: DS20006197D
  revision: D
  date: 2024-04
  notes:
    - The part is sold for 1.7 V and for 2.5 V upwards. The spec is of the first. Pin numbers are the SOIC package's.

renumber: { "7.3": "7.4", "7.4": "7.5", "7.5": "7.6" }

outline:
  "2.1": Device address input (A2)
  "7.3": { title: Internal writing methodology, untestable: analogue, note: It bears only on endurance. }
  Table 6-1: Device address byte
  Table 7-1: Write-protect behaviour
  Figure 7-5: { title: Write-protect setup and hold timing, after: Table 7-1 }

pins: { A0: null, A1: null }

dc:
  VCC2: { name: Supply voltage of the 2.5 V version, min: 2.5 V, max: 5.5 V }
  ICC1: { symbol: ICC, typ: null, conditions: "VCC = 5.0 V, 1 MHz", notes: null }
  ICC2: { symbol: ICC, typ: null, conditions: "VCC = 5.0 V, over tWR", notes: null }
  read-low: { name: Supply current in a read, symbol: ICC, max: 0.5 mA, conditions: "VCC = 1.8 V, 400 kHz" }
  write-low: { name: Supply current in a write, symbol: ICC, max: 1.0 mA, conditions: "VCC = 1.8 V, over tWR" }
  ISB1: { symbol: ISB, conditions: "VCC = 1.8 V, VIN = VCC or GND" }
  ISB2: { name: Standby current, symbol: ISB, max: 2.0 µA, conditions: "VCC = 2.5 V, VIN = VCC or GND" }
  ISB3: { symbol: ISB, max: 3.0 µA, conditions: "VCC = 5.5 V, VIN = VCC or GND" }
  ILI: { typ: null, conditions: VIN = VCC or GND, notes: null }
  ILO: { typ: null, conditions: VOUT = VCC or GND, notes: null }
  CIN: { name: Capacitance of A2 and SCL }

prose:
  endurance: { conditions: "25 °C, byte or page mode" }

speedGrades:
  standard: { name: Standard mode, vcc: { min: 1.7 V, max: 5.5 V }, ref: Table 4-3 }
  fast: { vcc: { max: 5.5 V } }

timing:
  fSCL: { standard: { max: 100 kHz } }
  tLOW: { standard: { min: 4700 ns } }
  tHIGH: { standard: { min: 4000 ns } }
  tI: { standard: { max: 100 ns } }
  tAA: { standard: { max: 4500 ns }, fast: { min: null }, fast-plus: { min: null } }
  tBUF: { standard: { min: 4700 ns } }
  tHD.STA: { standard: { min: 4000 ns } }
  tSU.STA: { standard: { min: 4700 ns } }
  tHD.DAT: { standard: { min: 0 ns } }
  tSU.DAT: { standard: { min: 200 ns } }
  tR: { standard: { max: 1000 ns }, fast-plus: { max: 100 ns } }
  tF: { standard: { max: 300 ns } }
  tSU.STO: { standard: { min: 4700 ns } }
  tDH: { standard: { min: 100 ns } }
  tWR: { standard: { max: 10 ms }, fast: { max: 10 ms }, fast-plus: { max: 10 ms } }
  tPUP: { standard: { min: 100 µs } }
  tPOFF: { standard: { min: 1 ms }, fast: { min: 1 ms }, fast-plus: { min: 1 ms } }
  tSU.WP:
    name: WP setup time
    symbol: tSU.WP
    role: wp-setup-time
    standard: { min: 4000 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }
  tHD.WP:
    name: WP hold time
    symbol: tHD.WP
    role: wp-hold-time
    standard: { min: 4000 ns }
    fast: { min: 600 ns }
    fast-plus: { min: 250 ns }

memory: { size: 256 KiB, pageSize: 256 bytes }

address: { pattern: 1010 A2 (A17) (A16) }

requirements:
  block-select: { level: must, refs: ["6.1", Table 6-1] }
  block-in-read: { level: must, refs: ["8.1", "8.3"], outcomes: [ignored] }
  unused-address-bits-ignored: null
  wp-setup-time: { level: must, refs: [Table 4-3, "7.6", Figure 7-5] }
  wp-hold-time: { level: must, refs: [Table 4-3, "7.6", Figure 7-5] }
