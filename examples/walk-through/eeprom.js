// A 24C02 at byte level, with three mistakes that real emulators make. docs/walk-through.md mends them.

export default class Eeprom {
  level = "bytes";
  claims = ["load", "write"];

  memory = new Uint8Array(256).fill(0xff);
  pointer = 0;
  /** What the next byte is: nothing, address, data or read. */
  phase = "nothing";
  /** The data of this write, by address. */
  buffer = new Map();
  busyNs = 0;

  load(contents) {
    this.memory.set(contents);
  }

  start(control) {
    this.buffer.clear();
    const selected = control >> 4 === 0b1010;
    this.phase = !selected || this.busyNs > 0 ? "nothing" : control & 1 ? "read" : "address";
    return this.phase !== "nothing";
  }

  write(byte) {
    if (this.phase === "data") {
      this.buffer.set(this.pointer, byte);
      this.pointer = (this.pointer + 1) & 0xff;
    } else if (this.phase === "address") {
      this.pointer = byte;
      this.phase = "data";
    }
    return this.phase === "data";
  }

  read(ack) {
    if (this.phase !== "read") return 0xff;
    const byte = this.memory[this.pointer];
    this.pointer = (this.pointer + 1) % 256;
    if (!ack) this.phase = "nothing";
    return byte;
  }

  stop() {
    for (const [address, byte] of this.buffer) this.memory[address] = byte;
    this.buffer.clear();
    this.phase = "nothing";
  }

  wait(ns) {
    this.busyNs = Math.max(0, this.busyNs - ns);
  }
}
