# What two-wire EEPROMs have in common, apart from any datasheet. A spec cites these by id, with a level and sections.
#
#   text      The rule. It holds no figure, so that it is true of every part.
#   needs     Facts (facts.ts) without which it cannot apply. One named after a timing role also needs that row.
#   outcomes  Where chips differ, the rule when a datasheet states that outcome. `text` is for a silent one.
#   level     What is asked of a part that has no datasheet. Without one, nothing is.

The bus:
  idle-bus-released:
    text: The device leaves SDA released while the bus is idle.
    level: must
  command-needs-start:
    text: The device answers no command that lacks a START.
    level: must
  start-restarts-command:
    text: SDA falling while SCL is high is a START wherever it comes, and begins a new command.
    level: must
  stop-ends-command:
    text: SDA rising while SCL is high is a STOP, and ends the command.
    level: must
  sda-changes-while-scl-low:
    text: The device changes SDA only while SCL is low, so its bit is there before SCL rises and stays until SCL falls.
    level: must
  no-minimum-clock:
    text: >-
      The clock has no lowest frequency: the host may pause anywhere in a command.
    level: must
  word-address-acknowledged:
    text: The device acknowledges the word address.
    needs: [word-address]
    level: must
  data-acknowledged:
    text: The device acknowledges each data byte of a write.
    level: must
  nack-ends-read:
    text: When the host does not acknowledge a byte, the device stops sending and releases SDA.
    level: must
  software-reset:
    text: >-
      Wherever a command was cut off, the device releases SDA within nine clocks, and a START then begins a new command.
    needs: [word-address]
  sda-open-drain:
    text: >-
      SDA is an open-drain output: the device pulls it low or releases it, and never drives it high.
    level: must
    untestable: analogue
  scl-never-held:
    text: >-
      SCL is only an input: the device never holds it low.
    level: must
    untestable: analogue

Addressing:
  own-address-acknowledged:
    text: The device acknowledges a control byte with its own address, for a read or a write.
    level: must
  foreign-address-ignored:
    text: The device acknowledges no other address.
    needs: [word-address]
    level: must
  chip-select:
    text: The device answers only the address whose chip-select bits equal the levels of its address pins.
    needs: [select-pins]
    level: must
  address-dont-care-bits:
    text: The device ignores the don't-care bits of its address. Every value of them reaches the same array.
    needs: [dont-care-bits]
    level: must
  block-select:
    text: >-
      The address bits of the control byte are the top bits of the array's address. Each value of them is acknowledged,
      and reaches a block of its own.
    needs: [blocks]
    level: must
  repeated-start-readdresses:
    text: The address after a repeated START is judged afresh, whoever was addressed before.
    needs: [word-address]
    level: must
  unaddressed-stays-silent:
    text: A device that was not addressed stays silent until the next START, whatever bytes follow.
    needs: [word-address]
    level: must

Writing:
  byte-write:
    text: A word address, one data byte and a STOP store that byte at that address, and change no other.
    level: must
  page-write:
    text: One command stores up to a page of bytes at consecutive addresses.
    needs: [buffer, pages]
    level: must
  page-write-keeps-rest:
    text: The bytes of the page that were not sent keep their values.
    needs: [buffer, long-pages]
    level: must
  page-write-wraps:
    text: A write that runs past the end of its page goes on at the start of the same page.
    needs: [buffer, pages]
    level: must
  page-write-overrun:
    text: When more than a page is sent, later bytes replace earlier ones, and the last page's worth is stored.
    needs: [buffer]
    level: must
  write-waits-for-stop:
    text: Nothing is stored before the STOP.
    needs: [buffer]
    level: must
  repeated-start-discards-data:
    text: A repeated START in place of the STOP discards the data sent.
    needs: [buffer]
    level: should
  sequential-write:
    text: One command stores any number of bytes at consecutive addresses, and goes on from the last address to 00h.
    needs: [no-buffer]
    level: must
  write-needs-no-stop:
    text: >-
      Each data byte is stored as it arrives, with or without a STOP. One that a START or a STOP cuts short is not.
    needs: [no-buffer]
    level: must
  ready-after-write:
    text: >-
      A write takes no time: the device acknowledges the very next command, with the data in place.
    needs: [no-write-cycle]
    level: must
  busy-after-write:
    text: The device is busy for some time after the STOP of a write.
    needs: [write-cycle]
    level: should
    evidence: An instant write is within the letter, but hides firmware that forgets to poll.
  busy-acknowledges-nothing:
    text: During the write cycle the device acknowledges nothing.
    needs: [write-cycle]
    level: must
  acknowledge-polling:
    text: >-
      The host may poll from the STOP onwards. Once the device acknowledges, the data is in place and the device stays
      ready.
    needs: [write-cycle]
    level: must
  busy-after-address:
    text: A word address followed by a STOP, with no data, may start a write cycle or not.
    needs: [write-cycle, word-address]
    outcomes:
      ready: A word address followed by a STOP, with no data, starts no write cycle.
      busy: A word address followed by a STOP starts a write cycle, even with no data.
    level: open
    evidence: Microchip's own parts differ.
  busy-judged-at:
    text: >-
      When the write cycle ends during a poll, the device may answer as it was at the START or as it is at the
      acknowledge clock.
    needs: [write-cycle]
    outcomes:
      start: A poll whose START falls within the write cycle is refused.
      acknowledge: A poll is acknowledged if the write cycle has ended by its acknowledge clock.
    level: open
  stop-inside-byte:
    text: >-
      A STOP in the middle of a data byte may store the earlier bytes or drop them. The next command works either way.
    needs: [buffer]
    outcomes:
      dropped: A STOP in the middle of a data byte drops the whole write.
      written: A STOP in the middle of a data byte keeps the whole bytes before it.
    level: open
    evidence: Vendors differ.

