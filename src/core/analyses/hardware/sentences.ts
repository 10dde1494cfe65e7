// What all hardware results say, for the page and the terminal alike.

export const UNKNOWN = "No answer yet, and no proof that there is none.";

export function gap(figure: string, reached: number, bound: number): string {
  return `${figure} is at least ${bound} (gap ${Math.ceil((100 * (reached - bound)) / Math.max(1, reached))}%)`;
}
