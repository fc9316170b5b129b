/* Runs a battery of TestU01, or one of its tests, on the 32-bit words of standard input. */

#define _GNU_SOURCE
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <bbattery.h>
#include <swrite.h>
#include <unif01.h>

enum { BLOCK_WORDS = 1 << 14, PIPE_BYTES = 1 << 20, MOST_TESTS = 106 };

static const struct battery {
  const char *name;
  int tests;
  /* TestU01 runs test i as many times as repeats[i] says, counting from 1. */
  void (*run)(unif01_Gen *generator, int repeats[]);
  /* SmallCrush is run by the hundred, so its report is kept to the summary. */
  lebool reports_each_test;
} BATTERIES[] = {
  {"SmallCrush", 10, bbattery_RepeatSmallCrush, FALSE},
  {"Crush", 96, bbattery_RepeatCrush, TRUE},
  {"BigCrush", MOST_TESTS, bbattery_RepeatBigCrush, TRUE},
};

static uint32_t block[BLOCK_WORDS];
static size_t position = BLOCK_WORDS;

static void refill(void) {
  if (fread(block, sizeof block, 1, stdin) != 1) {
    fputs("error: the input ended before the tests did\n", stderr);
    exit(1);
  }
  position = 0;
}

static inline uint32_t next_word(void) {
  if (position == BLOCK_WORDS) refill();
  return block[position++];
}

static unsigned long next_bits(void *parameters, void *state) { return next_word(); }

static double next_uniform(void *parameters, void *state) { return next_word() * 0x1p-32; }

static void write_no_state(void *state) {}

static const struct battery *find_battery(const char *name) {
  for (size_t i = 0; i < sizeof BATTERIES / sizeof *BATTERIES; i++) {
    if (strcmp(name, BATTERIES[i].name) == 0) return &BATTERIES[i];
  }
  return NULL;
}

int main(int argc, char *argv[]) {
  const struct battery *battery = argc == 2 || argc == 3 ? find_battery(argv[1]) : NULL;
  int only = argc == 3 ? atoi(argv[2]) : 0;
  if (!battery || (argc == 3 && (only < 1 || only > battery->tests))) {
    fputs("usage: testu01_bridge SmallCrush|Crush|BigCrush [number of a test]\n", stderr);
    return 2;
  }

#ifdef F_SETPIPE_SZ
  /* In a wide pipe, the writer and the reader seldom wait for each other. */
  fcntl(fileno(stdin), F_SETPIPE_SZ, PIPE_BYTES);
#endif

  int repeats[MOST_TESTS + 1] = {0};
  for (int test = 1; test <= battery->tests; test++) repeats[test] = !only || test == only;

  /* unif01_CreateExternGenBits would add a second indirect call to every word. */
  unif01_Gen generator = {
    .name = "stdin", .GetU01 = next_uniform, .GetBits = next_bits, .Write = write_no_state,
  };
  swrite_Basic = battery->reports_each_test;
  swrite_Host = FALSE;
  battery->run(&generator, repeats);
  return 0;
}
