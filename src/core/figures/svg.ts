import { PAPER_COLOURS } from "./palette";
import type { Figure, Shape } from "./shapes";

/** XML cannot hold most control characters at all, so they show as a replacement mark. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function onPaper(value: string | number): string {
  return String(value).replace(/var\(--([\w-]+)\)/g, (_, name: string) => PAPER_COLOURS[name] ?? "#000000");
}

function markup({ tag, attributes, text }: Shape): string {
  const pairs = Object.entries(attributes).map(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return ` ${name}="${escapeXml(onPaper(value))}"`;
  });
  return text === undefined ? `<${tag}${pairs.join("")}/>` : `<${tag}${pairs.join("")}>${escapeXml(text)}</${tag}>`;
}

/** A file that stands alone, in the light theme's colours, with real text and paths. `scale` is in points for a pixel. */
export function toSvg({ width, height, shapes }: Figure, scale?: number): string {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  const length = (pixels: number): string => (scale ? `${(pixels * scale).toFixed(2)}pt` : String(Math.ceil(pixels)));
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${length(width)}" height="${length(height)}" viewBox="0 0 ${w} ${h}" font-family="Inter, Helvetica, Arial, sans-serif">`;
  return [head, `<rect width="${w}" height="${h}" fill="#ffffff"/>`, ...shapes.map(markup), "</svg>\n"].join("\n");
}
