# Deviations that do not fail the build: a requirement's id, then the reason.
format: 2
known:
  own-address-acknowledged: "the answer to control byte A0h: expected ACK, got NACK"
# What held when --write-known last ran. The build fails if any of it is lost.
baseline:
  small:
    chipcert: 1.1.0
    claims: [a0, a1, a2, load, pins, reset, wp, write]
    passed:
      byte-write: 7
      factory-contents: 1
      foreign-address-ignored: 1-2
      idle-bus-released: 1-5
      repeated-start-readdresses: 2
      sda-changes-while-scl-low: 3
      start-restarts-command: 1-2
      stop-ends-command: 1
      unaddressed-stays-silent: 1-2, 4
    failed:
      own-address-acknowledged: "the answer to control byte A0h: expected ACK, got NACK [5f6891f2]"
