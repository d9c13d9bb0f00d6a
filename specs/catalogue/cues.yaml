# The words by which a datasheet speaks of each rule of requirements.yaml, as patterns that ignore case.
#
#   about   A section that has none of these does not speak of the rule.
#   states  A sentence that has all of these states it, where a datasheet does so in one.
#   settles For a point at which chips differ: by outcome, what a sentence that states it has.
#   row     For a timing role: its row's symbol, without marks, or the words of its name.

idle-bus-released:
  {
    about: idle|not busy|standby|releas|pull|start|open.drain,
    states: ["(data|SDA).* (clock|SCL)|idle|not busy", "remain high|idle|not busy"],
  }
command-needs-start: { about: start, states: [start, "preced|will not respond until|begin with"] }
start-restarts-command: { about: start, states: [high.to.low|falling edge of serial data|SDA from high, start] }
stop-ends-command: { about: stop, states: [low.to.high|rising edge|SDA from low, stop] }
sda-changes-while-scl-low: { about: SDA|SCL|data line|clock, states: [chang, (clock|SCL).*low|low period] }
no-minimum-clock: { about: clock|SCL|frequen }
word-address-acknowledged: { about: address|ack }
data-acknowledged: { about: ack|data }
nack-ends-read:
  {
    about: ack,
    states:
      [
        "not (generating an |send an? )?acknowledge|\\bno.?ack|\\bNACK|not respond with a (zero|logic)",
        master|host|controller,
      ],
  }
software-reset:
  {
    about: reset|recover|start|stop,
    states:
      [
        "(nine|9) (dummy )?(clock )?(cycles|clocks|bits)|clocking SCL until|clock nine",
        "reset|clock up to|dummy|clock nine",
      ],
  }
sda-open-drain: { about: SDA|open.drain, states: [open.drain] }
scl-never-held: { about: SCL|clock }
own-address-acknowledged:
  {
    about: address|control byte|select code|ack,
    states: [device address|slave address|client address|select code|control byte|1010, \back|output a (zero|logic)],
  }
foreign-address-ignored: { about: address|control byte|select code|for device }
chip-select:
  { about: "\\b[AE][0-2]\\b|chip.(select|enable)|address (pin|input|line|bit)|cascad|device address|device select" }
address-dont-care-bits: { about: "don.t.care|xxx|not used|no connect|address" }
block-select: { about: "address|block|organi" }
repeated-start-readdresses: { about: start|address }
unaddressed-stays-silent: { about: address|ack|control byte|select code|standby }
byte-write: { about: writ, states: [stop condition|data (word|byte), byte write|single.byte] }
page-write: { about: page, states: [page, writ, bytes|words] }
page-write-keeps-rest: { about: page }
page-write-wraps:
  { about: page, states: ["\\broll(s|ed|ing)?.?over|\\bwrap", "page|previous(ly received)? data|earlier data"] }
page-write-overrun: { about: page|overwrit|replace|number of (data )?bytes, states: ["overwrit|replac", page|data] }
write-waits-for-stop: { about: stop }
repeated-start-discards-data: { about: start|stop }
sequential-write: { about: writ|address }
write-needs-no-stop: { about: writ|stop }
ready-after-write: { about: writ|poll|delay }
busy-after-write: { about: write cycle|programming|write time|poll|writ }
busy-acknowledges-nothing:
  {
    about: write cycle|internal write|program|poll|busy|twr,
    states:
      [
        "write cycle|programming|write is complete",
        "not (generate |be )?(any )?(acknowledge|respond)|no.?ack|disabled|disconnect",
      ],
  }
acknowledge-polling: { about: poll, states: [polling] }
write-protect-table:
  { about: protect|\b(WP|WC)\b|write control, states: ["protect|inhibit|disabled", "\\b(WP|WC|VCLK|pin)\\b"] }
reads-while-protected: { about: protect|read|\b(WP|WC)\b }
wp-sampled-at-stop: { about: \b(WP|WC)\b|protect, states: [sampled, stop, \b(WP|WC)\b] }
wp-sampled-before-data: { about: \b(WP|WC)\b|protect, states: [sampled|strobed, first data byte, \b(WP|WC)\b] }
protected-data:
  about: protect|\b(WP|WC)\b|ack
  settles:
    ack: ["will (acknowledge|ACK)\\b", \b(WP|WC)\b, no (data|write cycle)|data bytes]
    nack: [not (be )?acknowledge|no.?ack, \b(WP|WC)\b|write.protect|write control, data]
busy-after-protected-write:
  about: protect|\b(WP|WC)\b
  settles: { ready: [no write cycle, \b(WP|WC)\b|protect] }
vclk-low-protects: { about: VCLK, states: [VCLK, prevent|enable write|order to program] }
vclk-low-during-write: { about: VCLK }
vclk-ignored-while-programming: { about: VCLK, states: [VCLK, self.timed] }
vclk-ignored-by-reads: { about: VCLK, states: [VCLK, disregard|ignor] }
fuse-set-by-write: { about: fuse|7Fh, states: [fuse, writ] }
fuse-set-only-by-write: { about: fuse|7Fh }
fuse-stays-set: { about: fuse|7Fh }
fuse-survives-power-cycle: { about: fuse|7Fh }
fuse-needs-completed-write: { about: fuse|7Fh }
random-read: { about: random|selective|read operation, states: [address, "(random|selective).* read"] }
current-address-read:
  {
    about: current|immediate|address (counter|pointer|latch)|read operation,
    states: ["address (counter|pointer|latch)|current address", last|previous|increment],
  }
