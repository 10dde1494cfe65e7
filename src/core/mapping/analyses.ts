export const MAPPING_ANALYSES = {};
