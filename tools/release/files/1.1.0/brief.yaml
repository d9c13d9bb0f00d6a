# A part given by its geometry alone.
format: 1
part: Brief
memory: { size: 512 bytes, pageSize: 4 bytes, addressBytes: 1 }
address: { pattern: 1010 A2 A1 (A8) }
timing: { tWR: { standard: { max: 5 ms } } }
writeProtect:
  rows:
    - { wc: 0, array: writable }
    - { wc: 1, array: read-only }
