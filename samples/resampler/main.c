/* Converts a WAV file from 48 kHz to 44.1 kHz. */
#include "actors.h"
#include "flowfront.h"

#include <errno.h>
#include <string.h>

static int fail(const char *path, const char *problem)
{
  fprintf(stderr, "%s: %s\n", path, problem);
  return 1;
}

int main(int count, char **words)
{
  flowfront_paced = count == 4 && strcmp(words[3], "--real-time") == 0;
  if (count != 3 && !flowfront_paced) {
    fprintf(stderr, "usage: %s IN.wav OUT.wav [--real-time]\n", words[0]);
    return 2;
  }
  struct wav input = {.file = fopen(words[1], "rb")};
  const char *const problem = input.file ? wav_read_header(&input) : strerror(errno);
  if (problem) return fail(words[1], problem);
  if (input.rate != INPUT_RATE) return fail(words[1], "must be sampled at 48 kHz");
  if (input.channels > PARAM_channels) return fail(words[1], "has more channels than the model's parameter allows");
  if (strcmp(words[1], words[2]) == 0) return fail(words[2], "cannot be both input and output");

  const uint32_t frames = (uint32_t)((uint64_t)input.frames * OUTPUT_RATE / INPUT_RATE);
  struct wav output = {fopen(words[2], "wb"), input.channels, OUTPUT_RATE, frames};
  if (!output.file) return fail(words[2], strerror(errno));
  wav_write_header(&output);
  actors_start(&input, &output);
  if (flowfront_run(0) != 0) return fail(words[0], "the threads could not start");
  if (ferror(input.file) || fclose(input.file) != 0) return fail(words[1], "could not be read");
  if (ferror(output.file) || fclose(output.file) != 0) return fail(words[2], "could not be written");
  return 0;
}
