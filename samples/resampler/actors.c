/* 44100/48000 is 7/5 * 7/8 * 3/4, and in that order no rate on the way is below 44.1 kHz. */
/* Each stage is a polyphase filter: a windowed sinc, of which one output needs only every up-th coefficient. */
/* A token is one frame: a sample for each of the PARAM_channels channels. */
#include "actors.h"
#include "flowfront.h"

#include <math.h>
#include <string.h>

#define PI 3.14159265358979323846
#define CUTOFF_HZ 21500.0
#define MOST_UP 7
#define HISTORY ((PARAM_taps - 1) * PARAM_channels)

struct stage {
  int up, down;
  float coefficients[MOST_UP][PARAM_taps];
};

static struct stage stages[] = {{.up = 7, .down = 5}, {.up = 7, .down = 8}, {.up = 3, .down = 4}};
static struct wav *source, *sink;
/* The filters delay the sound by so many output frames, which the sink leaves out. */
static long frames_to_skip;

/* Returns the stage's delay in seconds. */
static double design(struct stage *stage, double input_rate)
{
  const int length = stage->up * PARAM_taps;
  const double middle = (length - 1) / 2.0, rate = stage->up * input_rate, band = 2 * CUTOFF_HZ / rate;
  for (int at = 0; at < length; at++) {
    const double angle = PI * band * (at - middle), turn = 2 * PI * (at + 0.5) / length;
    const double sinc = angle == 0 ? 1 : sin(angle) / angle;
    const double blackman = 0.42 - 0.5 * cos(turn) + 0.08 * cos(2 * turn);
    stage->coefficients[at % stage->up][at / stage->up] = (float)(stage->up * band * sinc * blackman);
  }
  return middle / rate;
}

void actors_start(struct wav *input, struct wav *output)
{
  double rate = INPUT_RATE, delay = 0;
  for (size_t stage = 0; stage < sizeof stages / sizeof *stages; stage++) {
    delay += design(&stages[stage], rate);
    rate = rate * stages[stage].up / stages[stage].down;
  }
  frames_to_skip = lround(delay * OUTPUT_RATE);
  source = input;
  sink = output;
}

/* One block. Negative indices of `in` reach into the channel's history, so the filter keeps no state of its own. */
static void filter(const struct stage *stage, const float *in, float *out)
{
  for (int frame = 0; frame < stage->up * PARAM_N; frame++) {
    const int newest = frame * stage->down / stage->up;
    const float *const coefficients = stage->coefficients[frame * stage->down % stage->up];
    for (int channel = 0; channel < PARAM_channels; channel++) {
      float total = 0;
      for (int tap = 0; tap < PARAM_taps; tap++) total += coefficients[tap] * in[(newest - tap) * PARAM_channels + channel];
      out[frame * PARAM_channels + channel] = total;
    }
  }
}

void actor_adc(unsigned phase, int16_t *out)
{
  (void)phase;
  memset(out, 0, TOKEN_BYTES_adc_fir1);
  wav_read_frame(source, out);
}

void actor_fir1(unsigned phase, const int16_t *in, float *out)
{
  enum { SAMPLES = HISTORY + CONSUME_adc_fir1(0) * PARAM_channels };
  float samples[SAMPLES];
  (void)phase;
  for (int at = 0; at < SAMPLES; at++) samples[at] = in[at - HISTORY];
  filter(&stages[0], samples + HISTORY, out);
}

void actor_fir2(unsigned phase, const float *in, float *out)
{
  (void)phase;
  filter(&stages[1], in, out);
}

void actor_fir3(unsigned phase, const float *in, int16_t *out)
{
  enum { SAMPLES = PRODUCE_fir3_dac(0) * PARAM_channels };
  float samples[SAMPLES];
  (void)phase;
  filter(&stages[2], in, samples);
  for (int at = 0; at < SAMPLES; at++) out[at] = (int16_t)lrintf(fmaxf(INT16_MIN, fminf(INT16_MAX, samples[at])));
}

void actor_dac(unsigned phase, const int16_t *in)
{
  (void)phase;
  if (frames_to_skip > 0) frames_to_skip--;
  else if (sink->frames > 0) wav_write_frame(sink, in);
  else flowfront_stop();
}
