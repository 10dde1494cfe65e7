// Cuts the PDF writer's fonts out of Arimo, one for each script, so that a file embeds only the scripts that it uses.
// This happens at build time, and neither the page nor the command carries a font library.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import type { Plugin } from "vite";
import type { FontSubset } from "virtual:pdf-font-subsets";

const MODULE = "virtual:pdf-font-subsets";
const FACES = ["400Regular", "700Bold"];

/** Ranges of characters, each as its first and last. The first subset has all that most figures need. */
const SUBSETS = [
  [" ~", "\u00a0ÿ", "–…", "₀₉", "€€", "™™", "←↕", "−−", "∞∞", "≈≈", "≠≥"],
  ["Āɏ", "ˆ˝", "‰›"],
  ["Άϖ"],
  ["Ѐџ", "Ґґ"],
];

const fileOfPackage = (path: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${path}`));

async function subsetsOf(face: string): Promise<FontSubset[]> {
  const font = (await import("fontkit")).create(fileOfPackage(`${face}/Arimo_${face}.ttf`));
  if (!("createSubset" in font)) throw new Error(`Arimo ${face} is not a single font.`);
  const scaled = (units: number): number => Math.round((1000 * units) / font.unitsPerEm);
  const { minX, minY, maxX, maxY } = font.bbox;
  return SUBSETS.map((ranges, index) => {
    const subset = font.createSubset();
    const points = font.characterSet.filter((point) =>
      ranges.some((range) => point >= range.charCodeAt(0) && point <= range.charCodeAt(1)),
    );
    const glyphs = points.map((point) => font.glyphForCodePoint(point));
    const codes = glyphs.map((glyph) => subset.includeGlyph(glyph));
    const program = subset.encode();
    return {
      // PDF marks a subset by six capitals and a plus before the name.
      name: `FLOW${face === FACES[0] ? "R" : "B"}${String.fromCharCode(65 + index)}+${font.postscriptName}`,
      characters: String.fromCodePoint(...points),
      codes,
      widths: glyphs.map(({ advanceWidth }) => scaled(advanceWidth)),
      bounds: [minX, minY, maxX, maxY].map(scaled),
      ascent: scaled(font.ascent),
      descent: scaled(font.descent),
      capHeight: scaled(font.capHeight),
      program: deflateSync(program, { level: 9 }).toString("base64"),
      programLength: program.length,
    };
  });
}

/** The command reads all of its bundle at every start, so there the fonts are `files` beside it. */
export function pdfFontSubsets(keptIn: "module" | "files"): Plugin {
  const files = new Map<string, string | Buffer>();
  return {
    name: "pdf-font-subsets",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      files.set("Arimo-licence.txt", fileOfPackage("LICENSE_FONT"));
      const [regular, bold] = await Promise.all(FACES.map(subsetsOf));
      const lines = keptIn === "files" ? ['import { readFileSync } from "node:fs";'] : [];
      for (const [name, subsets] of Object.entries({ regular, bold })) {
        const [file, json] = [`Arimo-${name}.json`, JSON.stringify(subsets)];
        if (keptIn === "files") files.set(file, json);
        const text = keptIn === "files" ? `readFileSync(__dirname + "/${file}", "utf8")` : JSON.stringify(json);
        lines.push(`export const ${name} = () => JSON.parse(${text});`);
      }
      return lines.join("\n");
    },
    generateBundle() {
      for (const [fileName, source] of files) this.emitFile({ type: "asset", fileName, source });
    },
  };
}
