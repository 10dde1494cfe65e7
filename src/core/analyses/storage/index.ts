// What the other questions may use of this one.
export {
  exactSizeText,
  hasTokenSizes,
  shownSize,
  shownUnit,
  type SizeUnit,
  sizeText,
  sizeUnitOf,
  storageOf,
} from "./counting";
export { type LeastStorage, type LeastStorageResult, leastStorageFor } from "./least-storage";
export { growUntilLive } from "./live-levels";
export type { Runs } from "./min-buffers/greedy-run";
export { type Levels, leastCapacity, Sizing } from "./sizing";
export { untimed } from "./simplified-models";
export { frontChart } from "./pareto/figures";
export type { Front } from "./pareto/pareto";
