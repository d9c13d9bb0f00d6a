# The part for which the released versions wrote the lists in these folders. Each list is named after its chip's habits.
format: 1
extends: 24LC64F-B
memory: { size: 256 bytes, pageSize: 8 bytes, addressBytes: 1 }
writeProtect:
  rows:
    - { wp: 0, array: writable }
    - { wp: 1, array: read-only }
