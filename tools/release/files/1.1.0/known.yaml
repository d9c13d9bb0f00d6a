# Deviations that do not fail the build: a requirement's id, then the reason.
format: 2
known:
  page-write-wraps: "the contents of 00h: expected 33 44, got 6B C4"
# What held when --write-known last ran. The build fails if any of it is lost.
baseline:
  small-part:
    chipcert: 1.1.0
    claims: [load, reset, write]
    passed:
      acknowledge-polling: 1-5
      address-only-sets-pointer: 1
      busy-acknowledges-nothing: 1-5
      busy-after-address: 1
      busy-after-write: 1-2
      byte-write: 1-9
      current-address-read: 1-4
      data-acknowledged: 1
      factory-contents: 1
      foreign-address-ignored: 1-2
      header-is-writable: 1
      own-address-acknowledged: 1-2
      page-write: 1-18
      page-write-keeps-rest: 1-5
      pointer-after-page-end: 1
      pointer-after-write: 1-2
      pointer-at-power-up: 1
      poll-keeps-pointer: 1-2
      random-read: 1-3
      repeated-start-discards-data: 1-4
      repeated-start-readdresses: 1-2
      sequential-read: 1-3
      sequential-read-wraps: 1-2
      start-restarts-command: 7-9
      stop-ends-command: 6
      unaddressed-stays-silent: 1-4
      word-address-acknowledged: 1-2
      write-cycle-time: 1-3
      write-waits-for-stop: 1-2
    failed:
      page-write-wraps: "the contents of 00h: expected 33 44, got 6B C4 [79d45250]"
