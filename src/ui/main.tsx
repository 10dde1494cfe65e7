import "@fontsource-variable/inter";
import "./styles/theme.css";
import "./styles/controls.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { guardLeaving } from "../store/leaving";
import { openFirstDocument, openLink } from "../store/opening";
import { useWorkspace } from "../store/workspace";
import { Guard } from "./controls/Guard";
import { workOffline } from "./documents/offline";
import { App } from "./shell/App";
import { hasStyleSheets } from "./shell/style-sheets";

// Set before anything draws, since the canvas reads its colours from the page.
const showTheme = (): void => void (document.documentElement.dataset.theme = useWorkspace.getState().theme);
showTheme();
useWorkspace.subscribe(showTheme);

guardLeaving();
addEventListener("hashchange", () => void openLink());

const root = document.getElementById("root");
if (!root) throw new Error("The page has no root element.");

// The message in index.html stays.
if (!(await hasStyleSheets())) throw new Error("A style sheet did not load.");

// Cytoscape caches drawn labels, so the font must be there first. Without it the page works in another.
await Promise.allSettled([openFirstDocument(), document.fonts.load('15px "Inter Variable"')]);
createRoot(root).render(
  <StrictMode>
    <Guard>
      <App />
    </Guard>
  </StrictMode>,
);
void workOffline();
