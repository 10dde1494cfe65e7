import { posix, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test, vi } from "vitest";
import { HELP_PAGES } from "../ui/shell/Help";
import { manualAddress } from "../ui/shell/ManualLink";
import { flowchartAsList } from "./flowchart";
import { articleOf } from "./markdown";
import { sitePathOf } from "./paths";
import { manualSite, pagesIn } from "./site";

const ROOT = resolve(import.meta.dirname, "../..");
const site = manualSite(ROOT);
const pages = [...site].filter(([path]) => path.endsWith(".html"));
const addressesIn = (html) => [...html.matchAll(/ (?:href|src)="([^"]*)"/g)].map(([, address]) => address);

function exists(address) {
  const [path, anchor] = address.split("#");
  return site.has(path) && (!anchor || anchor === "top" || site.get(path).includes(` id="${anchor}"`));
}

test("every view and the help lead to a page that exists", () => {
  // Read as text, since importing the lists of views would load the whole page.
  const lists = Object.values(
    import.meta.glob("../ui/*/views.ts", { query: "?raw", import: "default", eager: true }),
  ).join();
  const named = [...lists.matchAll(/manual: "(.*?)"/g)].map(([, page]) => page);
  expect(named).toHaveLength(lists.match(/component: /g).length);
  const wanted = [...named, ...HELP_PAGES.map(({ page }) => page)];
  expect(wanted.filter((page) => !exists(posix.relative("manual", manualAddress(page))))).toEqual([]);
});

test("every link inside the site is relative, and leads somewhere", () => {
  const broken = pages.flatMap(([page, html]) =>
    addressesIn(html)
      .filter((address) => !address.startsWith("https://"))
      .map((address) => (address.startsWith("#") ? page + address : posix.join(posix.dirname(page), address)))
      .filter((address) => !exists(address) && !/^\.\.\/(icon\.svg|schema\/.*\.json)?$/.test(address))
      .map((address) => `${page}: ${address}`),
  );
  expect(broken).toEqual([]);
  expect(pages.flatMap(([, html]) => addressesIn(html)).filter((address) => address.startsWith("/"))).toEqual([]);
});

test("docs/README.md lists every page, and so the contents do", () => {
  const listed = addressesIn(site.get("index.html").split("<nav")[1]);
  expect(pagesIn(ROOT).filter((page) => !listed.includes(sitePathOf(page)))).toEqual(["docs/README.md"]);
});

test("the pages need nothing that the content policy forbids, and stay small enough to store offline", () => {
  expect(pages.filter(([, html]) => /<(script(?! src=)|style)|<[^>]* style=/.test(html)).map(([path]) => path)).toEqual(
    [],
  );
  expect([...site.values()].reduce((bytes, content) => bytes + content.length, 0)).toBeLessThan(2_500_000);
});

test("a sample's folder comes as a zip", () => {
  expect(Object.keys(unzipSync(site.get("repository/samples/resampler.zip")))).toContain("resampler/actors.c");
});

test("a source file is named, HTML stays text, and headings that recur get anchors of their own", () => {
  const markdown =
    "## Up to `2×`\n\n## Up to `2×`\n\n[the table](../src/table.ts) of <files> & [table.ts](../src/table.ts)";
  const { html, headings } = articleOf(markdown, () => ({ inRepository: "src/table.ts" }));
  expect(headings.map(({ anchor }) => anchor)).toEqual(["up-to-2", "up-to-2-1"]);
  expect(html).toContain("<p>the table (<code>src/table.ts</code>) of &#60;files&#62; &amp; table.ts</p>");
});

test("a wide table's cells name their columns, and a flag stays on one line", () => {
  const table = "| a | `b` | c | d |\n| - | - | - | -: |\n| `x --full-speed 1` | 2 | | 4 |";
  const { html } = articleOf(table, () => ({ address: "" }));
  expect(html).toContain('class="table wide"');
  expect(html).toContain('<td data-column="a"><code>x <span class="unbroken">--full-speed</span> 1</code></td>');
  expect(html).toContain('<td data-column="b">2</td><td data-column="c"></td><td align="right" data-column="d">4</td>');
});

test("the pages follow the theme that was chosen in the app", async () => {
  const stored = new Map();
  const localStorage = { getItem: (key) => stored.get(key), setItem: (key, value) => stored.set(key, value) };
  vi.stubGlobal("localStorage", localStorage);
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  onTestFinished(() => void vi.unstubAllGlobals());
  (await import("../store/workspace")).toggleTheme();
  const dataset = {};
  runInNewContext(site.get("theme.js"), { localStorage, document: { documentElement: { dataset } } });
  expect(dataset).toEqual({ theme: "dark" });
  expect(site.get("manual.css")).toMatch(/:root\[data-theme="dark"\] \{\s+color-scheme: dark/);
  expect(site.get("reference/bind.html")).toContain('<script src="../theme.js">');
});

test("a flowchart becomes its chains of arrows", () => {
  const list = flowchartAsList('flowchart TD\n  a --> b\n  subgraph s\n    b["x<y"] --> c --> a\n  end');
  expect(list.replace(/<\/?span>/g, "")).toContain("<li>a → x&#60;y</li><li>x&#60;y → c → a</li>");
});
