#include <stdio.h>

#include "stats.h"

/* A failure is printed as a compiler would print it, so it becomes an annotation. */
#define CHECK(claim)                                                   \
  if (!(claim)) {                                                      \
    printf("%s:%d: error: %s is false\n", __FILE__, __LINE__, #claim); \
    failures++;                                                        \
  }

int main(void) {
  int failures = 0;
  double odd[] = {9, 1, 2}, even[] = {4, 1, 3, 2};
  CHECK(mean(odd, 3) == 4);
  CHECK(median(odd, 3) == 2);
  CHECK(median(even, 4) == 2.5);
  printf("%d of 3 checks passed\n", 3 - failures);
  return failures > 0;
}
