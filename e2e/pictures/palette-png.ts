// A PNG of at most 256 colours, which is a third of a screenshot's size. Every installed page stores these pictures.
import { crc32, deflateSync } from "node:zlib";

const distance = (one: number, other: number): number =>
  Math.hypot(...[16, 8, 0].map((shift) => ((one >> shift) & 255) - ((other >> shift) & 255)));

/** The commonest colours, without those that are close to a commoner one. "Close" widens until 256 are enough. */
function paletteOf(commonestFirst: readonly number[]): number[] {
  for (let closest = 2; ; closest++) {
    // Large flat areas keep their exact colour, since pale ones differ only a little.
    const palette = commonestFirst.slice(0, 48);
    for (const colour of commonestFirst.slice(48))
      if (palette.length <= 256 && palette.every((kept) => distance(colour, kept) >= closest)) palette.push(colour);
    if (palette.length <= 256) return palette;
  }
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export function palettePng(rgba: Buffer, width: number): Buffer {
  const pixels = Array.from({ length: rgba.length / 4 }, (_, place) => rgba.readUIntBE(4 * place, 3));
  const counts = new Map<number, number>();
  for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].toSorted(([, one], [, other]) => other - one).map(([colour]) => colour);
  const palette = paletteOf(colours);
  const nearest = new Map(
    colours.map((colour) => {
      const distances = palette.map((kept) => distance(colour, kept));
      return [colour, distances.indexOf(Math.min(...distances))];
    }),
  );

  const height = pixels.length / width;
  // Each line starts with a 0, for "no filter".
  const lines = Buffer.alloc((width + 1) * height);
  pixels.forEach((colour, place) => (lines[place + Math.floor(place / width) + 1] = nearest.get(colour)));
  // Width and height, then 8 bits for each pixel, which index a palette.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette.flatMap((colour) => [colour >> 16, (colour >> 8) & 255, colour & 255]))),
    chunk("IDAT", deflateSync(lines, { level: 9 })),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
