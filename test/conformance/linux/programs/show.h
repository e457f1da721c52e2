// Prints a list of calls with the result of the last, or with the name of its error.
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <string.h>

static void show(const char *calls, long result) {
  if (result == -1) printf("%s: %s\n", calls, strerrorname_np(errno));
  else printf("%s = %ld\n", calls, result);
}

#define SHOW(...) show(#__VA_ARGS__, (long)(__VA_ARGS__))
