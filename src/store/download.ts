import { writeJson } from "../core/formats/json/json";
import { modelIn, type Stored } from "./records";

function textOf(stored: Stored): string {
  try {
    return writeJson(modelIn(stored)).text;
  } catch {
    return JSON.stringify(stored?.model ?? stored ?? null, undefined, 2);
  }
}

export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A damaged record is handed over as it is, to be mended in an editor. */
export function downloadRecord(stored: Stored): void {
  saveFile(`${stored?.model?.name || "graph"}.json`, new Blob([textOf(stored)], { type: "application/json" }));
}
