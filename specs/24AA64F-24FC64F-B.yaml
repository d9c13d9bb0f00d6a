# yaml-language-server: $schema=schema.json
# The other two parts of the 24LC64F's document. That one keeps a file of its own, which users name by its path.
format: 1
extends: 24LC64F-B

document:
  title: 64K I²C Serial EEPROM with Quarter-Array Write-Protect
  publisher: Microchip Technology Inc.
  number: DS22154B
  revision: B
  date: 2012-04
  notes:
    - Pin numbers are those of the 8-lead packages. The SOT-23 package has no chip-select pins and is left out.
  readings:
    - { values: [dc.ICC Read.typ], reads: µA, means: mA, why: See the errata. }
  history:
    - { revision: A, text: The first release. }
    - { revision: B, text: The 24FC64F was added. }

parts:
  24AA64F:
    supply: { min: 1.7 V }
    temperatureGrades: { automotive: null }
    dc:
      VIL-low: { name: Low-level input voltage, symbol: VIL, max: 0.2 VCC, conditions: VCC < 2.5 V }
      standby-automotive: null
    speedGrades:
      standard: { name: Standard mode, vcc: { min: 1.7 V, max: 2.5 V }, ref: Table 1-2 }
    timing:
      FCLK: { standard: { max: 100 kHz } }
      THIGH: { standard: { min: 4000 ns } }
      TLOW: { standard: { min: 4700 ns } }
      TR: { standard: { max: 1000 ns } }
      TF: { standard: { max: 300 ns } }
      THD:STA: { standard: { min: 4000 ns } }
      TSU:STA: { standard: { min: 4700 ns } }
      THD:DAT: { standard: { min: 0 ns } }
      TSU:DAT: { standard: { min: 250 ns } }
      TSU:STO: { standard: { min: 4000 ns } }
      TSU:WP: { standard: { min: 4000 ns } }
      THD:WP: { standard: { min: 4700 ns } }
      TAA: { standard: { max: 3500 ns } }
      TBUF: { standard: { min: 4700 ns } }
      TOF: { standard: { min: 10 ns + 0.1 CB, max: 250 ns } }
      TSP: { standard: { max: 50 ns } }
      TWC: { standard: { max: 5 ms } }
      endurance: { standard: { min: 1M cycles } }
      output-hold: { standard: { min: 300 ns } }
  24FC64F:
    supply: { min: 1.7 V }
    temperatureGrades: { automotive: null }
    dc:
      VIL-low: { name: Low-level input voltage, symbol: VIL, max: 0.2 VCC, conditions: VCC < 2.5 V }
      standby-automotive: null
    speedGrades:
      fast: { vcc: { min: 1.7 V, max: 2.5 V } }
      fast-plus: { name: Fast mode Plus, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 1-2 }
    timing:
      FCLK: { fast-plus: { max: 1000 kHz } }
      THIGH: { fast-plus: { min: 500 ns } }
      TLOW: { fast-plus: { min: 500 ns } }
      TR: { fast-plus: { max: 300 ns } }
      TF: { fast: { max: 100 ns }, fast-plus: { max: 100 ns } }
      THD:STA: { fast-plus: { min: 250 ns } }
      TSU:STA: { fast-plus: { min: 250 ns } }
      THD:DAT: { fast-plus: { min: 0 ns } }
      TSU:DAT: { fast-plus: { min: 100 ns } }
      TSU:STO: { fast-plus: { min: 250 ns } }
      TSU:WP: { fast-plus: { min: 600 ns } }
      THD:WP: { fast-plus: { min: 1300 ns } }
      TAA: { fast-plus: { max: 400 ns } }
      TBUF: { fast-plus: { min: 500 ns } }
      TOF: { fast: { min: null }, fast-plus: { max: 250 ns } }
      TSP: { role: null, untestable: informative, fast: null, conditions: No figure is given for this part }
      TWC: { fast-plus: { max: 5 ms } }
      endurance: { fast-plus: { min: 1M cycles } }
      output-hold: { fast-plus: { min: 300 ns } }
    requirements: { spike-filter: null }
