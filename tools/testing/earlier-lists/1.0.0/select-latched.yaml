# Deviations that do not fail the build: a requirement's id, then the reason.
format: 1
known: {}
