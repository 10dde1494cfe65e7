export const HARDWARE_ANALYSES = {};
