format: 1
claims: [reset]
image: ../node_modules/chipcert/examples/vhdl/edid.hex
timeout: 120 s
hdl:
  simulator: verilator
  sources: [../node_modules/chipcert/examples/vhdl/edid_rom.vhd]
  top: edid_rom
  pins:
    scl: scl
    sda: { in: sda_i, enable: sda_oe }
  clock: { port: clk, frequency: 4 MHz }
  reset: { port: rst_n, active: low }
