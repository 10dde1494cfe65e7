import type { Example } from "./example";

export const LOOPING_EXAMPLES: readonly Example[] = [];
