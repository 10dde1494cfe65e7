import { extname } from "node:path";
import type { Plugin } from "vite";
import { MEDIA_TYPES } from "../cli/media-types.ts";
import { manualSite } from "./site.ts";

/** Puts the manual in the folder `manual`, beside the page. */
export function manual(): Plugin {
  let root = ".";
  return {
    name: "manual",
    configResolved: (config) => void (root = config.root),
    generateBundle() {
      for (const [path, source] of manualSite(root))
        this.emitFile({ type: "asset", fileName: `manual/${path}`, source });
    },
    configureServer({ middlewares }) {
      let site: ReturnType<typeof manualSite> | undefined;
      middlewares.use("/manual", ({ url = "/" }, response) => {
        const path = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html").slice(1);
        // Made again for each page, so that a reload shows an edit.
        if (!site || path.endsWith(".html")) site = manualSite(root);
        const content = site.get(path);
        if (content === undefined) return void response.writeHead(404).end("The manual has no such file.");
        response.writeHead(200, { "Content-Type": MEDIA_TYPES.get(extname(path)) ?? "application/octet-stream" });
        response.end(content);
      });
    },
  };
}
