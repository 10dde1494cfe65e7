import { Refusal } from "../model/errors";
import { lineAt } from "./source";

export interface Decoded {
  readonly text: string;
  readonly notes: string[];
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  // No format of ours starts outside ASCII, so a zero byte gives UTF-16 away even without a mark.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const name = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  // A declaration that reads as ASCII cannot itself be UTF-16: the file was converted since.
  return name && !/^utf-?(8|16)/i.test(name) ? name : undefined;
}

/** Node 20 decodes Windows-1252 as Latin-1, which differs in these 32 places. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  // In pieces, since a replacement holds all its matches at once.
  const mend = (piece: string): string =>
    piece.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  return /[\x80-\x9f]/.test(text) ? text.replace(/.{1,50000}/gs, mend) : text;
}

/** How files start that people are likely to try, and that hold no text. */
const NOT_TEXT = [
  ["PK\x03\x04", "This is a zip archive inside another. Unpack it first."],
  ["\xd0\xcf\x11\xe0", "This is a spreadsheet's own file. Save the sheet as CSV, or paste its cells."],
  ["\x1f\x8b", "This file is compressed. Unpack it first."],
  ["\xff\xfe\0\0", "This file is UTF-32 text. Save it as UTF-8."],
  ["\0\0\xfe\xff", "This file is UTF-32 text. Save it as UTF-8."],
];

/** Decodes by byte-order mark, then by an XML declaration, then as UTF-8, then as Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const [, advice] = NOT_TEXT.find(([start]) => head.startsWith(start)) ?? [];
  if (advice) throw new Refusal("unreadable", advice);
  const stated = markedEncoding(bytes) ?? declaredEncoding(bytes);
  try {
    return { text: decodeAs(stated ?? "utf-8", bytes), notes: [] };
  } catch {
    if (stated) throw new Refusal("unreadable", `The file is marked as ${stated} text, but cannot be read as that.`);
    const lossy = new TextDecoder().decode(bytes);
    const line = lineAt(lossy, lossy.indexOf("\ufffd"));
    const note = `Line ${line} is not UTF-8, so the file was read as Windows-1252. If names look wrong, save it as UTF-8.`;
    return { text: decodeAs("windows-1252", bytes), notes: [note] };
  }
}
