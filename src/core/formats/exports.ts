// All that a model can be written as: the graph in each format, and its buffer sizes.
import { SIZE_WRITERS } from "./sizes/size-writers";
import { WRITERS } from "./writers";

export const EXPORTS = { ...WRITERS, ...SIZE_WRITERS };

export type ExportName = keyof typeof EXPORTS;
