// The floor: one row on xoshiro256++, timed as the other cases are. Prints ns a value, or a point.
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { COUNT = 1 << 15 };

typedef struct { uint64_t s0, s1, s2, s3; } Rng;

Rng saved = {1, 2, 3, 4};
double out[COUNT];
long hits;

static uint64_t rotl(uint64_t x, int k) { return (x << k) | (x >> (64 - k)); }

static inline double next_double(Rng *r) {
  uint64_t word = rotl(r->s0 + r->s3, 23) + r->s0, t = r->s1 << 17;
  r->s2 ^= r->s0, r->s3 ^= r->s1, r->s1 ^= r->s2, r->s0 ^= r->s3;
  r->s2 ^= t, r->s3 = rotl(r->s3, 45);
  return (word >> 11) * 0x1p-53;
}

__attribute__((noinline)) void fill(void) {
  Rng rng = saved;
  for (int i = 0; i < COUNT; i++) out[i] = next_double(&rng);
  saved = rng;
}

__attribute__((noinline)) void pi(void) {
  Rng rng = saved;
  for (int i = 0; i < COUNT; i++) {
    double x = next_double(&rng), y = next_double(&rng);
    hits += x * x + y * y < 1;
  }
  saved = rng;
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e9 + t.tv_nsec;
}

int main(int argc, char **argv) {
  void (*pass)(void) = argc > 1 && strcmp(argv[1], "fillDoubles") == 0 ? fill : pi;
  double best = 1e18;
  for (double end = now() + 15e7, start; (start = now()) < end;) {
    pass();
    double time = now() - start;
    if (time < best) best = time;
  }
  printf("%f\n", best / COUNT);
}
