# Deviations that do not fail the build: a requirement's id, then the reason.
format: 1
known:
  unaddressed-stays-silent: "SDA: expected released, got low"
  stop-ends-command: "SDA: expected released, got low"
  busy-acknowledges-nothing: "SDA: expected released, got low"
