import { Refusal, type Remedy } from "./errors";

/** A longer execution is cut off in its charts. */
export const MOST_RECORDED_FIRINGS = 300_000;

export const LIMITS = {
  fileBytes: 50_000_000,
  nesting: 200,
  actors: 100_000,
  channels: 500_000,
  phases: 100_000,
  /** Over all actors and both ends of all channels. */
  allPhases: 10_000_000,
  /** XML elements, or JSON objects and lists. This and the next few bound a parser's memory, which bytes alone do not. */
  elements: 2_000_000,
  /** JSON values, or cells of a table. */
  values: 8_000_000,
  columns: 16_384,
  yamlBytes: 5_000_000,
  yamlTokens: 1_000_000,
  yamlAliases: 1000,
  /** In a zip archive, or looked through in a folder. */
  projectFiles: 60_000,
  pathLength: 1000,
  /** Graphs, scenarios and architectures in one project. */
  preesmFiles: 2000,
  /** Nodes and fifos of a PREESM graph, with all its subgraphs written out. */
  preesmElements: 100_000,
  tgffLines: 1_000_000,
  /** In a PREESM architecture or a TGFF file. */
  readCores: 1000,
  /** On one XML element. */
  attributes: 200,
  number: 1e12,
  parameters: 5000,
  /** Of the values of parameters, in one batch or sweep. */
  combinations: 100_000,
  formulaLength: 1000,
  formulaNesting: 50,
  /** In the numerator or the denominator of any step of a formula. */
  formulaBits: 512,
  /** Nodes plus edges of one constraint graph: about 400 MB of typed arrays. */
  constraintGraph: 12_000_000,
  /** Firings that one simulation may perform. */
  simulatedFirings: 50_000_000,
  /** In one iteration of a part that is run against the clock. More could not repeat within minutes. */
  timedFirings: 500_000_000,
} as const;

export function refuseAbove(limit: number, figure: number, what: string, remedy?: Remedy): void {
  if (figure <= limit) return;
  const [passed, most] = [figure, limit].map((value) => value.toLocaleString("en"));
  throw new Refusal("too-large", `${what}: ${passed} is above the limit of ${most}.`, remedy);
}

/** Doubles hold integers exactly only below 2^53, and an inexact answer is worse than none. */
export function exact(value: number, what: string): number {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  throw new Refusal("too-large", `${what} reaches about ${value.toPrecision(3)}, above the limit of 2^53.`);
}
