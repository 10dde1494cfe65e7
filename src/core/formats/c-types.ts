// The sizes of the C types that signal-processing tools name their samples by.

const BITS = new Map<string, number>([
  ...["char", "uchar", "bool", "byte", "void", "q7_t"].map((type) => [type, 8] as const),
  ...["short", "ushort", "half", "q15_t"].map((type) => [type, 16] as const),
  ...["int", "uint", "unsigned", "float", "q31_t"].map((type) => [type, 32] as const),
  ...["double", "long long", "q63_t"].map((type) => [type, 64] as const),
]);

/** Nothing for a type whose size depends on the program or the machine, such as a structure, `long` or a pointer. */
export function bitsOfType(written: string): number | undefined {
  const type = written.trim().replace(/^(?:un)?signed\s+/, "");
  const width = /^(?:u?int|float)(8|16|32|64)(?:_t)?$|^ap_u?int<([1-9]\d{0,3})>$/.exec(type);
  return width ? Number(width[1] ?? width[2]) : BITS.get(type);
}
