import type { Example } from "./example";

export const HARDWARE_EXAMPLES: readonly Example[] = [];
