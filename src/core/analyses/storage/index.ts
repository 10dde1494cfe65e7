// What the other questions may use of this one.
export { growUntilLive } from "./live-levels";
export type { Runs } from "./min-buffers/greedy-run";
export { type Levels, leastCapacity, Sizing } from "./sizing";
export { untimed } from "./simplified-models";
