import { ratioTex, alignedTex, matrixTex, equationsTex } from "../latex";
import type { MaxPlus, TokenMatrix } from "./max-plus";

export const RECURRENCE_TEX = "x(k+1) = M \\otimes x(k)";

export function eigenvalueTex({ eigenvalue }: TokenMatrix): string {
  return `\\lambda = ${eigenvalue === null ? "-\\infty" : ratioTex(eigenvalue)}`;
}

function tokenMatrixTex(matrix: TokenMatrix): string {
  const rows = matrix.rows.map((row) => row.map((entry) => (entry === null ? "-\\infty" : ratioTex(entry))));
  return `${RECURRENCE_TEX}, \\quad M = ${matrixTex(rows)}, \\quad ${eigenvalueTex(matrix)}`;
}

export function maxPlusFormulas(system: MaxPlus): string[] {
  return [alignedTex(equationsTex(system)), ...(system.matrix ? [tokenMatrixTex(system.matrix)] : [])];
}
