export const FILE_HELP =
  "a graph in any format that Flowfront reads, a PREESM project's folder or zip, or - for standard input";

export const examplesOf = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  flowfront ${example}`).join("\n")}`;
