// Files of every earlier format must keep opening. To change the format: raise FORMAT, append the step from the last
// format here, publish the new schema beside the old, and freeze a file of the new format beside format-1.json.
import { Refusal } from "./errors";

export type Migration = (file: object) => object;

/** The first turns format 1 into format 2, and so on. */
export const MIGRATIONS: readonly Migration[] = [];

/** Brings unchecked data up to the newest format. A file that names no format has format 1. */
export function migrate(raw: unknown, migrations = MIGRATIONS): unknown {
  if (typeof raw !== "object" || raw === null) return raw;
  const newest = migrations.length + 1;
  const format = "format" in raw ? raw.format : 1;
  if (typeof format !== "number") return raw;
  if (format > newest) {
    throw new Refusal(
      "newer-format",
      `This file has format ${format}, and this release reads format ${newest}. Open it with a newer Flowfront.`,
    );
  }
  if (!Number.isInteger(format) || format < 1) return raw;
  return migrations.slice(format - 1).reduce((file, step, done) => ({ ...step(file), format: format + done + 1 }), raw);
}