Write protection:
  write-protect-table:
    text: Each setting of the write-protect inputs leaves the array writable or read-only, as the truth table gives.
    needs: [protect-table]
    level: must
  reads-while-protected:
    text: A protected array can still be read.
    needs: [protection, pin-protection]
    level: must
  wp-sampled-at-stop:
    text: WP counts as it is at the STOP of a write. A change before or after makes no difference.
    needs: [buffer, wp]
  wp-sampled-before-data:
    text: WP counts as it is just before the first data byte of a write. A change before or after makes no difference.
    needs: [buffer, pages, word-address, wp]
  protected-data:
    text: The data bytes of a protected write may be acknowledged or not. The array is unchanged either way.
    needs: [protection]
    outcomes:
      ack: The device acknowledges the data bytes of a protected write, and stores none.
      nack: The device acknowledges no data byte of a protected write, and stores none.
    level: open
    evidence: Vendors differ.
  busy-after-protected-write:
    text: A protected write may leave the device busy or ready.
    needs: [write-cycle, protection]
    outcomes:
      ready: >-
        A protected write starts no write cycle: the device takes the next command at once.
      busy: A protected write takes a write cycle like any other.
    level: open
    evidence: Microchip's own parts differ.
  vclk-low-protects:
    text: With VCLK low, no address can be written.
    needs: [vclk-column]
    level: must
  vclk-low-during-write:
    text: VCLK low during only part of a write command may prevent the write or not.
    needs: [vclk-protects]
    outcomes:
      prevented: VCLK low during any part of a write command prevents the write.
      written: VCLK low during only part of a write command does not prevent the write.
    level: open
  vclk-ignored-while-programming:
    text: VCLK falling during the write cycle does not halt it.
    needs: [vclk-protects]
    level: must
  vclk-ignored-by-reads:
    text: In Bidirectional mode VCLK has no effect on reads.
    needs: [vclk-protects]
    level: must
  fuse-set-by-write:
    text: >-
      Any write to the fuse's address sets the fuse: any value, alone or within a page. That write itself succeeds with
      WP low.
    needs: [fuse]
    level: must
  fuse-set-only-by-write:
    text: A new part's fuse is clear, and nothing but a write to its address sets it.
    needs: [fuse]
    level: must
  fuse-stays-set:
    text: Once set, the fuse stays set through later writes and changes of the pins.
    needs: [fuse]
    level: must
  fuse-survives-power-cycle:
    text: The fuse stays set when power is removed.
    needs: [fuse]
    level: should
  fuse-needs-completed-write:
    text: A write that is blocked or abandoned does not set the fuse.
    needs: [fuse]
    level: should

