import { strToU8, zipSync } from "fflate";
import type { Program } from "../../core/analyses/code/program/program";
import { saveAs } from "../shell/files";

export function downloadProgram({ files }: Program): void {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)] as const);
  saveAs("zip", new Blob([zipSync(Object.fromEntries(entries))], { type: "application/zip" }));
}
