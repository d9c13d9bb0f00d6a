# Deviations that do not fail the build: a requirement's id, then the reason.
format: 2
known:
  nack-ends-read: "SDA: expected released, got low"
# What held when --write-known last ran. The build fails if any of it is lost.
baseline:
  small:
    chipcert: 1.1.0
    claims: [a0, a1, a2, load, pins, reset, wp, write]
    passed:
      acknowledge-polling: 1-5
      address-only-sets-pointer: 1
      busy-acknowledges-nothing: 1-5
      busy-after-address: 1
      busy-after-protected-write: 1-2
      busy-after-write: 1-2
      busy-judged-at: 1
      byte-write: 1-9
      chip-select: 1-14
      command-needs-start: 1
      current-address-read: 1-4
      data-acknowledged: 1
      factory-contents: 1
      foreign-address-ignored: 1-2
      idle-bus-released: 1-5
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
      repeated-start-readdresses: 1-2
      sda-changes-while-scl-low: 1-3
      sequential-read: 1-3
      sequential-read-wraps: 1-2
      start-restarts-command: 1-7
      stop-ends-command: 1-6
      stop-inside-byte: 1
      unaddressed-stays-silent: 1-4
      word-address-acknowledged: 1-2
      wp-sampled-at-stop: 1-4
      write-cycle-time: 1-3
      write-protect-table: 1-3
      write-waits-for-stop: 1-2
    failed:
      nack-ends-read: "SDA: expected released, got low [182f12a3]"