Reading:
  random-read:
    text: A word address, a repeated START and a read give the byte at that address.
    level: must
  current-address-read:
    text: A read with no word address gives the byte after the last one read.
    needs: [word-address]
    level: must
  pointer-after-write:
    text: After a write, a read with no word address gives the byte after the last one written.
    needs: [word-address, pages]
    level: should
  pointer-after-wrap:
    text: After a write that wraps within its page, a read with no word address gives the byte after the last one written.
    needs: [word-address, buffer, pages, write-pointer]
  sequential-read:
    text: Each acknowledge from the host brings the next byte, through the whole array.
    level: must
  sequential-read-wraps:
    text: A sequential read goes on from the last address to 00h.
    level: should
  unused-address-bits-ignored:
    text: Bits of the word address above the size of the array are ignored.
    needs: [unused-bits]
    level: should
  poll-keeps-pointer:
    text: An acknowledge poll leaves the address pointer alone.
    needs: [word-address]
    level: should
  address-only-sets-pointer:
    text: A word address followed by a STOP sets the address pointer.
    needs: [word-address]
    level: should
  pointer-after-page-end:
    text: After a write that ends on a page's last byte, the pointer may be at the start of that page or of the next.
    needs: [buffer, word-address]
    outcomes:
      page-start: After a write that ends on a page's last byte, the pointer is at the start of that page.
      next-page: After a write that ends on a page's last byte, the pointer is at the start of the next page.
    level: open
  block-in-read:
    text: A read whose control byte names another block than the pointer's may come from either block.
    needs: [blocks]
    outcomes:
      ignored: A read comes from the address pointer, whatever block its control byte names.
      followed: A read comes from the block that its control byte names, at the pointer's place in a block.
    level: open
  pointer-at-power-up:
    text: The address pointer at power-up is not given.
    needs: [word-address]
    outcomes:
      first-address: At power-up the address pointer is at 00h.
      other: null
    level: open
    evidence: Captures of real 24LC02B and 24LC64 chips show values other than zero.
  pointer-after-streaming:
    text: Where Transmit-Only mode leaves the address pointer is not given.
    needs: [stream]
    outcomes:
      first-address: Transmit-Only mode leaves the address pointer at 00h.
      follows-stream: Transmit-Only mode leaves the address pointer after the last byte streamed.
      other: null
    level: open
  pointer-after-protected-write:
    text: Where a protected write leaves the address pointer is not given.
    needs: [word-address, protection]
    outcomes:
      advanced: A protected write moves the address pointer as any write does.
      word-address: A protected write leaves the address pointer at its word address.
      other: null
    level: open

Power:
  supply-range:
    text: The device reads and writes over its whole supply range.
    level: must
  low-voltage-lockout:
    text: Nothing is written while the supply is below the lock-out threshold.
    needs: [lockout]
    level: must
  contents-survive-power-cycle:
    text: The array keeps its contents without power.
    level: must
  factory-contents:
    text: What a new part holds is not given.
    outcomes:
      erased: A new part holds FFh at every address.
      zeroed: A new part holds 00h at every address.
      other: null
    level: open
  preset-contents:
    text: A new part holds the codes that its maker puts in the read-only area.
    needs: [preset]
    level: must
  power-loss-during-write:
    text: What a write leaves behind when power fails during its cycle is not given.
    needs: [write-cycle]
    outcomes:
      lost: A write is lost when power fails during its cycle.
      written: A write is stored even when power fails during its cycle.
      other: null
    level: open

Transmit-Only mode:
  stream-format:
    text: >-
      In Transmit-Only mode the device sends its bytes in address order, each with the most significant bit first and
      followed by a null bit.
    needs: [stream]
    level: must
  stream-synchronises:
    text: >-
      After power-up SDA stays released through the synchronising VCLK pulses. The next rising edge brings the first
      data bit.
    needs: [stream]
    level: must
  stream-start:
    text: After power-up the stream may begin with any byte.
    needs: [stream]
    outcomes:
      first-address: After power-up the stream begins with the byte at 00h.
      other: null
    level: open
  stream-wraps:
    text: After the last address the stream goes on from 00h.
    needs: [stream]
    level: must
  stream-on-rising-edge:
    text: Each bit of the stream comes with a rising edge of VCLK and stays until the next.
    needs: [stream]
    level: must
  null-bit:
    text: The level of the null bit is not given.
    needs: [stream]
    outcomes:
      high: The null bit is high.
      low: The null bit is low.
    level: open
    evidence: Microchip's note AN610 and a sibling datasheet have it high, and a monitor's manual low.

