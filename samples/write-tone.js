// Writes ten seconds of a 440 Hz tone as a stereo WAV file at 48 kHz, for the resampler: node write-tone.js FILE
import { writeFileSync } from "node:fs";

const RATE = 48_000;
const FRAMES = 10 * RATE;
const FRAME_BYTES = 4;
const HEADER_BYTES = 44;

const file = Buffer.alloc(HEADER_BYTES + FRAMES * FRAME_BYTES);
file.write("RIFF", 0);
file.writeUInt32LE(file.length - 8, 4);
file.write("WAVEfmt ", 8);
file.writeUInt32LE(16, 16); // the length of the format's description
file.writeUInt16LE(1, 20); // plain samples
file.writeUInt16LE(2, 22); // channels
file.writeUInt32LE(RATE, 24);
file.writeUInt32LE(RATE * FRAME_BYTES, 28);
file.writeUInt16LE(FRAME_BYTES, 32);
file.writeUInt16LE(16, 34); // bits in a sample
file.write("data", 36);
file.writeUInt32LE(FRAMES * FRAME_BYTES, 40);
for (let frame = 0; frame < FRAMES; frame++) {
  const sample = Math.round(8000 * Math.sin((2 * Math.PI * 440 * frame) / RATE));
  for (const side of [0, 2]) file.writeInt16LE(sample, HEADER_BYTES + frame * FRAME_BYTES + side);
}
writeFileSync(process.argv[2] ?? "tone.wav", file);
