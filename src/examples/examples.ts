import type { Example } from "./example";
import { BASIC_EXAMPLES } from "./basic";
import { HARDWARE_EXAMPLES } from "./hardware";
import { LOOPING_EXAMPLES } from "./looping";
import { MAPPING_EXAMPLES } from "./mapping";
import { REAL_TIME_EXAMPLES } from "./real-time";
import { SCHEDULING_EXAMPLES } from "./scheduling";
import { STORAGE_EXAMPLES } from "./storage";

export const EXAMPLE_GROUPS: Readonly<Record<string, readonly Example[]>> = {
  Basics: BASIC_EXAMPLES,
  "Real units": REAL_TIME_EXAMPLES,
  Storage: STORAGE_EXAMPLES,
  "Filters to schedule": SCHEDULING_EXAMPLES,
  Mapping: MAPPING_EXAMPLES,
  Code: LOOPING_EXAMPLES,
  Hardware: HARDWARE_EXAMPLES,
};

export const EXAMPLES: readonly Example[] = Object.values(EXAMPLE_GROUPS).flat();

export function exampleNamed(id: string): Example {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example "${id}".`);
  return example;
}
