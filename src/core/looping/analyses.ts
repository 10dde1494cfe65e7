export const LOOPING_ANALYSES = {};
