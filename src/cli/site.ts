// What `serve` answers: the files of the built page, and the one graph that it was given.
import { readdirSync, readFileSync, statSync } from "node:fs";
import type { RequestListener } from "node:http";
import { extname, join, sep } from "node:path";
import { messageOf } from "../core/model/errors";
import { MEDIA_TYPES } from "./media-types";
import { SERVICE_WORKER_PATH, sendSelfRemovingWorker } from "./no-service-worker";
import { CONTENT_POLICY } from "./policy";

/** Another site could point a name of its own at this address, and so read the graph. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

export interface ServedGraph {
  readonly name: string;
  readonly content: () => string | Buffer;
}

/** Requests are looked up in a list made beforehand, so no path can lead out of the folder. */
export function siteOf(folder: string, graph?: ServedGraph): RequestListener {
  const files = new Map<string, string>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" }))
    if (statSync(join(folder, name)).isFile()) files.set(`/${name.replaceAll(sep, "/")}`, join(folder, name));
  const graphPath = graph && `/open/${graph.name}`;

  return ({ url = "/", headers }, response) => {
    const send = (status: number, type: string | undefined, body: string | Buffer): void => {
      response.writeHead(status, {
        "Content-Type": type ?? "application/octet-stream",
        "Content-Security-Policy": CONTENT_POLICY,
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-cache",
      });
      response.end(body);
    };
    if (!OWN_HOST.test(headers.host ?? "")) return send(403, "text/plain", "Use the address that flowfront printed.");
    try {
      const path = decodeURIComponent(url.split("?")[0]);
      const file = files.get(path.replace(/\/$/, "/index.html"));
      if (path === SERVICE_WORKER_PATH) sendSelfRemovingWorker(response);
      else if (graph && path === graphPath) send(200, undefined, graph.content());
      else if (file) send(200, MEDIA_TYPES.get(extname(file)), readFileSync(file));
      else send(404, "text/plain", "There is no such file.");
    } catch (error) {
      send(404, "text/plain", messageOf(error));
    }
  };
}
