// The manual as a static site: every page in `docs`, and the pages, pictures and samples that those link to.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { zipSync } from "fflate";
import { chaptersOf } from "./contents.ts";
import { framed, SCRIPT, STYLE_SHEET } from "./frame.ts";
import { articleOf, type Target } from "./markdown.ts";
import { INDEX, linkBetween, sitePathOf } from "./paths.ts";
import { THEME_SCRIPT, themeRules } from "./theme.ts";

/** Each file's content, by its path in the site. */
export type Site = Map<string, string | Uint8Array>;

/** A zip's own dates would make every build differ, and so every installed page fetch it again. */
const ZIP_DATE = "2000-01-01T12:00:00";
/** What following a sample's README leaves in its folder. */
const MADE_BY_THE_READER = /(^|\/)(flowfront\.[ch]|program(-profile)?|profile\.csv|.*\.wav)$/;

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .toSorted();

export const pagesIn = (root: string): string[] =>
  filesUnder(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`);

function zipOf(root: string, folder: string): Uint8Array {
  const entries = filesUnder(join(root, folder))
    .filter((name) => !MADE_BY_THE_READER.test(name))
    .map((name) => [`${posix.basename(folder)}/${name}`, readFileSync(join(root, folder, name))] as const);
  return zipSync(Object.fromEntries(entries), { mtime: ZIP_DATE });
}

function styleSheet(root: string): string {
  const read = (path: string): string => readFileSync(join(root, path), "utf8");
  return themeRules(read("src/ui/styles/theme.css")) + read("src/manual/manual.css");
}

/** `root` is the repository's folder. */
export function manualSite(root: string): Site {
  const site: Site = new Map([
    [STYLE_SHEET, styleSheet(root)],
    [SCRIPT, THEME_SCRIPT],
  ]);
  const chapters = chaptersOf(readFileSync(join(root, INDEX), "utf8"));
  // Grows while it is walked, by the pages outside `docs` that are linked to.
  const pages = new Set(pagesIn(root));

  /** Also adds what the link needs to the site. */
  function targetOf(page: string, href: string): Target {
    if (/^(#|https?:|mailto:)/.test(href)) return { address: href };
    const [path, anchor] = href.split("#");
    const source = posix.join(posix.dirname(page), decodeURI(path)).replace(/\/$/, "");
    const linkTo = (to: string): string => linkBetween(sitePathOf(page), to) + (anchor ? `#${anchor}` : "");
    const added = (to: string, content: Uint8Array): string => (site.set(to, content), linkTo(to));
    const found = statSync(join(root, source), { throwIfNoEntry: false });
    if (!found) return { inRepository: source };
    if (source.endsWith(".md")) {
      pages.add(source);
      return { address: linkTo(sitePathOf(source)) };
    }
    if (source.startsWith("public/") && found.isFile()) return { address: linkTo(source.replace("public", "..")) };
    if (/\.(png|svg)$/.test(source)) return { address: added(sitePathOf(source), readFileSync(join(root, source))) };
    if (!/^samples(\/|$)/.test(source)) return { inRepository: source };
    const address = found.isDirectory()
      ? added(`${sitePathOf(source)}.zip`, zipOf(root, source))
      : added(sitePathOf(source), readFileSync(join(root, source)));
    return { address, isDownload: true };
  }

  for (const page of pages) {
    const article = articleOf(readFileSync(join(root, page), "utf8"), (href) => targetOf(page, href));
    site.set(sitePathOf(page), framed(page, article, chapters));
  }
  return site;
}
