/*
 * Drives Debian's libJudy for the Judy suites. Inputs are files that the suites write, so both
 * sides get the same keys in the same order.
 *
 *   libjudy JudyL|Judy1 KEYS LOOKUPS ROUNDS      64-bit words; prints JSON
 *   libjudy JudySL|JudyHS KEYS LOOKUPS ROUNDS    lines; prints JSON
 *   libjudy answers OPERATIONS                   writes each operation's answer to stdout
 */
#include <Judy.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct {
  char *bytes;
  size_t length;
} Text;

/* Nanoseconds an operation, and a sum of the answers for the suite to check. */
typedef struct {
  double set, first_set, get;
  Word_t bytes, checksum;
} Figures;

static Text read_file(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END)) perror(path), exit(1);
  Text text = {NULL, ftell(file)};
  text.bytes = malloc(text.length);
  rewind(file);
  if (fread(text.bytes, 1, text.length, file) != text.length) perror(path), exit(1);
  fclose(file);
  return text;
}

/* Ends each line with NUL in place of its line feed. */
static Text *split_lines(Text text, size_t *count) {
  *count = 0;
  for (size_t at = 0; at < text.length; at++) *count += text.bytes[at] == '\n';
  Text *lines = malloc(*count * sizeof(Text));
  for (size_t line = 0; line < *count; line++) {
    lines[line] = (Text){text.bytes, strchr(text.bytes, '\n') - text.bytes};
    text.bytes += lines[line].length;
    *text.bytes++ = 0;
  }
  return lines;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

/* Runs `step` for each `i` below `count`, and keeps the best time of all rounds. */
#define TIME(best, count, step)                   \
  do {                                            \
    double start = now();                         \
    for (size_t i = 0; i < (count); i++) step;    \
    double each = (now() - start) / (count);      \
    if ((best) == 0 || each < (best)) best = each; \
  } while (0)

static Figures time_integers(int is_map, Text key_file, Text lookup_file, int rounds) {
  Word_t *keys = (Word_t *)key_file.bytes, *lookups = (Word_t *)lookup_file.bytes;
  size_t key_count = key_file.length / sizeof(Word_t);
  size_t lookup_count = lookup_file.length / sizeof(Word_t);
  Figures figures = {0};
  while (rounds--) {
    malloc_trim(0);
    Pvoid_t judy = NULL;
    Word_t sum = 0;
    if (is_map) {
      TIME(figures.set, key_count, *(Word_t *)JudyLIns(&judy, keys[i], PJE0) = i);
      TIME(figures.get, lookup_count, sum += *(Word_t *)JudyLGet(judy, lookups[i], PJE0));
      figures.bytes = JudyLMemUsed(judy);
      JudyLFreeArray(&judy, PJE0);
    } else {
      TIME(figures.set, key_count, Judy1Set(&judy, keys[i], PJE0));
      TIME(figures.get, lookup_count, sum += Judy1Test(judy, lookups[i], PJE0));
      figures.bytes = Judy1MemUsed(judy);
      Judy1FreeArray(&judy, PJE0);
    }
    if (figures.first_set == 0) figures.first_set = figures.set;
    figures.checksum = sum;
  }
  return figures;
}

/* The string arrays have no call like JudyLMemUsed, but freeing one gives the same figure. */
static Figures time_strings(int is_sorted, Text key_file, Text lookup_file, int rounds) {
  size_t key_count, lookup_count;
  Text *keys = split_lines(key_file, &key_count);
  Text *lookups = split_lines(lookup_file, &lookup_count);
  Figures figures = {0};
  while (rounds--) {
    malloc_trim(0);
    Pvoid_t judy = NULL;
    Word_t sum = 0;
    if (is_sorted) {
      TIME(figures.set, key_count,
           *(Word_t *)JudySLIns(&judy, (uint8_t *)keys[i].bytes, PJE0) = i);
      TIME(figures.get, lookup_count,
           sum += *(Word_t *)JudySLGet(judy, (uint8_t *)lookups[i].bytes, PJE0));
      figures.bytes = JudySLFreeArray(&judy, PJE0);
    } else {
      TIME(figures.set, key_count,
           *(Word_t *)JudyHSIns(&judy, keys[i].bytes, keys[i].length, PJE0) = i);
      TIME(figures.get, lookup_count,
           sum += *(Word_t *)JudyHSGet(judy, lookups[i].bytes, lookups[i].length));
      figures.bytes = JudyHSFreeArray(&judy, PJE0);
    }
    if (figures.first_set == 0) figures.first_set = figures.set;
    figures.checksum = sum;
  }
  return figures;
}

/* In the order of OPERATIONS in src/judy-answers/suite.ts. */
enum { SET, DELETE, GET, FIRST, NEXT, LAST, PREV, COUNT, NTH,
       FIRST_EMPTY, NEXT_EMPTY, LAST_EMPTY, PREV_EMPTY };

typedef struct {
  Word_t code, key, operand;
} Operation;

/* All zeros if nothing was found. */
typedef struct {
  Word_t found, key, value;
} Answer;

static Answer key_if(int found, Word_t key) { return found ? (Answer){1, key, 0} : (Answer){0}; }

static Answer entry_if(PPvoid_t value, Word_t key) {
  return value ? (Answer){1, key, *(Word_t *)value} : (Answer){0};
}

static Answer ask_map(Pvoid_t *judy, Operation operation) {
  Word_t key = operation.key;
  PPvoid_t value = NULL;
  int found = 0;
  switch (operation.code) {
  case SET: *(Word_t *)JudyLIns(judy, key, PJE0) = operation.operand; break;
  case DELETE: found = JudyLDel(judy, key, PJE0); break;
  case GET: value = JudyLGet(*judy, key, PJE0); break;
  case FIRST: value = JudyLFirst(*judy, &key, PJE0); break;
  case NEXT: value = JudyLNext(*judy, &key, PJE0); break;
  case LAST: value = JudyLLast(*judy, &key, PJE0); break;
  case PREV: value = JudyLPrev(*judy, &key, PJE0); break;
  case COUNT: return key_if(1, JudyLCount(*judy, key, operation.operand, PJE0));
  case NTH: value = JudyLByCount(*judy, operation.operand, &key, PJE0); break;
  case FIRST_EMPTY: found = JudyLFirstEmpty(*judy, &key, PJE0); break;
  case NEXT_EMPTY: found = JudyLNextEmpty(*judy, &key, PJE0); break;
  case LAST_EMPTY: found = JudyLLastEmpty(*judy, &key, PJE0); break;
  case PREV_EMPTY: found = JudyLPrevEmpty(*judy, &key, PJE0); break;
  }
  return value ? entry_if(value, key) : key_if(found, key);
}

static Answer ask_set(Pvoid_t *judy, Operation operation) {
  Word_t key = operation.key;
  int found = 0;
  switch (operation.code) {
  case SET: found = !Judy1Set(judy, key, PJE0); break;
  case DELETE: found = Judy1Unset(judy, key, PJE0); break;
  case GET: found = Judy1Test(*judy, key, PJE0); break;
  case FIRST: found = Judy1First(*judy, &key, PJE0); break;
  case NEXT: found = Judy1Next(*judy, &key, PJE0); break;
  case LAST: found = Judy1Last(*judy, &key, PJE0); break;
  case PREV: found = Judy1Prev(*judy, &key, PJE0); break;
  case COUNT: return key_if(1, Judy1Count(*judy, key, operation.operand, PJE0));
  case NTH: found = Judy1ByCount(*judy, operation.operand, &key, PJE0); break;
  case FIRST_EMPTY: found = Judy1FirstEmpty(*judy, &key, PJE0); break;
  case NEXT_EMPTY: found = Judy1NextEmpty(*judy, &key, PJE0); break;
  case LAST_EMPTY: found = Judy1LastEmpty(*judy, &key, PJE0); break;
  case PREV_EMPTY: found = Judy1PrevEmpty(*judy, &key, PJE0); break;
  }
  return key_if(found, key);
}

static void write_answers(Text file) {
  Operation *operations = (Operation *)file.bytes;
  Pvoid_t map = NULL, set = NULL;
  for (size_t i = 0; i < file.length / sizeof(Operation); i++) {
    Answer answers[] = {ask_map(&map, operations[i]), ask_set(&set, operations[i])};
    fwrite(answers, sizeof answers, 1, stdout);
  }
}

int main(int argc, char **argv) {
  if (argc == 3 && !strcmp(argv[1], "answers")) return write_answers(read_file(argv[2])), 0;
  if (argc != 5) return fputs("usage: see the top of libjudy.c\n", stderr), 2;
  const char *name = argv[1];
  Text keys = read_file(argv[2]), lookups = read_file(argv[3]);
  int rounds = atoi(argv[4]);
  Figures figures = !strcmp(name, "JudyL") || !strcmp(name, "Judy1")
                        ? time_integers(!strcmp(name, "JudyL"), keys, lookups, rounds)
                        : time_strings(!strcmp(name, "JudySL"), keys, lookups, rounds);
  printf("{\"set\":%f,\"firstSet\":%f,\"get\":%f,\"bytes\":%lu,\"checksum\":%lu}\n", figures.set,
         figures.first_set, figures.get, figures.bytes, figures.checksum);
  return 0;
}
