# Deviations that do not fail the build: a requirement's id, then the reason.
format: 2
known:
  random-read: "the read where the contents of 00h are due: expected 6B C4 1F 79 D3 2C 86 E0, got 01 03 05 07 09 0B 0D 0F"
  wp-sampled-at-stop: "the contents of 10h: expected 0B, got 11"
  busy-after-write: "the answer to control byte A0h: expected NACK, got ACK"
# What held when --write-known last ran. The build fails if any of it is lost.
baseline:
  small:
    chipcert: 1.1.0
    claims: [a0, a1, a2, load, pins, reset, wp, write]
    passed:
      acknowledge-polling: 1, 3-5
      busy-acknowledges-nothing: 1-5
      busy-after-address: 1
      busy-after-protected-write: 1-2
      busy-judged-at: 1
      byte-write: 4, 8
      chip-select: 1-14
      command-needs-start: 1
      current-address-read: 1-4
      data-acknowledged: 1
      factory-contents: 1
      foreign-address-ignored: 1-2
      idle-bus-released: 1-5
      nack-ends-read: 1-2
      no-minimum-clock: 2
      own-address-acknowledged: 1-2
      pointer-after-protected-write: 1
      pointer-at-power-up: 1
      poll-keeps-pointer: 1
      protected-data: 1-2
      reads-while-protected: 1
      repeated-start-readdresses: 1-2
      sda-changes-while-scl-low: 1-3
      sequential-read: 3
      stop-ends-command: 1-6
      unaddressed-stays-silent: 1-3
      word-address-acknowledged: 1-2
      wp-sampled-at-stop: 1, 3-4
      write-cycle-time: 1-3
      write-protect-table: 2
    failed:
      random-read: "the read where the contents of 00h are due: expected 6B C4 1F 79 D3 2C 86 E0, got 01 03 05 07 09 0B 0D 0F [39e0c962]"
      wp-sampled-at-stop: "the contents of 10h: expected 0B, got 11 [ccb80798]"
      busy-after-write: "the answer to control byte A0h: expected NACK, got ACK [a39c1607]"
