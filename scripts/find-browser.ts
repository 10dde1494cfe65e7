import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

function onPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** The Chromium inside an npm package, with its own copies of the libraries and fonts that a bare Linux lacks. */
async function bundled(): Promise<LaunchOptions> {
  // The package unpacks those libraries, and puts them on the path, only where it believes it runs on AWS.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  // Its suggested arguments are left out: they enable SharedArrayBuffer and break a second context.
  return { executablePath: await packaged.executablePath() };
}

/** FLOWFRONT_BROWSER, then Playwright's Chromium, then one on the PATH, then the bundled one. */
export async function findBrowser(): Promise<LaunchOptions> {
  const chosen = process.env.FLOWFRONT_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`FLOWFRONT_BROWSER names ${chosen}, which does not exist.`);
  const executablePath = chosen || [chromium.executablePath()].find((path) => existsSync(path)) || onPath();
  if (executablePath) return { executablePath, args: QUIET };
  if (process.platform === "linux" && process.arch === "x64") return { ...(await bundled()), args: QUIET };
  throw new Error(
    "No browser found. Run `npx playwright install chromium`, or set FLOWFRONT_BROWSER to the path of Chrome or Chromium.",
  );
}
