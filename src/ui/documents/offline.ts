// The service worker keeps every file of the page. A new release waits until the user asks for it.
import { registerSW } from "virtual:pwa-register";
import { flush } from "../../store/drafts";
import { keepEverything } from "../../store/leaving";
import { isOnLoopback, useLink } from "../../store/links";
import { notify } from "../../store/notices";

const HOUR_MS = 3_600_000;
const READY = "A new version of Flowfront is ready";

/** Every tab reloads, since the files of its own release are gone. */
function reloadSafely(): void {
  if (keepEverything()) location.reload();
  else notify("error", READY, ["This tab has work that could not be saved. Download it, and then reload the page."]);
}

/** Programs take turns on a local port. This asks the one that has it; where none answers, the stored page is wanted. */
async function serverWantsWorker(): Promise<boolean> {
  const response = await fetch("./sw.js", { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  if (!response) return true;
  const { ok, headers } = response;
  return ok && /javascript/.test(headers.get("Content-Type") ?? "") && headers.get("Flowfront-Offline") !== "no";
}

/** If this page came from the worker, the reload shows what the server really has. */
async function removeWorker(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (registration?.active?.scriptURL !== new URL("./sw.js", location.href).href) return;
  await registration.unregister();
  await caches.delete(`workbox-precache-v2-${registration.scope}`);
  if (navigator.serviceWorker.controller) reloadSafely();
}

export async function workOffline(): Promise<void> {
  // A course page with a few embedded graphs should not fetch the solvers for each reader.
  if (useLink.getState().embed || !("serviceWorker" in navigator)) return;
  // Where storage is blocked, asking for a worker fails, and there is none to remove.
  if (isOnLoopback() && !(await serverWantsWorker())) return removeWorker().catch(() => {});
  const update = registerSW({
    onNeedRefresh: () => {
      navigator.serviceWorker.addEventListener("controllerchange", reloadSafely);
      notify("info", READY, ["Your graphs stay as they are."], {
        label: "Update now",
        run: () => void flush().then(() => update()),
      });
    },
    // The library's own reload ignores unsaved work, and skips the tab of the first visit.
    onNeedReload: () => {},
    // Offline, the look fails and there is nothing to tell.
    onRegisteredSW: (_, registration) => void setInterval(() => void registration?.update().catch(() => {}), HOUR_MS),
  });
}
