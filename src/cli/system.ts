import { messageOf } from "../core/model/errors";

export const codeOf = (error: unknown): unknown => (error instanceof Error && "code" in error ? error.code : undefined);

/** Node's message without its code and call: "no such file or directory". */
export const causeOf = (error: unknown): string => messageOf(error).replace(/^[A-Z]+: ([^,]*),.*$/s, "$1");

/** Waits for the other end of a pipe that does not block. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
