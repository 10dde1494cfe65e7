// Where a file of the repository stands in the manual's site. All paths have forward slashes.
import { posix } from "node:path";

export const INDEX = "docs/README.md";

/** What lies in `docs` keeps its place there. Other files go under `repository`. */
export function sitePathOf(source: string): string {
  const path = source.startsWith("docs/") ? source.slice("docs/".length) : `repository/${source}`;
  return path.replace(/(^|\/)README\.md$/, "$1index.md").replace(/\.md$/, ".html");
}

/** Always relative, so that the site works under any path. */
export const linkBetween = (fromPage: string, to: string): string =>
  encodeURI(posix.relative(`/site/${posix.dirname(fromPage)}`, posix.join("/site", to)));
