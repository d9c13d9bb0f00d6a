format: 1
claims: [write]
timeout: 120 s
hdl:
  simulator: verilator
  sources: [../node_modules/chipcert/examples/fpga/eeprom.v, split.v]
  top: split
  pins:
    scl: { in: scl_i, out: scl_o, enable: scl_t, active: low }
    sda: sda
  clock: { port: clk, frequency: 50 MHz }
  memory: chip.ram
  flags: [-DUNUSED]
