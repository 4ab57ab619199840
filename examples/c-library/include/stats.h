#ifndef STATS_H
#define STATS_H

#include <stddef.h>

/* Both need at least one value. */
double mean(const double *values, size_t count);
/* Sorts the values in place. */
double median(double *values, size_t count);

#endif
