import { Refusal } from "../model/errors";
import { readCmsis } from "./cmsis/cmsis-reader";
import { decode } from "./decode";
import { DOT_COMMENT } from "./dot/dot-parser";
import { readDot } from "./dot/dot-reader";
import { readJson } from "./json/json-reader";
import { decodeLink, linksIn } from "./link/link";
import { refuseOtherArchive, refuseOtherText, refuseOtherXml } from "./other-tools";
import { readPreesmFile, readPreesmProject } from "./preesm/preesm-reader";
import { inFile, isHidden, isProjectFile, type Project, projectOf } from "./project/project";
import { isZip, openZip } from "./project/zip";
import { withSimpleFractions } from "./rounded-times";
import { Scanner } from "./scanner";
import { chooseScenario } from "./scenarios";
import { MARKS_NAMESPACE } from "./sdf3/sdf3-marks";
import { readSdf3 } from "./sdf3/sdf3-reader";
import { checkFileSize, type Imported, type ReadOptions, refusalAt } from "./source";
import { readTable } from "./table/table-reader";
import { readTgff } from "./tgff/tgff-reader";
import { readWorkbenchText } from "./workbench/workbench-reader";
import { XmlDocument } from "./xml/xml-document";
import { readSdfpy } from "./yaml/sdfpy-reader";
import { readYaml } from "./yaml/yaml";

const FORMATS =
  'Flowfront JSON, SDF3 XML, a PREESM graph, Workbench text ("dataflow graph …"), DOT ("digraph …"), CMSIS-Stream or sdfpy YAML ("graph:"), TGFF ("@TASK_GRAPH …"), or a table with the columns "from" and "to"';

export interface FileOptions extends ReadOptions {
  /** The project that the file lies in, for the files that it refers to. */
  readonly within?: { readonly project: Project; readonly path: string };
}

function readWorkbench(text: string): Imported {
  const { model, notes } = readWorkbenchText(text);
  return { model, notes };
}

function readXmlFile(text: string, options: FileOptions): Imported {
  const xml = new XmlDocument(text, new Map([["flowfront", MARKS_NAMESPACE]]));
  const { root } = xml;
  if (root.name === "sdf3") return readSdf3(xml, options);
  refuseOtherXml(root.name, text);
  if (root.name !== "graphml" && root.name !== "scenario") {
    const problem = `An SDF3 file starts with <sdf3>, a PREESM file with <graphml> or <scenario>, and this one with <${root.name}>.`;
    throw xml.fault(root, problem, "unreadable");
  }
  const { project, path } = options.within ?? { project: projectOf([]), path: "" };
  const chosen = options.scenario === undefined ? undefined : readPreesmProject(project, options);
  return chosen ?? readPreesmFile({ path, xml }, project);
}

function readYamlFile(text: string): Imported {
  const file = readYaml(text);
  return readSdfpy(text, file) ?? readCmsis(text, file);
}

interface Opening {
  readonly sure: RegExp;
  readonly likely: RegExp;
  readonly read: (text: string, options: FileOptions) => Imported;
}

/** By what follows any leading comments: first what only that format starts with, then what a table's title might too. */
const OPENINGS: readonly Opening[] = [
  { sure: /\{\s*["}]/y, likely: /[{[]/y, read: readJson },
  { sure: /<(?:\?xml|!--|sdf3|graphml|scenario)/y, likely: /</y, read: readXmlFile },
  { sure: /dataflow\s+graph[^\r\n{,;]*\{/iy, likely: /author\s*=|dataflow\b/iy, read: readWorkbench },
  {
    sure: /(?:strict\s+)?digraph[^\r\n{,;]*\{/iy,
    likely: /(?:strict\s+)?(?:digraph\b|graph\b[^\r\n:{]*\{)/iy,
    read: readDot,
  },
  { sure: /@(?:HYPERPERIOD|TASK_GRAPH)[ \t]+\d/iy, likely: /@\w+[ \t]+[\d{]/y, read: readTgff },
];

/** Text copied from a web page or a chat often comes inside a Markdown fence. Lines keep their numbers. */
function unfenced(text: string): string {
  const start = text.search(/\S/);
  if (!text.startsWith("```", start)) return text;
  const body = text.replace(/```[^\r\n]*/, "").trimEnd();
  return body.endsWith("```") ? body.slice(0, -3) : body;
}

/** A share link by itself, or in the shortcut file that Windows makes of one. */
const LINK = /^\s*(?:\[InternetShortcut\]\s+URL=)?(?:(?:https?|file):[^\s#]*#|#)?graph=\d+\./;

function readLink(text: string): Imported {
  const [link, ...others] = linksIn(text);
  const { model, exercise } = decodeLink(link);
  if (exercise instanceof Object && "content" in exercise)
    throw new Refusal("unreadable", "This link holds an assignment or a hand-in. Open it in a browser, or mark it.");
  return { model, notes: others.length > 0 ? ["The file holds several links. Only the first was opened."] : [] };
}

function readByContent(text: string, options: FileOptions): Imported {
  if (LINK.test(text)) return readLink(text);
  const head = new Scanner(text, DOT_COMMENT);
  const imported =
    OPENINGS.find(({ sure }) => head.sees(sure))?.read(text, options) ??
    readTable(text) ??
    OPENINGS.find(({ likely }) => head.sees(likely))?.read(text, options);
  if (imported) return imported;
  if (/^["']?graph["']?[ \t]*:/m.test(text)) return readYamlFile(text);
  refuseOtherText(text);
  throw refusalAt(text, head.isAtEnd ? 0 : head.at, "unreadable", `Expected ${FORMATS}.`);
}

/** The format is told from the content, never from the file's name. */
export function readText(written: string, options: FileOptions = {}): Imported {
  checkFileSize(written.length);
  const text = unfenced(written.replace(/^\ufeff+/, ""));
  if (!/\S/.test(text)) throw new Refusal("unreadable", "The file is empty.");
  const imported = readByContent(text, options);
  if (!imported.scenarios) chooseScenario([], options.scenario);
  return withSimpleFractions(imported);
}

function readDecoded(bytes: Uint8Array, options: FileOptions): Imported {
  const decoded = decode(bytes);
  const imported = readText(decoded.text, options);
  return { ...imported, notes: [...decoded.notes, ...imported.notes] };
}

/** A PREESM project, or else the one file that there is. */
export function readProject(project: Project, options: ReadOptions = {}): Imported {
  const paths = project.paths().filter((path) => !isHidden(path));
  const imported = paths.some(isProjectFile) ? readPreesmProject(project, options) : undefined;
  if (imported) return imported;
  refuseOtherArchive(paths);
  if (paths.length === 1) return inFile(paths[0], () => readDecoded(project.read(paths[0]), options));
  throw new Refusal(
    "unreadable",
    "There is no PREESM graph (.pi) or scenario here. Files of other formats open one at a time.",
  );
}

export function readFile(bytes: Uint8Array, options: FileOptions = {}): Imported {
  checkFileSize(bytes.length);
  return isZip(bytes) ? readProject(openZip(bytes), { scenario: options.scenario }) : readDecoded(bytes, options);
}
