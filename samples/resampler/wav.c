#include "wav.h"

#include <string.h>

enum { PCM = 1, EXTENSIBLE = 0xFFFE };

/* Numbers are stored with their lowest byte first. */
static uint32_t read_number(FILE *file, int bytes)
{
  uint32_t number = 0;
  for (int byte = 0; byte < bytes; byte++) {
    const int value = getc(file);
    if (value != EOF) number |= (uint32_t)value << 8 * byte;
  }
  return number;
}

static void write_number(FILE *file, int bytes, uint32_t number)
{
  for (int byte = 0; byte < bytes; byte++) putc((int)(number >> 8 * byte & 0xFF), file);
}

const char *wav_read_header(struct wav *wav)
{
  FILE *const file = wav->file;
  char tag[12];
  if (fread(tag, 1, 12, file) != 12 || memcmp(tag, "RIFF", 4) || memcmp(tag + 8, "WAVE", 4)) return "is no WAV file";
  wav->channels = 0;
  while (fread(tag, 1, 4, file) == 4) {
    const uint32_t size = read_number(file, 4);
    const long start = ftell(file);
    if (!memcmp(tag, "fmt ", 4)) {
      const uint32_t encoding = read_number(file, 2);
      wav->channels = read_number(file, 2);
      wav->rate = read_number(file, 4);
      fseek(file, 6, SEEK_CUR);
      if ((encoding != PCM && encoding != EXTENSIBLE) || read_number(file, 2) != 16) return "must have 16-bit samples";
    } else if (!memcmp(tag, "data", 4) && wav->channels > 0) {
      /* A recording that was cut short promises more than it holds. */
      if (fseek(file, 0, SEEK_END) != 0) break;
      const unsigned long held = (unsigned long)(ftell(file) - start);
      wav->frames = (uint32_t)(held < size ? held : size) / (2 * wav->channels);
      fseek(file, start, SEEK_SET);
      return NULL;
    }
    if (fseek(file, start + (long)size + (long)(size % 2), SEEK_SET) != 0) break;
  }
  return "has no samples that can be read";
}

void wav_write_header(const struct wav *wav)
{
  FILE *const file = wav->file;
  const uint32_t frame_bytes = 2 * wav->channels;
  fputs("RIFF", file);
  write_number(file, 4, 36 + wav->frames * frame_bytes);
  fputs("WAVEfmt ", file);
  write_number(file, 4, 16);
  write_number(file, 2, PCM);
  write_number(file, 2, wav->channels);
  write_number(file, 4, wav->rate);
  write_number(file, 4, wav->rate * frame_bytes);
  write_number(file, 2, frame_bytes);
  write_number(file, 2, 16);
  fputs("data", file);
  write_number(file, 4, wav->frames * frame_bytes);
}

void wav_read_frame(struct wav *wav, int16_t *frame)
{
  if (wav->frames == 0) return;
  wav->frames--;
  for (unsigned channel = 0; channel < wav->channels; channel++)
    frame[channel] = (int16_t)((int32_t)(read_number(wav->file, 2) ^ 0x8000) - 0x8000);
}

void wav_write_frame(struct wav *wav, const int16_t *frame)
{
  wav->frames--;
  for (unsigned channel = 0; channel < wav->channels; channel++) write_number(wav->file, 2, (uint16_t)frame[channel]);
}
