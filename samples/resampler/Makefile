# Generate flowfront.c and flowfront.h first: see README.md.
# make profile ARGS="in.wav out.wav" writes the time of each actor to profile.csv.
CFLAGS = -std=c11 -O2 -Wall -Wextra -pedantic
LDLIBS = -pthread -lm
SOURCES = flowfront.c actors.c main.c wav.c
HEADERS = $(wildcard *.h)

program: $(SOURCES) $(HEADERS)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) $(LDLIBS)

program-profile: $(SOURCES) $(HEADERS)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -DFLOWFRONT_PROFILE -o $@ $(SOURCES) $(LDLIBS)

profile: program-profile
	./program-profile $(ARGS)

clean:
	rm -f program program-profile

.PHONY: profile clean
