const LINE_WIDTH = 116;

/** The smallest C type that holds them all. */
export function unsignedFor(values: readonly number[]): string {
  const most = values.reduce((one, other) => Math.max(one, other), 0);
  return `uint${[8, 16, 32].find((bits) => most < 2 ** bits) ?? 64}_t`;
}

/** The items of an initializer, as many to a line as fit. */
export function filledLines(items: readonly (string | number)[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if ((lines.at(-1)?.length ?? LINE_WIDTH) + `${item}`.length >= LINE_WIDTH) lines.push(" ");
    lines[lines.length - 1] += ` ${item},`;
  }
  return lines;
}
