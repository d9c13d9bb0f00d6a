/* `read BYTES PERIOD_NS` makes one sequential read of chip.h, checks each byte, and prints its CPU seconds and edges. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "chip.h"

static chip_t chip;

/* An emulator's levels are not known when it is compiled, so the chip must not be fitted to this loop's. */
static bool call(bool scl, bool sda, uint64_t ns) { return chip_pins(&chip, scl, sda, ns); }
static bool (*volatile pins)(bool, bool, uint64_t) = call;

/* One clock, in which the host takes SDA from `before` to `bit`. */
static inline bool clock_bit(bool before, bool bit, uint64_t fifth) {
  pins(false, before, bit == before ? 3 * fifth : fifth);
  if (bit != before) pins(false, bit, 2 * fifth);
  return pins(true, bit, 2 * fifth);
}

int main(int argc, char **argv) {
  enum { CONTROL = 0xA1, EDGES_IN_A_BYTE = 2 * 9 + 2 };
  if (argc != 3) return 2;
  const unsigned long bytes = strtoul(argv[1], NULL, 10), fifth = strtoul(argv[2], NULL, 10) / 5;
  chip_init(&chip, CHIP_EXACT_CLOCK);
  for (unsigned address = 0; address < CHIP_SIZE; address++) chip.mem[address] = (uint8_t)(address * 37 + 11);
  clock_bit(true, true, fifth);
  pins(true, false, 2 * fifth);
  for (int bit = 7; bit >= 0; bit--) clock_bit(CONTROL >> (bit + 1) & 1, CONTROL >> bit & 1, fifth);
  clock_bit(true, false, fifth);

  const clock_t began = clock();
  for (unsigned long count = 0; count < bytes; count++) {
    int byte = clock_bit(false, true, fifth);
    for (int bit = 1; bit < 8; bit++) byte = byte << 1 | clock_bit(true, true, fifth);
    if (byte != chip.mem[count % CHIP_SIZE]) {
      fprintf(stderr, "the chip misread byte %lu\n", count);
      return 1;
    }
    clock_bit(true, false, fifth);
  }
  printf("%f %lu", (double)(clock() - began) / CLOCKS_PER_SEC, bytes * EDGES_IN_A_BYTE);
  return 0;
}
