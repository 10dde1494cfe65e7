// From the files that a lecturer has collected to hand-ins. What cannot be read is kept, with its cause.
import { decode } from "../core/formats/decode";
import { linksIn } from "../core/formats/link/link";
import { isHidden } from "../core/formats/project/project";
import { isZip, openZip } from "../core/formats/project/zip";
import { attempt, Refusal } from "../core/model/errors";
import { LIMITS, refuseAbove } from "../core/model/limits";
import { type HandIn, handInFrom } from "./hand-in";
import { contentOfLink, jsonIn, MOST_FILE_BYTES } from "./stored";

export const MOST_HAND_INS = 2000;
const MOST_UNPACKED_BYTES = 100_000_000;

export type Received =
  { readonly file: string; readonly handIn: HandIn } | { readonly file: string; readonly problem: string };

/** `read` gives all that is in the file. If it refuses, the file gets one entry with the cause. */
export function receivedOr(file: string, read: () => Received[]): Received[] {
  const received = attempt(read);
  return received instanceof Refusal ? [{ file, problem: received.message }] : received;
}

function inText(file: string, bytes: Uint8Array): Received[] {
  refuseAbove(MOST_FILE_BYTES, bytes.length, "The file's size in bytes");
  const { text } = decode(bytes);
  if (/^\s*(\{(?!\\rtf)|$)/.test(text)) return [{ file, handIn: handInFrom(jsonIn(text)) }];
  // A web page has each link twice: as its target and as its text.
  const links = text.includes("href=") ? [...new Set(linksIn(text))] : linksIn(text);
  if (links.length === 0) throw new Refusal("unreadable", "This file holds no hand-in, and no link to one.");
  refuseAbove(MOST_HAND_INS, links.length, "The number of links");
  return links.flatMap((link, index) => {
    const place = links.length === 1 ? file : `${file}, link ${index + 1}`;
    return receivedOr(place, () => [{ file: place, handIn: handInFrom(contentOfLink(link)) }]);
  });
}

function inZip(file: string, bytes: Uint8Array): Received[] {
  const archive = openZip(bytes);
  const paths = archive.paths().filter((path) => !isHidden(path));
  if (paths.length === 0) throw new Refusal("unreadable", "This zip archive is empty.");
  refuseAbove(MOST_HAND_INS, paths.length, "The number of files in the archive");
  let unpacked = 0;
  return paths.flatMap((path) =>
    receivedOr(`${file}/${path}`, () => {
      refuseAbove(MOST_UNPACKED_BYTES, unpacked, "The bytes unpacked before this file");
      const content = archive.read(path);
      // One oversized file is refused by itself, and must not use up the room of the others.
      unpacked += Math.min(content.length, MOST_FILE_BYTES);
      return inText(`${file}/${path}`, content);
    }),
  );
}

export const checkCollectedSize = (bytes: number): void =>
  refuseAbove(LIMITS.fileBytes, bytes, "The file's size in bytes");

/** The file is a hand-in, any text with links to hand-ins, or a zip archive of such files. */
export function handInsIn(file: string, bytes: Uint8Array): Received[] {
  return receivedOr(file, () => {
    checkCollectedSize(bytes.length);
    return (isZip(bytes) ? inZip : inText)(file, bytes);
  });
}
