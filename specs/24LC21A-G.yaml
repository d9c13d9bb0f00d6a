# yaml-language-server: $schema=schema.json
# The 24LCS21A without its WP pin and fuse.
format: 1
extends: 24LCS21A-H
part: 24LC21A

document:
  title: 1K 2.5V Dual Mode I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  number: DS21160G
  revision: G
  date: 2008-07
  notes:
    - Written from the extracted text, without the figures.
    - >-
      The text lacks page 1. The title, the pin function table and what is cited from the Features and the
      Description are assumed to be as in the 24LCS21A's revision H.
    - The text has lost the minus signs of the ratings and shows four dashes of the AC table as 1. Both are restored.
    - Figure 7-2 has no caption in the text, and is named as the 24LCS21A's is.
  history:
    - { revision: F, text: Section 1.0 was corrected., touches: ["1.0"] }
    - revision: G
      text: The commercial temperature grade left the Features and Table 1-1.
      announces: [temperatureGrades.commercial]
    - { revision: G, text: The Features now mention lead-free packages. }
    - { revision: G, text: The Description was revised., touches: [Description] }
    - { revision: G, text: Package drawings were added., touches: ["9.0"] }
    - { revision: G, text: The product identification was revised., touches: [Product Identification System] }
  readings:
    - { values: [ratings.pins.min], reads: "0.6", means: "-0.6", why: The text lost the minus. }
    - { values: [ratings.storage.min], reads: "65", means: "-65", why: The text lost the minus. }
    - { values: [ratings.ambient.min], reads: "40", means: "-40", why: The text lost the minus. }

renumber:
  Figure 5-2: Figure 4-3

outline:
  Figure 4-3: { after: Figure 4-2 }
  Table 6-1: null
  "8.4": null
  "9.0": { title: Packaging information, untestable: mechanical }
  "9.1": { title: Package marking information, untestable: mechanical }

pins:
  WP: null

dc:
  ILI: { conditions: VIN = 0.1 V to VCC }
  ILO: { conditions: VOUT = 0.1 V to VCC }

prose:
  pull-up-fast: { typ: 2 kΩ }

speedGrades:
  standard: { vcc: { max: 5.5 V } }

writeProtect:
  ref: "6.0"
  fuse: null
  rows:
    - { vclk: 0, array: read-only }
    - { vclk: 1, array: writable }

requirements:
  write-protect-table: null
  reads-while-protected: { refs: ["6.0"] }
  fuse-set-by-write: null
  fuse-set-only-by-write: null
  fuse-stays-set: null
  fuse-survives-power-cycle: null
  fuse-needs-completed-write: null

omitted:
  write-protect-table: VCLK is the only pin that protects, and vclk-low-protects tests it.

errata:
  industrial-range: null
  wp-open: null
