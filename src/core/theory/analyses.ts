export const THEORY_ANALYSES = {};
