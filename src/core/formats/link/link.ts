// A share link's fragment: "graph=<version>.<length>.<data>", where data is zlib-compressed JSON in base64url.
// The length tells a link that was cut short from a damaged one, and lets punctuation follow it.
import { Unzlib, zlibSync } from "fflate";
import { Refusal } from "../../model/errors";
import { writtenModel } from "../../model/formulas/written";
import { LIMITS, refuseAbove } from "../../model/limits";
import type { Model } from "../../model/model";
import { validateModel } from "../../model/validate";

export interface LinkPayload {
  readonly model: Model;
  readonly view?: string;
  /** Checked by whoever reads it. */
  readonly exercise?: unknown;
  /** What the student has typed and played in the exercise. Checked by whoever reads it. */
  readonly answers?: unknown;
  readonly embed?: boolean;
}

const PREFIX = "graph=";
const VERSION = 1;
/** Deflate grows at most about a thousandfold, so a step overshoots the limit by 4 MB at worst. */
const STEP = 4096;
const SIZE = "The link's content in bytes";

const damaged = (): Refusal => new Refusal("unreadable", "This link is damaged. Ask for it again.");
const cutShort = (detail: string): Refusal =>
  new Refusal("unreadable", `This link was cut short: ${detail}. Copy the whole link, or ask for it again.`);

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += STEP) binary += String.fromCharCode(...bytes.subarray(at, at + STEP));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
}

/** Carries zlib's Adler-32 sum on through more bytes. It starts at 1. */
function adler32(earlier: number, bytes: Uint8Array): number {
  let sum = earlier % 65_536;
  let sumOfSums = Math.floor(earlier / 65_536);
  // Remainders are slow, and for this many bytes both sums stay small integers without them.
  for (let start = 0; start < bytes.length; start += 2048) {
    for (let at = start, end = Math.min(start + 2048, bytes.length); at < end; at++) {
      sum += bytes[at];
      sumOfSums += sum;
    }
    sum %= 65_521;
    sumOfSums %= 65_521;
  }
  return sumOfSums * 65_536 + sum;
}

/** fflate neither caps what it inflates nor checks zlib's Adler-32 sum, so both are done here. */
function inflate(packed: Uint8Array, mostBytes: number): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size, checksum] = ["", 0, 1];
  const stream = new Unzlib((chunk, isLast) => {
    refuseAbove(mostBytes, (size += chunk.length), SIZE);
    checksum = adler32(checksum, chunk);
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  if (new DataView(packed.buffer).getUint32(packed.length - 4) !== checksum) throw damaged();
  return text;
}

function depthOf(value: unknown): number {
  const isNested = (item: unknown): item is object => item instanceof Object;
  let depth = 0;
  for (let level = [value].filter(isNested); level.length > 0; depth++)
    level = level.flatMap((item) => Object.values(item).filter(isNested));
  return depth;
}

function dataOf(fragment: string): string {
  const [header, version, length] = /^(\d*)\.?(?:(\d+)\.)?/.exec(fragment.slice(PREFIX.length)) ?? [""];
  if (Number(version) > VERSION)
    throw new Refusal("newer-format", "This link was made by a newer Flowfront. Update this one to open it.");
  const rest = fragment.slice(PREFIX.length + header.length);
  if (length === undefined) throw /^\d*$/.test(rest) ? cutShort("only its start is there") : damaged();
  if (Number(version) !== VERSION) throw damaged();
  const missing = Number(length) - rest.length;
  if (missing > 0) throw cutShort(missing === 1 ? "1 character is missing" : `${missing} characters are missing`);
  return rest.slice(0, Number(length));
}

/** Fragments are given and returned without their "#". */
export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** The fragments of the links in any text. A link that a mail program has broken into lines is joined again. */
export function linksIn(text: string): string[] {
  return text
    .split(/(?:#|%23|^[ \t]*)graph(?:=|%3D)/im)
    .slice(1)
    .map((rest) => {
      const [first, ...lines] = rest.split(/\r\n?|\n/);
      const [start] = /^[\w.-]*/.exec(first) ?? [""];
      const pieces = start === first.trimEnd() ? lines.map((line) => line.replace(/^[>\s]+/, "").trimEnd()) : [];
      const end = pieces.findIndex((piece) => !/^[\w-]+$/.test(piece));
      return PREFIX + start + pieces.slice(0, end < 0 ? undefined : end).join("");
    });
}

export function encodeLink({ model, view, exercise, answers, embed }: LinkPayload): string {
  const bytes = new TextEncoder().encode(
    JSON.stringify({ model: writtenModel(model), view, exercise, answers, embed }),
  );
  refuseAbove(LIMITS.fileBytes, bytes.length, SIZE);
  const data = toBase64Url(zlibSync(bytes, { level: 9 }));
  return `${PREFIX}${VERSION}.${data.length}.${data}`;
}

export function decodeLink(fragment: string, mostBytes: number = LIMITS.fileBytes): LinkPayload {
  if (!isLink(fragment)) throw damaged();
  const data = dataOf(fragment);
  let raw: unknown;
  try {
    raw = JSON.parse(inflate(fromBase64Url(data), mostBytes));
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  if (!(raw instanceof Object && "model" in raw)) throw damaged();
  refuseAbove(LIMITS.nesting, depthOf(raw) - 1, "The depth of nesting");
  return {
    model: validateModel(raw.model),
    view: "view" in raw && typeof raw.view === "string" ? raw.view : undefined,
    exercise: "exercise" in raw ? raw.exercise : undefined,
    answers: "answers" in raw ? raw.answers : undefined,
    embed: "embed" in raw && raw.embed === true ? true : undefined,
  };
}
