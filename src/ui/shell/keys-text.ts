/** A key combination as this keyboard labels it. */
export const keysText = (keys: string): string =>
  /Mac|iPad/.test(navigator.userAgent) ? keys.replace("Ctrl", "⌘") : keys;
