# The specs whose features are committed, and which a command takes when all of them would take too long.
core: [24LC21-1998, 24LC21-F, 24LC21A-G, 24LC64F-B, 24LCS21A-E, 24LCS21A-H]

# The names by which the family is known whoever makes it, and the bundled part that stands for each.
generic:
  24C01: AT24C01C
  24C02: AT24C02C
  24C04: AT24C04
  24C08: AT24C08A
  24C16: AT24C16A
  24C32: AT24C32D
  24C64: AT24C64D
  24C128: AT24C128C
  24C256: AT24C256C
  24C512: 24LC512
  24CM01: M24M01
  24CM02: AT24CM02
