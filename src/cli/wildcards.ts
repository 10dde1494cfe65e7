// The shells of Windows hand `*.xml` over as it is, so the command expands `*` and `?` itself.
import { existsSync, readdirSync } from "node:fs";
import { sep } from "node:path";

const WILDCARD = /[*?]/;
const IS_WINDOWS = sep === "\\";

/** As in a shell, a hidden name matches only a pattern that starts with a dot too. */
function namesMatching(pattern: string, folder: string): string[] {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const matcher = new RegExp(`^${source}$`, IS_WINDOWS ? "isu" : "su");
  try {
    const names = readdirSync(folder || ".");
    return names.filter((name) => matcher.test(name) && (pattern.startsWith(".") || !name.startsWith("."))).toSorted();
  } catch {
    return [];
  }
}

/** A file that has this very name is meant itself. A pattern without a match stays, to be reported as unreadable. */
export function expandWildcards(path: string): string[] {
  if (!WILDCARD.test(path) || existsSync(path)) return [path];
  let paths = [""];
  for (const part of path.split(IS_WINDOWS ? /([\\/])/ : /(\/)/))
    paths = paths.flatMap((start) =>
      (WILDCARD.test(part) ? namesMatching(part, start) : [part]).map((end) => start + end),
    );
  const found = paths.filter((candidate) => existsSync(candidate));
  return found.length > 0 ? found : [path];
}
