# One document of several parts.
format: 1
memory: { size: 128 bytes, pageSize: 8 bytes, addressBytes: 1 }
parts:
  Paged: { memory: { size: 256 bytes } }
  Unpaged: { memory: { pageSize: none } }
  NeverBusy: { memory: { writeCycle: none } }
