CC ?= cc
CFLAGS ?= -O2 -Wall
PREFIX ?= /usr/local

OBJECTS = build/main.o build/greet.o

build/hello: $(OBJECTS)
	$(CC) $^ -o $@

build/%.o: src/%.c src/greet.h
	mkdir -p build
	$(CC) $(CFLAGS) -c $< -o $@

install: build/hello
	mkdir -p $(PREFIX)/bin
	cp $< $(PREFIX)/bin

clean:
	rm -rf build

.PHONY: install clean
