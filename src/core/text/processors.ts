export const processorName = (processor: number): string => `P${processor}`;
