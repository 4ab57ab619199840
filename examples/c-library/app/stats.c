#include <stdio.h>
#include <stdlib.h>

#include "stats.h"

int main(int argc, char **argv) {
  if (argc < 2) {
    fputs("usage: stats NUMBER...\n", stderr);
    return 2;
  }
  size_t count = argc - 1;
  double values[count];
  for (size_t i = 0; i < count; i++) values[i] = atof(argv[i + 1]);
  printf("mean %g\n", mean(values, count));
  printf("median %g\n", median(values, count));
  return 0;
}
