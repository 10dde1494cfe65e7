// The service worker keeps every file of the page. A new release waits until the user asks for it.
import { registerSW } from "virtual:pwa-register";
import { flush } from "../../store/drafts";
import { useLink } from "../../store/links";
import { notify } from "../../store/notices";
import { keepEverything } from "./leaving";

const HOUR_MS = 3_600_000;
const READY = "A new version of Flowfront is ready";

/** Every tab reloads, since the files of its own release are gone. */
function reloadSafely(): void {
  if (keepEverything()) location.reload();
  else notify("error", READY, ["This tab has work that could not be saved. Download it, and then reload the page."]);
}

export function workOffline(): void {
  // A course page with a few embedded graphs should not fetch the solvers for each reader.
  if (useLink.getState().embed) return;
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
