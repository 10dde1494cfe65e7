// What the other questions may use of this one.
export { bind, type BindOptions, type BindResult, rateDeployment } from "./bind/bind";
export { withDeployment } from "./bind/deployment";
export { firstStartsOf } from "./bind/first-starts";
export { whatMissesPaces } from "./bind/paces";
export type { Bound, BoundCore } from "./bind/result";
export { whatProducedDesign } from "./bind/sentences";
export { whatBreaksMapping } from "./bad-mapping";
export { orderEdgesOf } from "./orders";
export { resync } from "./resync/resync";
