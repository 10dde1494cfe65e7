import { fstatSync, writeSync } from "node:fs";
import { runProgram } from "./program";
import { codeOf, pause } from "./system";

export { runProgram };

const isDevice = (descriptor: number): boolean => fstatSync(descriptor).isCharacterDevice();

/** Node's streams are slow to load, and would queue a batch's lines until its end. Only a console needs them. */
function writerTo(descriptor: 1 | 2): (text: string) => void {
  return (text) => {
    if (isDevice(descriptor)) return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(descriptor, bytes, written);
      } catch (error) {
        // A reader that has seen enough, such as `head`, is no error.
        if (codeOf(error) === "EPIPE") return descriptor === 1 ? process.exit(0) : undefined;
        if (codeOf(error) !== "EAGAIN") throw error;
        pause();
      }
    }
  };
}

export async function main(): Promise<void> {
  process.exitCode = await runProgram(process.argv.slice(2), {
    out: writerTo(1),
    err: writerTo(2),
    isTerminal: isDevice(2) && process.stderr.isTTY,
  });
}
