/** Made by scripts/pdf-font-subsets.ts. */
declare module "virtual:pdf-font-subsets" {
  /** Lengths are in thousandths of the font's size. */
  export interface FontSubset {
    readonly name: string;
    readonly characters: string;
    /** The glyph of each character. */
    readonly codes: readonly number[];
    readonly widths: readonly number[];
    readonly bounds: readonly number[];
    readonly ascent: number;
    readonly descent: number;
    readonly capHeight: number;
    /** The TrueType file, deflated, in base 64. */
    readonly program: string;
    /** In bytes, before it was deflated. */
    readonly programLength: number;
  }

  export function regular(): FontSubset[];
  export function bold(): FontSubset[];
}
