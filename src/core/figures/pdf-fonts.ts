// Text in the fonts that every PDF reader has: Helvetica for Western European letters, Symbol for Greek and mathematics.

/** Helvetica's widths for the characters from the space to the tilde, in thousandths of the size: regular, and bold. */
const WIDTHS = [
  "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584",
  "278 333 474 556 556 889 722 238 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 556 556 333 333 584 584 584 611 975 722 722 722 722 667 611 778 722 278 556 722 611 833 722 778 667 778 722 667 611 722 667 944 667 667 611 333 278 333 584 556 333 556 611 556 611 556 333 611 611 278 278 556 278 889 611 611 611 611 389 556 333 611 556 778 556 556 500 389 280 389 584",
].map((list) => list.split(" ").map(Number));

/** The characters that WinAnsiEncoding has from code 128 on, with a space where it has none. From 160 on it is Latin-1. */
const WIN_ANSI = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
/** Symbol's Greek letters stand at the codes of A to Z and a to z. */
const GREEK = { 65: "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", 97: "αβχδεφγηιϕκλμνοπθρστυϖωξψζ" };
const SIGNS = {
  "−": 45,
  "≤": 163,
  "∞": 165,
  "←": 172,
  "→": 174,
  "≥": 179,
  "≠": 185,
  "≈": 187,
  "∧": 217,
  "⌈": 233,
  "⌉": 249,
};
const SYMBOL_CODES = new Map([
  ...Object.entries(SIGNS),
  ...Object.entries(GREEK).flatMap(([first, letters]) =>
    Array.from(letters, (letter, index): [string, number] => [letter, Number(first) + index]),
  ),
]);

export const FONTS = ["Helvetica", "Helvetica-Bold", "Symbol"] as const;

export interface Glyph {
  /** An index into `FONTS`. */
  readonly font: number;
  readonly code: number;
  /** At a size of 1. It is close, not exact, outside ASCII, and serves only to centre a text. */
  readonly width: number;
}

const withoutAccents = (character: string): string => character.normalize("NFKD").replace(/\p{M}/gu, "");

function glyphOf(character: string, isBold: boolean): Glyph | undefined {
  const point = character.codePointAt(0) ?? 0;
  const isLatin1 = (point >= 32 && point < 127) || (point >= 160 && point < 256);
  const code = isLatin1 ? point : WIN_ANSI.includes(character) ? 128 + WIN_ANSI.indexOf(character) : undefined;
  const symbol = SYMBOL_CODES.get(character);
  if (code === undefined)
    return symbol === undefined ? undefined : { font: 2, code: symbol, width: "←→".includes(character) ? 0.99 : 0.58 };
  const font = Number(isBold);
  const like = character === "·" ? "." : "…—".includes(character) ? "@" : withoutAccents(character);
  return { font, code, width: (WIDTHS[font][like.charCodeAt(0) - 32] ?? 580) / 1000 };
}

/** A character that the fonts lack goes into `lacking`, and is written without its accent, or else as "?". */
export function glyphsOf(text: string, isBold: boolean, lacking: Set<string>): Glyph[] {
  return Array.from(text.normalize("NFC").replace(/[\s\p{Cc}]/gu, " ")).flatMap((character) => {
    const glyph = glyphOf(character, isBold);
    if (glyph) return glyph;
    // A subscript digit says the same on the line.
    if (!/[₀-₉]/.test(character)) lacking.add(character);
    return Array.from(withoutAccents(character)).flatMap(
      (plain) => glyphOf(plain, isBold) ?? glyphOf("?", isBold) ?? [],
    );
  });
}
