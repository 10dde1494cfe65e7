// A zip archive's directory, as PKWARE's APPNOTE lays it out. An entry is unpacked only when it is read, and in steps,
// so that an archive that understates a size is stopped at that size.
import { Inflate } from "fflate";
import { Refusal } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import { checkFileSize } from "../source";
import type { Project } from "./project";

const END = { signature: 0x06054b50, length: 22, count: 10, directory: 16 };
const ENTRY = {
  signature: 0x02014b50,
  length: 46,
  flags: 8,
  method: 10,
  checksum: 16,
  packed: 20,
  size: 24,
  lengths: [28, 30, 32],
  header: 42,
};
const HEADER = { length: 30, lengths: [26, 28] };
const [STORED, DEFLATED] = [0, 8];
const MOST_EXPANSION = 1032;
const STEP = 4096;

const damaged = (): Refusal => new Refusal("unreadable", "This zip archive is damaged or incomplete.");

export const isZip = ([p, k, third]: Uint8Array): boolean => p === 0x50 && k === 0x4b && (third === 3 || third === 5);

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let sum = -1;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}

function inflated(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((piece) => {
    // Throws once the stated size is passed.
    bytes.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP)
      inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch {
    throw damaged();
  }
  return bytes;
}

export function openZip(archive: Uint8Array): Project {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const short = (at: number): number => {
    if (at < 0 || at + 2 > archive.length) throw damaged();
    return view.getUint16(at, true);
  };
  const long = (at: number): number => short(at) + short(at + 2) * 0x10000;
  const past = (start: number, { length, lengths }: typeof HEADER): number =>
    lengths.reduce((end, field) => end + short(start + field), start + length);

  let end = archive.length - END.length;
  // A comment of up to 65,535 bytes may follow the end record.
  while (long(end) !== END.signature) if (archive.length - --end > END.length + 0xffff) throw damaged();
  const count = short(end + END.count);
  refuseAbove(LIMITS.projectFiles, count, "The number of files in the archive");
  if (long(end + END.directory) === 0xffffffff)
    throw new Refusal("unreadable", "This is a Zip64 archive. Unpack it, and open the folder.");

  const entries = new Map<string, number>();
  for (let index = 0, at = long(end + END.directory); index < count; index++, at = past(at, ENTRY)) {
    if (long(at) !== ENTRY.signature) throw damaged();
    const name = archive.subarray(at + ENTRY.length).subarray(0, short(at + ENTRY.lengths[0]));
    const path = new TextDecoder().decode(name).replaceAll("\\", "/");
    if (!path.endsWith("/")) entries.set(path, at);
  }

  const read = (path: string): Uint8Array => {
    const at = entries.get(path) ?? -1;
    const [method, size] = [short(at + ENTRY.method), long(at + ENTRY.size)];
    if (short(at + ENTRY.flags) & 1 || (method !== STORED && method !== DEFLATED)) {
      const problem = `The file ${clipped(path)} is encrypted, or packed in an unusual way.`;
      throw new Refusal("unreadable", `${problem} Unpack the archive, and open the folder.`);
    }
    checkFileSize(size);
    const packed = archive.subarray(past(long(at + ENTRY.header), HEADER)).subarray(0, long(at + ENTRY.packed));
    // Deflate adds a few bytes to a block at worst. More would be padding, which takes time and counts for nothing.
    if (packed.length > 2 * size + 100 || size > MOST_EXPANSION * packed.length) throw damaged();
    const bytes = method === STORED ? packed : inflated(packed, size);
    if (bytes.length !== size || crc32(bytes) !== long(at + ENTRY.checksum)) throw damaged();
    return bytes;
  };
  return { paths: () => [...entries.keys()], read };
}
