// What stands round every page of the manual: its head, the bar and the contents. It can be read without its script.
import { CONTENT_POLICY } from "../cli/policy.ts";
import type { Chapter } from "./contents.ts";
import { escaped } from "./escape.ts";
import type { Article } from "./markdown.ts";
import { INDEX, linkBetween, sitePathOf } from "./paths.ts";

export const STYLE_SHEET = "manual.css";
export const SCRIPT = "theme.js";

/** Only the page's own chapter is unfolded, and under the page stand its sections. */
function contentsFor(source: string, { headings }: Article, chapters: readonly Chapter[]): string {
  const sections = headings
    .filter(({ depth }) => depth === 2)
    .map(({ text, anchor }) => `<li><a href="#${anchor}">${escaped(text)}</a></li>`);
  const itemFor = (page: Chapter["pages"][number]): string =>
    page.source === source
      ? `<li><a href="#top" aria-current="page">${escaped(page.title)}</a><ul>${sections.join("")}</ul></li>`
      : `<li><a href="${linkBetween(sitePathOf(source), sitePathOf(page.source))}">${escaped(page.title)}</a></li>`;
  const own = chapters.find(({ pages }) => pages.some((page) => page.source === source)) ?? chapters[0];
  return chapters
    .map(
      (chapter) =>
        `<details${chapter === own ? " open" : ""}><summary>${escaped(chapter.title)}</summary><ul>${chapter.pages.map(itemFor).join("")}</ul></details>`,
    )
    .join("\n");
}

export function framed(source: string, article: Article, chapters: readonly Chapter[]): string {
  const linkTo = (path: string): string => linkBetween(sitePathOf(source), path);
  const title = source === INDEX ? "" : `${escaped(article.headings.at(0)?.text ?? source)} · `;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="${linkTo("../icon.svg")}" type="image/svg+xml">
<script src="${linkTo(SCRIPT)}"></script>
<link rel="stylesheet" href="${linkTo(STYLE_SHEET)}">
<title>${title}Flowfront manual</title>
</head>
<body>
<header>
<a class="home" href="${linkTo(sitePathOf(INDEX))}"><img src="${linkTo("../icon.svg")}" alt="">Manual</a>
<a class="to-contents" href="#contents-of-the-manual">Contents</a>
<a href="${linkTo("..")}/">Open Flowfront</a>
</header>
<main>
${article.html}</main>
<nav id="contents-of-the-manual" aria-label="Contents">
${contentsFor(source, article, chapters)}
</nav>
</body>
</html>
`;
}
