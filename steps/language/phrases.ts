/**
 * Every step: its name, its phrase, and the claims that it always needs. Each `{parameter}` is a field of the step, and
 * `(s)` is an optional ending. A released phrase stays for good.
 */
export const PHRASES = {
  // Starting points
  newPart: ["a new part"],
  newPartHolding: ["a new part holding pattern {pattern}"],
  ready: ["the device is ready"],
  readyHolding: ["the device is ready, holding pattern {pattern}"],
  readyFromFactory: ["the device is ready, with its factory contents"],
  readyAgain: ["the device is ready again"],
  bidirectional: ["the device is in Bidirectional mode"],
  bidirectionalHolding: ["the device is in Bidirectional mode, holding pattern {pattern}"],
  bidirectionalFromFactory: ["the device is in Bidirectional mode, with its factory contents"],
  bidirectionalAgain: ["the host brings the device back to Bidirectional mode"],

  // The board, and time
  pinIs: ["{pin} is {level}"],
  pinGoesAfterStop: ["{pin} goes {level} {duration} after the STOP", "timing"],
  pinGoesBefore: ["{pin} goes {level} {duration} before the next {condition}", "pins", "timing"],
  supply: ["the supply is {voltage}", "vcc"],
  powerCycle: ["the device is power cycled", "vcc"],
  powerCycleBefore: ["the device is power cycled {duration} before the next step", "vcc"],
  wait: ["{duration} pass(es)"],
  cycleEnded: ["the write cycle has ended"],
  outwaitWrite: ["the host waits longer than any write could take"],

  // Whole commands
  write: ["the host writes {bytes} at {address}", "write"],
  rewrite: ["the host rewrites {address} with the byte that it holds", "write"],
  writePattern: ["the host writes pattern {pattern} to {addresses}, a {unit} at a time", "write"],
  tryPattern: ["the host tries to write pattern {pattern} to {addresses}, a {unit} at a time", "write"],
  address: ["the host addresses {address}"],
  tryWrite: ["the host tries to write {bytes} at {address}", "write"],
  writeHeedless: ["the host sends a write of {bytes} at {address}, heedless of the answers", "write"],
  read: ["the host reads {count} byte(s) at {addresses}"],
  readCurrent: ["the host reads {count} byte(s) at the current address"],
  readHeedless: ["the host sends a read of {count} byte(s) at {address}, heedless of the answers"],
  poll: ["the host polls for {direction}"],
  pollEach: ["the host polls bus address(es) {busAddresses} for {direction}"],
  pollUntilReady: ["the host polls for {direction} until the device acknowledges"],
  callUntilReady: ["the host repeats the control byte for writing until the device acknowledges"],
  useBusAddress: ["the host uses bus address {busAddress}"],

  // Bytes and bits
  call: ["the host sends a START and control byte {byte}"],
  send: ["the host sends {bytes}"],
  sendWordAddress: ["the host sends word address {address}"],
  take: ["the host takes {count} byte(s) and acknowledges"],
  takeLast: ["the host takes {count} byte(s) and ends with a NACK"],
  stop: ["the host sends a STOP"],
  start: ["the host sends a START", "pins"],
  sendBits: ["the host sends bit(s) {bits}", "pins"],
  endControlByte: ["the host ends control byte {byte} with its last bit and the acknowledge clock", "pins"],
  clock: ["the host gives {count} clock(s) with SDA released", "pins"],
  freeSdaWithSclHigh: ["the host clocks until the device sends a 1, and stops with SCL high", "pins"],
  freeSdaWithSclLow: ["the host clocks until the device sends a 1, and stops with SCL low", "pins"],
  lowerScl: ["the host pulls SCL low", "pins"],
  releaseScl: ["the host releases SCL", "pins"],
  pulseScl: ["the host pulses SCL", "pins"],
  pulseSda: ["the host pulses SDA without a clock", "pins"],
  sampleThroughout: ["the host samples SDA throughout each high time of SCL", "pins"],

  // The device's answers
  acknowledges: ["the device acknowledges"],
  refuses: ["the device does not acknowledge"],
  acknowledgesControl: ["the device acknowledges the control byte"],
  refusesControl: ["the device does not acknowledge the control byte"],
  staysReady: ["the device stays ready once it has acknowledged"],
  idleReleased: ["SDA is released on the idle bus", "pins"],
  silent: ["the device stays silent"],
  stillWhileSclHigh: ["the device never moves SDA while SCL is high", "pins"],

  // The array
  sendsContents: ["the device sends the contents of {addresses}"],
  sends: ["the device sends {bytes}"],
  sendsAfterStream: ["the device sends the byte after the last one streamed"],
  holds: ["address {address} holds {bytes}"],
  holdPattern: ["addresses {addresses} hold pattern {pattern}"],
  cellsTake: ["every cell of {addresses} can be written with pattern {pattern}", "write"],
  unchanged: ["address {address} is unchanged"],
  allUnchanged: ["addresses {addresses} are unchanged"],
  nothingElseChanged: ["nothing else has changed in {addresses}"],
  arrayUnchanged: ["the array is unchanged"],
  restUnchanged: ["every other address is unchanged"],

  // VCLK and the stream
  pulseVclk: ["the host gives {count} VCLK pulse(s)", "pins", "vclk"],
  stream: ["the host gives enough VCLK pulses to synchronise and stream {count} byte(s)", "pins", "vclk"],
  runVclk: ["VCLK changes in every phase of SCL", "pins", "vclk"],
  streamToZero: ["the host pulses VCLK until the device sends a 0", "pins", "vclk"],
  streamToZeroWithVclkHigh: [
    "the host pulses VCLK until the device sends a 0, and stops with VCLK high",
    "pins",
    "vclk",
  ],
  streamIsFramed: ["the stream carries consecutive bytes, each followed by a null bit"],
  streamStarts: ["the stream starts at pulse {counts} from {address}"],
  streamStartsAnywhere: ["the stream starts at pulse {counts} from any address"],
  streamRuns: ["the stream starts at pulse {counts} from {address} and goes on in order"],
  streamRunsFromAnywhere: ["the stream starts at pulse {counts} from any address and goes on in order"],
  streamWraps: [
    "the stream starts at pulse {counts} from any address and goes on in order, from the last address round to the first",
  ],
  sdaAfterPulse: ["SDA is {level} after pulse {count}", "pins"],
  stillWhenVclkFalls: ["the device never moves SDA when VCLK falls", "pins"],

  // The AC table
  keep: ["the host keeps {symbol} at {duration}", "pins", "timing"],
  clockAt: ["the host clocks SCL at {frequency}", "pins", "timing"],
  spikes: ["every clock has a spike of {duration} on {pin}", "pins", "timing"],
  atMost: ["{symbol} is at most {duration} when {step}"],
  atLeast: ["{symbol} is at least {duration} when {step}"],

  // Where more than one behaviour is right
  provided: ["if {check}, then {step}"],
  outcomeIf: ["the outcome is {outcome} if {check}"],
  outcomeOtherwise: ["the outcome is {outcome} otherwise"],
  datasheetAllows: ["the datasheet allows {outcomes}"],
  refereeAllows: ["the referee allows every answer"],
  noBreach: ["the referee finds no breach of {outcome}"],
} as const;
