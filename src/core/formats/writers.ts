import { LIMITS } from "../model/limits";
import type { Model } from "../model/model";
import { writeDot } from "./dot/dot-writer";
import { writeJson } from "./json/json";
import { inPlainNumbers } from "./plain-numbers";
import { writeSdf3 } from "./sdf3/sdf3-writer";
import type { Exported } from "./source";
import { writeTable } from "./table/table-writer";
import { writeWorkbench } from "./workbench/workbench-writer";

export interface Writer {
  readonly title: string;
  readonly extension: string;
  readonly mediaType: string;
  readonly write: (model: Model) => Exported;
}

const TOO_LARGE = `This file is above ${LIMITS.fileBytes / 1e6} MB, so Flowfront will not open it. A channel table is the smallest format.`;

function writer(title: string, extension: string, mediaType: string, write: Writer["write"]): Writer {
  const checked = (model: Model): Exported => {
    const { text, notes } = write(model);
    // No character takes more than three bytes for each of its code units.
    const isTooLarge = text.length * 3 > LIMITS.fileBytes && new TextEncoder().encode(text).length > LIMITS.fileBytes;
    return { text, notes: isTooLarge ? [TOO_LARGE, ...notes] : notes };
  };
  return { title, extension, mediaType, write: checked };
}

export const WRITERS = {
  json: writer("Flowfront JSON", "json", "application/json", writeJson),
  sdf3: writer("SDF3 XML", "xml", "application/xml", inPlainNumbers(writeSdf3)),
  "sdf3-plain": writer("SDF3, without our marks", "xml", "application/xml", (model) => writeSdf3(model, false)),
  sdf: writer("Workbench text", "sdf", "text/plain", inPlainNumbers(writeWorkbench)),
  csv: writer("Channel table", "csv", "text/csv", inPlainNumbers(writeTable)),
  dot: writer("Graphviz DOT", "dot", "text/vnd.graphviz", inPlainNumbers(writeDot)),
};

export type WriterName = keyof typeof WRITERS;
