// A C program that `make` builds, from files of about 400 lines that include the usual headers.

export const C_FILES = 24;
const FUNCTIONS = 12;
const HEADERS = ['ctype', 'errno', 'math', 'stdint', 'stdio', 'stdlib', 'string', 'time', 'unistd'];

const MAKEFILE = `OBJECTS := $(patsubst src/%.c,build/%.o,$(wildcard src/*.c))

build/app: $(OBJECTS)
\t$(CC) -o $@ $^ -lm

build/%.o: src/%.c | build
\t$(CC) -O2 -g -Wall -Iinclude -c -o $@ $<

build:
\tmkdir build
`;

export function cProject() {
  const units = Array.from({ length: C_FILES }, (_, index) => `unit${index}`);
  const files = { Makefile: MAKEFILE };
  for (const unit of units) {
    const names = Array.from({ length: FUNCTIONS }, (_, index) => `${unit}_score${index}`);
    files[`include/${unit}.h`] = names.map((name) => `double ${name}(const char *);\n`).join('');
    files[`src/${unit}.c`] = [
      ...HEADERS.map((header) => `#include <${header}.h>\n`),
      '#include "all.h"\n',
      ...names.map(functionOf),
    ].join('');
  }
  files['include/all.h'] = units.map((unit) => `#include "${unit}.h"\n`).join('');
  files['src/main.c'] = '#include "all.h"\nint main(void) { return unit0_score0("7 up") <= 0; }\n';
  return files;
}

function functionOf(name, index) {
  const slots = 16 + index;
  return `
double ${name}(const char *text) {
  uint32_t counts[${slots}] = {0};
  size_t length = strlen(text);
  double score = 0;
  for (size_t at = 0; at < length; at++) {
    unsigned char letter = text[at];
    if (isdigit(letter)) {
      char *end;
      errno = 0;
      score += strtod(text + at, &end);
      if (errno != 0) {
        fprintf(stderr, "${name}: %s\\n", strerror(errno));
        return NAN;
      }
      at = end - text - 1;
    } else if (!isspace(letter)) {
      counts[(tolower(letter) * ${2 * index + 3}u) % ${slots}]++;
    }
  }
  for (int at = 1; at < ${slots}; at++) {
    uint32_t count = counts[at];
    int place = at;
    for (; place > 0 && counts[place - 1] < count; place--) counts[place] = counts[place - 1];
    counts[place] = count;
  }
  for (int at = 0; at < ${slots} && counts[at] > 0; at++) {
    double share = (double)counts[at] / length;
    score -= share * log2(share) / (at + 1);
  }
  return score;
}
`;
}
