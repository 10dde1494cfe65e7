// The manual has the app's colours, and follows the app's switch between light and dark. Until that is used, the system chooses.

/** Runs before the page is drawn. The key is that of `toggleTheme` in the store. */
export const THEME_SCRIPT = `try {
  document.documentElement.dataset.theme = localStorage.getItem("flowfront.theme") ?? "";
} catch {
  // The browser forbids storage, so nothing was chosen.
}
`;

/** `appTheme` is the app's style sheet, whose first two rules are the light and the dark colours. Print is always light. */
export function themeRules(appTheme: string): string {
  const [light, dark] = [...appTheme.matchAll(/^:root[^{]*(\{[^}]*\})/gm)].map(([, rules]) => rules);
  return `:root ${light}
@media screen {
:root[data-theme="dark"] ${dark}
}
@media screen and (prefers-color-scheme: dark) {
:root:not([data-theme="light"]) ${dark}
}
`;
}
