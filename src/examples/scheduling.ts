import type { Example } from "./example";

export const SCHEDULING_EXAMPLES: readonly Example[] = [];
