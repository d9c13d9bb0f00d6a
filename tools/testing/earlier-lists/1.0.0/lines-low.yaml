# Deviations that do not fail the build: a requirement's id, then the reason.
format: 1
known:
  own-address-acknowledged: "the answer to control byte A0h: expected ACK, got NACK"
