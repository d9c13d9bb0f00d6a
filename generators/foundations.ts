/**
 * The requirements that have generated scenarios, each after all that its scenarios lean on. A failure can be blocked
 * only by one further up, so the first finding is always the deepest.
 */
export const FOUNDATIONS_FIRST = `
  idle-bus-released
  stream-format stream-on-rising-edge stream-synchronises stream-start stream-wraps null-bit
  transmit-only-holds scl-fall-ends-transmit-only

  own-address-acknowledged word-address-acknowledged nack-ends-read
  random-read block-select sequential-read data-acknowledged sda-changes-while-scl-low
  foreign-address-ignored unaddressed-stays-silent repeated-start-readdresses current-address-read
  command-needs-start stop-ends-command

  write-cycle-time ready-after-write byte-write sequential-write page-write page-write-keeps-rest page-write-wraps page-write-overrun
  start-restarts-command busy-acknowledges-nothing acknowledge-polling pointer-after-write software-reset
  address-dont-care-bits chip-select no-minimum-clock reads-while-protected vclk-ignored-by-reads

  recovery-to-transmit-only control-byte-locks-bidirectional transition-holds scl-fall-restarts-count
  bidirectional-holds

  contents-survive-power-cycle write-waits-for-stop write-needs-no-stop power-cycle-restores-mode supply-range low-voltage-lockout
  preset-contents

  vclk-low-protects vclk-ignored-while-programming
  write-protect-table protected-data busy-after-protected-write wp-sampled-at-stop wp-sampled-before-data
  fuse-set-by-write fuse-set-only-by-write fuse-stays-set

  output-valid-time output-hold-time vclk-output-valid-time mode-transition-time
  data-hold-time data-setup-time clock-high-time clock-low-time clock-frequency
  start-hold-time start-setup-time stop-setup-time bus-free-time
  vclk-high-time vclk-low-time vclk-setup-time vclk-hold-time wp-setup-time wp-start-setup-time
  wp-hold-time power-up-time
  ready-time power-off-time spike-filter vclk-spike-filter

  pointer-after-wrap sequential-read-wraps unused-address-bits-ignored poll-keeps-pointer address-only-sets-pointer
  busy-after-write repeated-start-discards-data recovery-counts-pulses vclk-low-during-write
  fuse-survives-power-cycle fuse-needs-completed-write

  recovery-first-bit pulses-while-scl-low start-before-first-fall
  busy-after-address busy-judged-at stop-inside-byte
  block-in-read pointer-after-page-end pointer-at-power-up pointer-after-streaming pointer-after-protected-write
  factory-contents power-loss-during-write
`
  .trim()
  .split(/\s+/);
