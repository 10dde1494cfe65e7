// For the tests that build and run generated C.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

export const COMPILER = process.env.CC ?? "cc";
export const WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Wshadow", "-Wconversion", "-Werror"];
export const sanitized = (kinds: string): string[] => [`-fsanitize=${kinds}`, "-fno-sanitize-recover=all"];

const hasCompiler = spawnSync(COMPILER, ["--version"]).status === 0;
/** A program that hangs fails its test, and does not outlive it. */
const MOST_MILLISECONDS = 60_000;

/** A test that needs a C compiler. Without one it is skipped, except in CI. */
export function compiled(name: string, body: () => void | Promise<void>): void {
  test(name, { timeout: 2 * MOST_MILLISECONDS }, ({ skip }) => {
    if (!hasCompiler && !process.env.CI) {
      console.warn(`Skipped, as there is no C compiler (${COMPILER}): ${name}`);
      skip();
    }
    expect(hasCompiler, `CI must have a C compiler (${COMPILER})`).toBe(true);
    return body();
  });
}

export interface BuildFolder {
  readonly folder: string;
  readonly save: (files: Readonly<Record<string, string | Uint8Array>>) => void;
  /** What the command prints. It must end well, and print no error. */
  readonly succeed: (command: string, args?: readonly string[]) => string;
}

/** A folder that is removed after the file's tests. */
export function buildFolder(): BuildFolder {
  const folder = mkdtempSync(join(tmpdir(), "flowfront-c-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  // The programs allocate nothing, and the leak checker cannot run in some containers.
  const env = { ...process.env, ASAN_OPTIONS: "detect_leaks=0" };
  return {
    folder,
    save: (files) => Object.entries(files).forEach(([name, content]) => writeFileSync(join(folder, name), content)),
    succeed: (command, args = []) => {
      const { status, stderr, stdout } = spawnSync(command, args, {
        cwd: folder,
        encoding: "utf8",
        env,
        timeout: MOST_MILLISECONDS,
      });
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      return stdout;
    },
  };
}
