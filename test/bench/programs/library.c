/* Time spent all over the C library, with no small hot loop: formatting, malloc, qsort and parsing. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINES = 2000 };

static char *lines[LINES];

static int compare(const void *a, const void *b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : 1;
  unsigned long state = 1;
  for (int round = 0; round < rounds; round++) {
    for (int i = 0; i < LINES; i++) {
      char line[80];
      state = state * 6364136223846793005u + 1442695040888963407u;
      snprintf(line, sizeof line, "%lu-%x-%s", state >> 20, i, i & 1 ? "odd" : "even");
      lines[i] = strdup(line);
    }
    qsort(lines, LINES, sizeof *lines, compare);
    for (int i = 0; i < LINES; i++) {
      state += strtoul(lines[i], NULL, 10) + strlen(lines[i]);
      free(lines[i]);
    }
  }
  printf("%lx\n", state);
}
