// Systems in real units, with parameters and paces.
import resampler from "../../samples/resampler/resampler.json" with { type: "json" };
import { validateModel } from "../core/model/validate";
import type { Example } from "./example";

const at = (x: number, y = 0) => ({ position: { x, y } });

const OFDM = {
  format: 2,
  name: "OFDM receiver",
  autoConcurrency: false,
  units: { time: "us", size: "byte", clock: "400 MHz" },
  parameters: { N: 256, prefix: "N / 4", carriers: "3 * N / 4" },
  ranges: { N: { values: [64, 128, 256, 512, 1024, 2048] } },
  actors: [
    { id: "adc", time: 0, pace: "9.6 MHz", ...at(0) },
    { id: "sync", time: "8 * (N + prefix) cycles", ...at(240) },
    { id: "fft", time: "5 * N * log2(N) cycles", ...at(440) },
    { id: "equalise", time: "16 * carriers cycles", ...at(650) },
    { id: "estimate", time: "20 * N cycles", ...at(650, 150) },
    { id: "demap", time: "10 * carriers cycles", ...at(910) },
  ],
  channels: [
    { from: "adc", to: "sync", consume: "N + prefix", tokenSize: 4 },
    { from: "sync", to: "fft", produce: "N", consume: "N", tokenSize: 4 },
    { from: "fft", to: "equalise", produce: "N", consume: "N", tokenSize: 4 },
    { from: "equalise", to: "estimate", tokenSize: "N / 2" },
    { from: "estimate", to: "equalise", tokens: 1, tokenSize: "4 * carriers" },
    { from: "equalise", to: "demap", produce: "carriers", consume: "carriers", tokenSize: 4 },
  ],
};

const CAMERA = {
  format: 2,
  name: "Camera with line buffers",
  autoConcurrency: false,
  units: { time: "ns", size: "byte", clock: "200 MHz" },
  parameters: { W: 640, window: 5 },
  ranges: { W: { min: 160, max: 1280, step: 160 }, window: { min: 3, max: 9, step: 2 } },
  actors: [
    { id: "sensor", time: 0, pace: "25 MHz", ...at(0) },
    { id: "debayer", time: "5 * W cycles", ...at(220) },
    { id: "denoise", time: "(window + 1) * W cycles", ...at(440) },
    { id: "halve", time: "6 * W cycles", ...at(660) },
    { id: "display", time: 0, pace: "6.25 MHz", ...at(880) },
  ],
  channels: [
    { from: "sensor", to: "debayer", consume: "W", history: "2 * W", tokenSize: 2 },
    { from: "debayer", to: "denoise", produce: "W", consume: "W", history: "(window - 1) * W", tokenSize: 3 },
    { from: "denoise", to: "halve", produce: "W", consume: "2 * W", tokenSize: 3 },
    { from: "halve", to: "display", produce: "W / 2", tokenSize: 3 },
  ],
};

export const REAL_TIME_EXAMPLES: readonly Example[] = [
  {
    id: "resampler",
    summary: "Audio from 48 to 44.1 kHz in three filters, in real units, with the block size N as a parameter.",
    view: "gantt",
    model: validateModel(resampler),
  },
  {
    id: "ofdm",
    summary: "A radio that takes 9.6 million samples a second. How large may its FFT size N be?",
    view: "gantt",
    model: validateModel(OFDM),
  },
  {
    id: "line-buffers",
    summary: "Filters that read earlier lines of the picture again. How many bytes do those lines take?",
    view: "pareto",
    model: validateModel(CAMERA),
  },
];
