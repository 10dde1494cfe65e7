/** The numbers of processors that get a curve: 1 to `most`, or if those are too many, the first few and `most`. */
export const countsUpTo = (most: number, mostCurves: number): number[] => [
  ...Array.from({ length: Math.min(most, mostCurves) - 1 }, (_, index) => index + 1),
  most,
];
