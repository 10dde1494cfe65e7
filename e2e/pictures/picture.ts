import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect } from "../app";
import { palettePng } from "./palette-png";

/** The page's font leaves "→" to the system, and a bare Linux has no font with it. */
export async function lendArrow(page: Page): Promise<void> {
  const font = readFileSync("node_modules/katex/dist/fonts/KaTeX_Main-Regular.woff2");
  await page.evaluate(
    async (bytes) => {
      const face = new FontFace("Inter Variable", new Uint8Array(bytes), { unicodeRange: "U+2192", weight: "100 900" });
      document.fonts.add(await face.load());
    },
    [...font],
  );
}

/** The browser decodes the picture: four bytes for each pixel. */
async function pixelsOf(page: Page, png: Buffer): Promise<Buffer> {
  const pixels = await page.evaluate(async (encoded) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.fromBase64(encoded)]));
    const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    context.drawImage(picture, 0, 0);
    return new Uint8Array(context.getImageData(0, 0, picture.width, picture.height).data).toBase64();
  }, png.toString("base64"));
  return Buffer.from(pixels, "base64");
}

/** Writes docs/pictures/NAME.png, once the page has settled. */
export async function takePicture(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement instanceof HTMLElement && document.activeElement.blur());
  await expect(page.locator(".stale, .spinner")).toHaveCount(0);
  // The canvas glides to a new view, and says nothing when it arrives.
  await page.waitForTimeout(1000);
  const png = await page.screenshot({ animations: "disabled" });
  writeFileSync(`docs/pictures/${name}.png`, palettePng(await pixelsOf(page, png), page.viewportSize().width));
}