pointer-after-write:
  {
    about: counter|pointer|latch|current address|increment,
    states:
      [
        "last read or write|(read or write|write or read) operation|after (a|the) (byte )?write|write operation is complete",
        address|counter,
      ],
  }
pointer-after-wrap: { about: counter|pointer|page }
sequential-read: { about: sequential|read operation|increment|organi, states: [sequential, \back] }
sequential-read-wraps:
  about: sequential|roll|wrap|increment|counter
  states:
    [
      "\\broll(s|ed|ing)?.?over|\\bwrap",
      "sequential read|last (memory )?address|address limit|end of (the )?memory|maximum memory",
    ]
unused-address-bits-ignored:
  { about: address|don.t.care, states: [don.t.care|ignored, upper|most significant|word address|address word] }
poll-keeps-pointer: { about: counter|pointer|latch|poll }
address-only-sets-pointer: { about: address }
pointer-after-page-end: { about: counter|pointer|page }
block-in-read: { about: address }
pointer-at-power-up: { about: counter|pointer|power }
supply-range: { about: "V ?(CC|DD)|supply|volt|\\d ?V\\b" }
low-voltage-lockout: { about: V ?(CC|DD)|threshold|supply, states: [disabl|inhibit, below] }
contents-survive-power-cycle: { about: retention|EEPROM|PROM|non.?volatile|endurance }
factory-contents:
  about: deliver|ship|factory|default|FFh
  settles: { erased: [deliver|ship, FFh|logic .1.|set to 1] }
preset-contents: { about: code|serial number|program }
stream-format: { about: transmit.only|stream|serial bit, states: [null bit] }
stream-synchronises: { about: initiali|sy.?chroni, states: [clock cycles, VCLK] }
stream-start: { about: "power.?up|00h|first valid", states: ["power.?up|first valid", 00h] }
stream-wraps: { about: wrap, states: [wrap, first (memory )?location] }
stream-on-rising-edge: { about: VCLK, states: [rising edge, bit] }
transmit-only-holds: { about: transmit.only, states: [remain|continue, transmit.only] }
scl-fall-ends-transmit-only: { about: SCL, states: [high.to.?low, SCL, mode] }
control-byte-locks-bidirectional: { about: control byte, states: [control byte, bi.?directional] }
transition-holds: { about: transition|control byte }
recovery-to-transmit-only: { about: revert|recover, states: [revert, VCLK] }
scl-fall-restarts-count: { about: count, states: [reset, count] }
recovery-counts-pulses: { about: count|pulses }
bidirectional-holds: { about: bi.?directional|power, states: [only way, power] }
power-cycle-restores-mode: { about: power|stabili, states: [transmit.only, remove power] }
dc-characteristics: { about: voltage|current|capacitance|leakage|\bDC\b|impedance }
endurance-and-retention: { about: enduranc|retention|cycl }

clock-frequency: { about: frequen|Hz|clock, row: ^F(SCL|CLK|C)$|clock frequency }
clock-high-time:
  { about: high, row: "^THIGH$|^(?!.*VCLK).*(clock|SCL).* high (time|period)|pulse width high|high period of" }
clock-low-time: { about: low, row: "^TLOW$|^(?!.*VCLK).*(clock|SCL).* low (time|period)|pulse width low|low period of" }
start-hold-time: { about: hold|THD, row: ^THDSTA$|start (condition )?hold }
start-setup-time: { about: set.?up|TSU, row: ^TSUSTA$|start (condition )?set.?up }
data-hold-time: { about: hold|THD, row: ^THD(DAT|DI)A?$|(data|SDA) in(put)? hold }
data-setup-time: { about: set.?up|TSU, row: ^TSU(DAT|DI)A?$|(data|SDA) in(put)? set.?up }
stop-setup-time: { about: set.?up|TSU, row: ^TSUSTO$|stop (condition )?set.?up }
bus-free-time: { about: free|stop|TBUF, row: ^TBUF$|bus (must be )?free }
vclk-spike-filter: { about: spike|filter, row: spike.*VCLK|^TSPV$ }
spike-filter: { about: spike|noise|filter|glitch|TSP, row: ^T(SP|I|NS)$|spike|noise (suppression|pulse)|width ignored }
wp-start-setup-time: { about: \b(WP|WC)\b, row: "W(P|C) set.?up.*start" }
wp-setup-time: { about: \b(WP|WC)\b, row: "^TSUW(P|C)$|W(P|C) set.?up" }
wp-hold-time: { about: \b(WP|WC)\b, row: "^THDW(P|C)$|W(P|C) hold" }
vclk-high-time: { about: VCLK, row: VCLK high }
vclk-low-time: { about: VCLK, row: VCLK low }
vclk-setup-time: { about: VCLK, row: VCLK set.?up }
vclk-hold-time: { about: VCLK, row: VCLK hold }
vclk-output-valid-time: { about: VCLK, row: valid from VCLK }
mode-transition-time: { about: transition, row: mode transition }
power-up-time: { about: power.?up, row: transmit.only power.?up }
ready-time:
  { about: power|stable, row: ^TPU(P|R|W)?$|power.?up .*(ready|access|operation)|before the device can accept }
power-off-time: { about: power, row: ^T(POFF|OFF)$|between power cycles|power.off time }
output-valid-time:
  { about: valid|access|TAA, row: ^T(AA|VDDATA?)$|out(put)? valid|data valid|output access|data output delay }
output-hold-time: { about: hold|delay|TDH, row: ^TDH(DAT)?$|out(put)? (data )?hold }
write-cycle-time: { about: write (cycle|time)|twr|poll, row: ^TW(R|C)?$|write (cycle )?(time|duration) }
