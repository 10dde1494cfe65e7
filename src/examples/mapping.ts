import type { Example } from "./example";

export const MAPPING_EXAMPLES: readonly Example[] = [];
