import { Refusal } from "../model/errors";
import { readCmsis } from "./cmsis/cmsis-reader";
import { decode } from "./decode";
import { DOT_COMMENT } from "./dot/dot-parser";
import { readDot } from "./dot/dot-reader";
import { readJson } from "./json/json-reader";
import { Scanner } from "./scanner";
import { MARKS_NAMESPACE } from "./sdf3/sdf3-marks";
import { XmlDocument } from "./xml/xml-document";
import { readSdf3 } from "./sdf3/sdf3-reader";
import { checkFileSize, type Imported, refusalAt } from "./source";
import { readTable } from "./table/table-reader";
import { readWorkbenchText } from "./workbench/workbench-reader";

const FORMATS =
  'Flowfront JSON, SDF3 XML, Workbench text ("dataflow graph …"), DOT ("digraph …"), CMSIS-Stream YAML ("graph:"), or a table with the columns "from" and "to"';

function readWorkbench(text: string): Imported {
  const { model, notes } = readWorkbenchText(text);
  return { model, notes };
}

function readXmlFile(text: string): Imported {
  const file = new XmlDocument(text, new Map([["flowfront", MARKS_NAMESPACE]]));
  const { root } = file;
  if (root.name === "sdf3") return readSdf3(file, {});
  throw file.fault(root, `An SDF3 file starts with <sdf3>, and this one with <${root.name}>.`, "unreadable");
}

/** By what follows any leading comments: first what only that format starts with, then what a table's title might too. */
const OPENINGS = [
  { sure: /\{\s*["}]/y, likely: /[{[]/y, read: readJson },
  { sure: /<(?:\?xml|!--|sdf3)/y, likely: /</y, read: readXmlFile },
  { sure: /dataflow\s+graph[^\r\n{,;]*\{/iy, likely: /author\s*=|dataflow\b/iy, read: readWorkbench },
  {
    sure: /(?:strict\s+)?digraph[^\r\n{,;]*\{/iy,
    likely: /(?:strict\s+)?(?:digraph\b|graph\b[^\r\n:{]*\{)/iy,
    read: readDot,
  },
];

/** Text copied from a web page or a chat often comes inside a Markdown fence. Lines keep their numbers. */
function unfenced(text: string): string {
  const start = text.search(/\S/);
  if (!text.startsWith("```", start)) return text;
  const body = text.replace(/```[^\r\n]*/, "").trimEnd();
  return body.endsWith("```") ? body.slice(0, -3) : body;
}

/** The format is told from the content, never from the file's name. */
export function readText(written: string): Imported {
  checkFileSize(written.length);
  const text = unfenced(written.replace(/^\ufeff+/, ""));
  if (!/\S/.test(text)) throw new Refusal("unreadable", "The file is empty.");
  const head = new Scanner(text, DOT_COMMENT);
  const imported =
    OPENINGS.find(({ sure }) => head.sees(sure))?.read(text) ??
    readTable(text) ??
    OPENINGS.find(({ likely }) => head.sees(likely))?.read(text);
  if (imported) return imported;
  if (/^["']?graph["']?[ \t]*:/m.test(text)) return readCmsis(text);
  throw refusalAt(text, head.isAtEnd ? 0 : head.at, "unreadable", `Expected ${FORMATS}.`);
}

export function readFile(bytes: Uint8Array): Imported {
  checkFileSize(bytes.length);
  const decoded = decode(bytes);
  const { model, notes } = readText(decoded.text);
  return { model, notes: [...decoded.notes, ...notes] };
}
