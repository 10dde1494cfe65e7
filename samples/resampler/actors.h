#ifndef ACTORS_H
#define ACTORS_H

#include "wav.h"

enum { INPUT_RATE = 48000, OUTPUT_RATE = 44100 };

/* Before the run. It stops by itself when the output has all its frames. */
void actors_start(struct wav *input, struct wav *output);

#endif
