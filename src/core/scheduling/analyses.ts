export const SCHEDULING_ANALYSES = {};
