// A service worker outlives its server, and would show Flowfront in place of the next program on the same port. So
// `serve` and `npm start` tell the page to install none, and answer with a worker that removes one left there before.
import type { ServerResponse } from "node:http";

export const SERVICE_WORKER_PATH = "/sw.js";

/** Open tabs keep the earlier worker and its files until they reload, which their "Update now" does safely. */
const SELF_REMOVING_WORKER = `
addEventListener("install", () => void registration.unregister());
addEventListener("message", (event) => {
  if (event.data?.type !== "SKIP_WAITING") return;
  event.waitUntil(caches.delete("workbox-precache-v2-" + registration.scope).then(() => skipWaiting()));
});
`;

export function sendSelfRemovingWorker(response: ServerResponse): void {
  // src/ui/documents/offline.ts reads the last header.
  response.writeHead(200, {
    "Content-Type": "text/javascript",
    "Cache-Control": "no-store",
    "Flowfront-Offline": "no",
  });
  response.end(SELF_REMOVING_WORKER);
}
