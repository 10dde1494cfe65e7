import type { BenchGraph } from "./graphs";
import type { Peer } from "./peers";

export interface Setting {
  readonly graphs: readonly BenchGraph[];
  readonly peers: readonly Peer[];
  readonly seconds: number;
}

/** By the name that `--only` takes. */
export type Sections = Readonly<Record<string, (setting: Setting) => void | Promise<void>>>;
