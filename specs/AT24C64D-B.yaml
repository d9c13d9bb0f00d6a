# yaml-language-server: $schema=schema.json
# This document has the text and the section numbers of the one that it extends.
format: 1
extends: AT24C32D-A
part: AT24C64D

document:
  title: I²C-Compatible (Two-Wire) Serial EEPROM, 64-Kbit (8,192 x 8)
  publisher: Microchip Technology Inc.
  number: DS20005937B
  revision: B
  date: 2018-11
  notes:
    - Pin numbers are those of the 8-lead packages. The WLCSP packages lack address pins and are left out.
  history:
    - { revision: A, text: "It replaces Atmel's document 8805, whose tLOW of 400 ns and tAA of 550 ns were misprints." }
    - { revision: B, text: "A tPOFF of 1 ms was a misprint, and is now 500 ms.", announces: [timing.tPOFF] }
    - { revision: B, text: The bus timing figure was redrawn., touches: [Figure 4-1] }
    - { revision: B, text: The text was made clearer throughout., touches: ["2", "3", "4", "5", "6", "7", "8", "9"] }
  readings:
    - values: [speedGrades.fast-plus.vcc.max]
      reads: 5 V
      means: 5.5 V
      why: The column ends at 5.0 V, but the first page gives 1 MHz up to 5.5 V.

outline:
  "3.1": System configuration using two-wire serial EEPROMs

ratings:
  esd: { min: 4 kV }

memory: { size: 8 KiB }

errata:
  fast-plus-supply:
    refs: [Table 4-3, Features]
    text: Fast mode Plus ends at 5.0 V in the AC table, and at 5.5 V on the first page.
    reading: 5.5 V, since no other column covers the top of the supply range.
