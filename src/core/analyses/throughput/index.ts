// What the other questions may use of this one.
export { latency } from "./latency/latency";
export { checkPaces, type PaceCheck } from "./real-time/real-time";
export { whatVerdictMeans } from "./real-time/sentences";
export { type Throughput, throughput } from "./throughput/throughput";
