import type { Units } from "../../../model/units";
import { ratioTex, alignedTex, matrixTex, equationsTex, unitTex } from "../latex";
import type { MaxPlus, TokenMatrix } from "./max-plus";

export const RECURRENCE_TEX = "x(k+1) = M \\otimes x(k)";

export function eigenvalueTex({ eigenvalue }: TokenMatrix, units: Units): string {
  return `\\lambda = ${eigenvalue === null ? "-\\infty" : ratioTex(eigenvalue) + unitTex(units)}`;
}

function tokenMatrixTex(matrix: TokenMatrix, units: Units): string {
  const rows = matrix.rows.map((row) => row.map((entry) => (entry === null ? "-\\infty" : ratioTex(entry))));
  return `${RECURRENCE_TEX}, \\quad M = ${matrixTex(rows)}, \\quad ${eigenvalueTex(matrix, units)}`;
}

export function maxPlusFormulas(system: MaxPlus, units: Units): string[] {
  return [alignedTex(equationsTex(system)), ...(system.matrix ? [tokenMatrixTex(system.matrix, units)] : [])];
}