Changing mode:
  transmit-only-holds:
    text: The device stays in Transmit-Only mode for as long as SCL stays high.
    needs: [stream]
    level: must
  scl-fall-ends-transmit-only:
    text: >-
      A fall of SCL ends Transmit-Only mode: the device releases SDA and listens to the bus.
    needs: [stream]
    level: must
  control-byte-locks-bidirectional:
    text: In Transition mode the device's own control byte, for a read or a write, puts it in Bidirectional mode.
    needs: [stream, locking]
    level: must
  transition-holds:
    text: Only its own control byte or the full count of VCLK pulses ends Transition mode. A foreign address does not.
    needs: [stream, transition]
    level: must
  recovery-to-transmit-only:
    text: >-
      In Transition mode the full count of VCLK pulses with SCL idle brings back Transmit-Only mode, and the stream
      starts again from 00h.
    needs: [stream, recovery]
    level: must
  scl-fall-restarts-count:
    text: Each fall of SCL in Transition mode clears the count of VCLK pulses.
    needs: [stream, restarted-count]
    level: must
  recovery-counts-pulses:
    text: Transition mode ends by counting pulses, never by time alone.
    needs: [stream, recovery]
    level: should
  bidirectional-holds:
    text: Once in Bidirectional mode the device stays there for as long as it has power, whatever VCLK does.
    needs: [stream]
    level: must
  power-cycle-restores-mode:
    text: When power returns, the device starts as a new part does, and streams what its array now holds.
  recovery-first-bit:
    text: >-
      After recovery the first bit may come on the edge that completes the count, on the next, or after synchronising
      again.
    needs: [stream, recovery]
    outcomes:
      next-edge: After recovery the first bit comes on the edge after the one that completes the count.
      same-edge: After recovery the first bit comes on the edge that completes the count.
      resynchronised: After recovery the device synchronises again before its first bit.
    level: open
    evidence: A sibling datasheet says the next edge.
  start-before-first-fall:
    text: A START made in Transmit-Only mode, before SCL has first fallen, may count or not.
    needs: [stream]
    outcomes:
      counts: A START counts even before SCL has first fallen.
      ignored: A START does not count before SCL has first fallen.
    level: open
    evidence: Linux pulses SCL before its first START.
  pulses-while-scl-low:
    text: VCLK pulses that come while SCL is held low may count towards recovery or not.
    needs: [stream, recovery]
    outcomes:
      ignored: VCLK pulses do not count towards recovery while SCL is held low.
      counted: VCLK pulses count towards recovery even while SCL is held low.
    level: open

Timing:
  clock-frequency:
    text: The device works with SCL at its highest frequency.
    level: must
  clock-high-time:
    text: The device works with the shortest high time of SCL.
    level: must
  clock-low-time:
    text: The device works with the shortest low time of SCL.
    level: must
  start-hold-time:
    text: The device sees a START that is held for the shortest time.
    level: must
  start-setup-time:
    text: The device sees a repeated START that has the shortest setup time.
    level: must
  data-hold-time:
    text: The device takes data that is held for the shortest time after SCL falls.
    level: must
  data-setup-time:
    text: The device takes data that is set up for the shortest time before SCL rises.
    level: must
  stop-setup-time:
    text: The device sees a STOP that has the shortest setup time.
    level: must
  bus-free-time:
    text: The device takes a new command after the shortest bus free time.
    level: must
  spike-filter:
    text: The device ignores a spike on SDA or SCL that is shorter than the limit.
    level: must
  wp-setup-time:
    text: WP takes effect when it is set the shortest setup time before the STOP.
    needs: [buffer, wp]
    level: must
  wp-start-setup-time:
    text: A write succeeds when protection ends the shortest setup time before its START.
    needs: [wp]
    level: must
  wp-hold-time:
    text: WP takes effect when it is held for the shortest hold time after the STOP.
    needs: [buffer, wp]
    level: must
  vclk-high-time:
    text: The device streams with the shortest high time of VCLK.
    needs: [stream]
    level: must
  vclk-low-time:
    text: The device streams with the shortest low time of VCLK.
    needs: [stream]
    level: must
  vclk-setup-time:
    text: A write succeeds when VCLK rises the shortest setup time, or the time of its spike filter, before the START.
    needs: [vclk-protects]
    level: must
  vclk-hold-time:
    text: A write succeeds when VCLK falls the shortest hold time after its STOP.
    needs: [vclk-protects]
    level: must
  vclk-spike-filter:
    text: The device ignores a spike on VCLK that is shorter than the limit.
    level: must
  power-up-time:
    text: The device takes VCLK pulses as soon as the power-up time has passed.
    needs: [stream]
    level: must
  ready-time:
    text: The device takes a command as soon as the time that it needs after power-up has passed.
    level: must
  power-off-time:
    text: The device starts afresh when its supply has been off for the shortest time.
    level: must
  output-valid-time:
    text: The device's bit is on SDA within the limit after SCL falls.
    level: must
  output-hold-time:
    text: The device keeps its last bit on SDA for at least the limit after SCL falls.
    level: must
  write-cycle-time:
    text: The write cycle ends within the limit after the STOP, for a byte or a page.
    level: must
  vclk-output-valid-time:
    text: A bit of the stream is on SDA within the limit after VCLK rises.
    needs: [stream]
    level: must
  mode-transition-time:
    text: The device releases SDA within the limit after the fall of SCL that ends Transmit-Only mode.
    needs: [stream]
    level: must
  host-outside-limits:
    text: Nothing is promised to a host that breaks a limit.
    untestable: informative

Beyond logic levels:
  dc-characteristics:
    text: Input thresholds, output levels, leakage, capacitance and supply currents keep to their limits.
    untestable: analogue
  endurance-and-retention:
    text: The array lasts for its rated number of write cycles, and keeps its data for the rated time.
    untestable: analogue
