// Files of tools whose formats Flowfront does not read. Naming the tool saves its user a search for the fault.
import { Refusal } from "../model/errors";

const TABLE = 'a table with the columns "from", "to", "produce" and "consume"';

const ADVICE = {
  gnuRadio: `This is a GNU Radio flowgraph. Its rates are in the code of its blocks, and not in the file. List the connections in ${TABLE}, with each block's interpolation and decimation as its rates.`,
  ptolemy: `This is a Ptolemy II model. Its rates are mostly in the code of its actors, and not in the file. List the relations in ${TABLE}, with each port's tokenProductionRate or tokenConsumptionRate.`,
  simulink: `This is a Simulink model. Its rates follow from sample times that Simulink works out when it compiles. List the signals in ${TABLE}, with the samples that each block reads and writes in one step.`,
  forSyDe: `This is a ForSyDe model, which Flowfront does not read. Convert it to SDF3 XML, or list the signals in ${TABLE}.`,
  preesm: "This file of a PREESM project holds no graph. Open a .scenario or .pi file, or the project's folder.",
};

const BY_XML_ROOT: readonly [RegExp, string][] = [
  [/^flow_graph$/, ADVICE.gnuRadio],
  [/^(entity|class|model)$/, ADVICE.ptolemy],
  [/^(ModelInformation|System)$/, ADVICE.simulink],
  [/^(process_network|ForSyDeSystemGraph)$/i, ADVICE.forSyDe],
  [/^(design|workflow|Diagram)$/, ADVICE.preesm],
];

/** What the start of an XML file must also hold, since its root's name is a common word. */
const XML_SIGNS = /flow_graph|ptolemy|MoML|ModelInformation|BlockType|process_network|forsyde|spirit|dftools|graphiti/i;

const BY_TEXT: readonly [RegExp, string][] = [
  [/^options:[ \t]*\r?\n[ \t]+parameters:/m, ADVICE.gnuRadio],
  [/^(?:Model|Library)[ \t]*\{|^# MathWorks OPC Text Package/m, ADVICE.simulink],
  [/^[ \t]*systemgraph\b/m, ADVICE.forSyDe],
];

const REACH = 10_000;

function refuseWith(advice: string | undefined): void {
  if (advice) throw new Refusal("unreadable", advice);
}

export function refuseOtherXml(root: string, text: string): void {
  const head = text.slice(0, REACH);
  if (root === "graphml" && /forsyde/i.test(head) && !/<node[^>]* kind=/.test(text)) refuseWith(ADVICE.forSyDe);
  if (XML_SIGNS.test(head)) refuseWith(BY_XML_ROOT.find(([name]) => name.test(root))?.[1]);
}

export function refuseOtherText(text: string): void {
  refuseWith(BY_TEXT.find(([sign]) => sign.test(text.slice(0, REACH)))?.[1]);
}

export function refuseOtherArchive(paths: readonly string[]): void {
  if (paths.some((path) => path.startsWith("simulink/"))) refuseWith(ADVICE.simulink);
  if (paths.some((path) => path.startsWith("xl/") || path === "content.xml"))
    refuseWith("This is a spreadsheet's own file. Save the sheet as CSV, or paste its cells.");
}
