# What the benchmark runs. Paths of captures are inside the optional test data.
certify:
  spec: 24LCS21A-H
  # The commit of version 1.0.0.
  release: "7357217"
faults:
  spec: 24LCS21A-H
  faults:
    - page-write-wraps/a-write-spills-into-the-next-page
    - sequential-read-wraps/a-read-stays-at-the-last-address
    - current-address-read/a-stop-zeroes-the-pointer
    - busy-after-write/a-write-takes-no-time
    - stream-wraps/the-stream-wraps-to-the-second-address
# 128 KiB
large:
  spec: M24M01
  faults:
    - page-write-wraps/a-write-spills-into-the-next-page
    - sequential-read-wraps/a-read-stays-at-the-last-address
read:
  spec: 24LCS21A-H
  clockHz: 400000
replay:
  capture: captures/CAT24C256/glasgow-firmware-flash.sr
  spec: AT24C256C
  options: [--tie, A0=1]
hdl:
  target: examples/fpga/target.yaml
  spec: 24LC64F-B
  # The times in the protocol log of version 1.0.0, with this design's Verilator build as its --exec. No machine changes it.
  releaseSimulatedS: 8.914
