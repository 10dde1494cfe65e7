// Text in a PDF, in embedded subsets of Arimo. Each is a composite font whose codes are its glyphs' numbers, with a table
// that leads back to the characters, so that the text can be searched and copied.
import { bold, type FontSubset, regular } from "virtual:pdf-font-subsets";

export interface Glyph {
  readonly font: FontSubset;
  readonly character: string;
  readonly code: number;
  /** In thousandths of the size. */
  readonly width: number;
}

export const hex = (value: number, digits = 4): string => value.toString(16).padStart(digits, "0");

export const streamObject = (content: string, entries = ""): string =>
  `<< /Length ${content.length}${entries} >>\nstream\n${content}\nendstream`;

const withoutAccents = (character: string): string => character.normalize("NFKD").replace(/\p{M}/gu, "");

/** A table of characters may have at most 100 entries in a section, so each gets its own. */
function toUnicode(glyphs: readonly Glyph[]): string {
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...glyphs.map(({ code, character }) => `1 beginbfchar <${hex(code)}> <${hex(character.charCodeAt(0))}> endbfchar`),
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

const OBJECTS_PER_FONT = 5;

/** The first is the font itself, and has the number `first`. */
function fontObjects(font: FontSubset, glyphs: readonly Glyph[], first: number): string[] {
  const { name, bounds, ascent, descent, capHeight, program, programLength } = font;
  const [descendant, descriptor, file, characters] = [1, 2, 3, 4].map((offset) => `${first + offset} 0 R`);
  const widths = glyphs.map(({ code, width }) => `${code} [${width}]`).join(" ");
  const bytes = Array.from(
    atob(program),
    (byte, index) => hex(byte.charCodeAt(0), 2) + (index % 60 === 59 ? "\n" : ""),
  );
  return [
    `<< /Type /Font /Subtype /Type0 /BaseFont /${name} /Encoding /Identity-H /DescendantFonts [${descendant}] /ToUnicode ${characters} >>`,
    `<< /Type /Font /Subtype /CIDFontType2 /BaseFont /${name} /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /FontDescriptor ${descriptor} /CIDToGIDMap /Identity /W [${widths}] >>`,
    `<< /Type /FontDescriptor /FontName /${name} /Flags 4 /FontBBox [${bounds.join(" ")}] /ItalicAngle 0 /Ascent ${ascent} /Descent ${descent} /CapHeight ${capHeight} /StemV 80 /FontFile2 ${file} >>`,
    streamObject(`${bytes.join("")}>`, ` /Length1 ${programLength} /Filter [/ASCIIHexDecode /FlateDecode]`),
    streamObject(toUnicode(glyphs)),
  ];
}

/** The fonts of one file, and what it has used of them. */
export class PdfFonts {
  /** The characters that were written without their accent, or as "?". */
  readonly lacking = new Set<string>();
  private readonly faces = [regular(), bold()];
  private readonly used = new Map<FontSubset, Map<number, Glyph>>();

  private glyphOf(character: string, isBold: boolean): Glyph | undefined {
    const font = this.faces[Number(isBold)].find(({ characters }) => characters.includes(character));
    if (!font) return undefined;
    const index = font.characters.indexOf(character);
    const glyph = { font, character, code: font.codes[index], width: font.widths[index] };
    this.used.set(font, (this.used.get(font) ?? new Map<number, Glyph>()).set(glyph.code, glyph));
    return glyph;
  }

  glyphsOf(text: string, isBold: boolean): Glyph[] {
    return Array.from(text.normalize("NFC").replace(/[\s\p{Cc}]/gu, " ")).flatMap((character) => {
      const glyph = this.glyphOf(character, isBold);
      if (glyph) return glyph;
      this.lacking.add(character);
      return Array.from(withoutAccents(character)).flatMap(
        (plain) => this.glyphOf(plain, isBold) ?? this.glyphOf("?", isBold) ?? [],
      );
    });
  }

  /** The name by which the page's content knows a font that is in use. */
  nameOf(font: FontSubset): string {
    return `/F${[...this.used.keys()].indexOf(font)}`;
  }

  /** The objects of all fonts in use, numbered from `first`, and the page's entries for them. */
  embedded(first: number): { objects: string[]; entries: string[] } {
    const numberOf = (index: number): number => first + OBJECTS_PER_FONT * index;
    return {
      objects: [...this.used].flatMap(([font, glyphs], index) =>
        fontObjects(font, [...glyphs.values()], numberOf(index)),
      ),
      entries: [...this.used.keys()].map((font, index) => `${this.nameOf(font)} ${numberOf(index)} 0 R`),
    };
  }
}
