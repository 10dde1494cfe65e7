import { writeJson } from "../core/formats/json";
import { modelIn, type Stored } from "./records";

function textOf(stored: Stored): string {
  try {
    return writeJson(modelIn(stored)).text;
  } catch {
    return JSON.stringify(stored?.model ?? stored ?? null, undefined, 2);
  }
}

/** A damaged record is handed over as it is, to be mended in an editor. */
export function downloadRecord(stored: Stored): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([textOf(stored)], { type: "application/json" }));
  link.download = `${stored?.model?.name || "graph"}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
