/* WAV files of 16-bit samples, read and written one frame at a time. */
#ifndef WAV_H
#define WAV_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct wav {
  FILE *file;
  unsigned channels;
  uint32_t rate;
  /* The frames that are still to be read or written. */
  uint32_t frames;
};

/* Leaves the file at its first frame. Returns what is wrong with it, or NULL. */
const char *wav_read_header(struct wav *wav);
void wav_write_header(const struct wav *wav);

/* Past the end of the file, a frame is left as it is. */
void wav_read_frame(struct wav *wav, int16_t *frame);
void wav_write_frame(struct wav *wav, const int16_t *frame);

#endif
