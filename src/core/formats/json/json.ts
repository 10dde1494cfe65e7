import { writtenModel } from "../../model/formulas/written";
import type { Model } from "../../model/model";
import type { Exported } from "../source";

/** One line for each actor and channel, so that files compare well in version control. */
export function writeJson(model: Model): Exported {
  const sections = Object.entries(writtenModel(model)).flatMap(([key, value]: [string, unknown]) => {
    if (value === undefined) return [];
    const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : [];
    return `  ${JSON.stringify(key)}: ${rows.length > 0 ? `[\n${rows.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  return { text: `{\n${sections.join(",\n")}\n}\n`, notes: [] };
}
