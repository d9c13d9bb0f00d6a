# yaml-language-server: $schema=schema.json
# The 24LC21A's forerunner: eight addresses, no Transition mode, and a stream that starts anywhere.
format: 1
extends: 24LC21A-G
part: 24LC21

document:
  title: 1K 2.5V Dual Mode I²C Serial EEPROM
  publisher: Microchip Technology Inc.
  date: 1998-07
  notes:
    - Written from the extracted text, without the figures. The text has no literature number or revision letter.
    - The text has lost the minus signs of the ratings and the point of VIL's 0.3 VCC. Both are restored.
    - Half a line of section 5.0, and the captions of Table 1-3 and several figures, are taken from revision F.
    - Figure 2-2 has no caption in the text, and is named as the 24LC21A's is.
    - Standard mode has no supply range of its own in the AC table, and is taken to hold over the whole supply range.
  readings:
    - { values: [ratings.pins.min], reads: "0.6", means: "-0.6", why: The text lost the minus. }
    - { values: [ratings.storage.min, ratings.ambient.min], reads: "65", means: "-65", why: The text lost the minus. }

renumber:
  Absolute Maximum Ratings: "1.1"
  Pin Function Table: Table 1-1
  Table 1-1: Table 1-2
  Table 1-2: Table 1-3

outline:
  "1.1": Maximum ratings
  Table 1-1: { after: "1.1" }
  Figure 3-1: Mode transition
  Figure 3-2: { title: Data transfer sequence on the serial bus, after: "3.1.3" }
  Figure 3-3: { title: Bus timing Start/Stop, after: "3.1.5" }
  Figure 3-4: Bus timing data
  Figure 3-5: { title: Control byte allocation, after: "3.1.6" }
  Figure 3-6: null
  Figure 3-7: null
  Figure 4-2: Page write
  Figure 4-3: null
  "9.0": null
  "9.1": null
  Appendix A: null

temperatureGrades:
  commercial: { name: Commercial (C), min: 0 °C, max: +70 °C }

ratings:
  ambient: { min: -65 °C }
  soldering: { name: Soldering temperature of leads, max: +300 °C, conditions: 10 s }

dc:
  ILI: { min: -10 µA, max: 10 µA }
  ILO: { min: -10 µA, max: 10 µA }
  ICC Write: { conditions: "VCC = 5.5 V, SCL = 400 kHz" }

timing:
  TVHZ: { standard: { max: 500 ns } }
  TVHST: null
  TSPVL: null
  TSPV: null

address: { pattern: 1010 xxx }

modes:
  transitions:
    - { from: transmit-only, on: scl-fall, to: bidirectional, ref: "3.0" }

requirements:
  stream-start: { level: open, refs: ["2.2"], outcomes: [first-address, other] }
  bidirectional-holds: { refs: ["2.0", "3.0"] }
  power-cycle-restores-mode: { refs: ["2.0", "2.1", "2.2"] }
  control-byte-locks-bidirectional: null
  transition-holds: null
  recovery-to-transmit-only: null
  scl-fall-restarts-count: null
  recovery-counts-pulses: null
  recovery-first-bit: null
  pulses-while-scl-low: null
  foreign-address-ignored: { refs: ["3.1.6"] }
  unaddressed-stays-silent: { refs: ["3.1.6", "3.1.5"] }
  address-dont-care-bits: { level: must, refs: ["3.1.6", "4.1"] }
  vclk-low-during-write: { level: open, outcomes: [prevented, written], evidence: null }
  vclk-setup-time: null
  vclk-hold-time: null
  vclk-spike-filter: null

errata:
  scl-fall-mode: null
  page-end: null
  vclk-vih-maximum:
    refs: [Table 1-2]
    text: The VIH row of VCLK has a maximum of 0.8 V, which is below its minimum.
    reading: VIH has no maximum. The 0.8 V is probably meant for VIL at the higher supplies.
