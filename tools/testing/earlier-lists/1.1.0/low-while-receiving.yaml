# Deviations that do not fail the build: a requirement's id, then the reason.
format: 2
known:
  sda-changes-while-scl-low: "it did not leave SDA released while the host sent bit 7 of a byte: expected high, got low"
  unaddressed-stays-silent: "SDA: expected released, got low"
  stop-ends-command: "SDA: expected released, got low"
# What held when --write-known last ran. The build fails if any of it is lost.
baseline:
  small:
    chipcert: 1.1.0
    claims: [a0, a1, a2, load, pins, reset, wp, write]
    passed:
      acknowledge-polling: 1-5
      address-only-sets-pointer: 1
      busy-acknowledges-nothing: 1-2, 5
      busy-after-address: 1
      busy-after-protected-write: 1-2
      busy-after-write: 1-2
      busy-judged-at: 1
      byte-write: 1-9
      chip-select: 1-14
      command-needs-start: 1
      current-address-read: 1-3
      data-acknowledged: 1
      factory-contents: 1
      foreign-address-ignored: 1-2
      idle-bus-released: 1-5
      nack-ends-read: 1-2
      no-minimum-clock: 1-2
      own-address-acknowledged: 1-2
      page-write: 1-10
      page-write-keeps-rest: 1-5
      page-write-overrun: 1-5
      page-write-wraps: 1-10
      pointer-after-page-end: 1
      pointer-after-protected-write: 1
      pointer-after-wrap: 1-2
      pointer-after-write: 1-2
      pointer-at-power-up: 1
      poll-keeps-pointer: 1-2
      protected-data: 1-2
      random-read: 1-3
      reads-while-protected: 1
      repeated-start-discards-data: 1-4
      repeated-start-readdresses: 2
      sda-changes-while-scl-low: 1-2
      sequential-read: 1-3
      sequential-read-wraps: 1-2
      start-restarts-command: 1-9
      stop-ends-command: 2-6
      stop-inside-byte: 1
      unaddressed-stays-silent: 4
      word-address-acknowledged: 1-2
      wp-sampled-at-stop: 1-4
      write-cycle-time: 1-3
      write-protect-table: 1-3
      write-waits-for-stop: 1-2
    failed:
      sda-changes-while-scl-low: "it did not leave SDA released while the host sent bit 7 of a byte: expected high, got low [8d6e6cd8]"
      unaddressed-stays-silent: "SDA: expected released, got low [098b09c8]"
      stop-ends-command: "SDA: expected released, got low [7a9e4aca]"
