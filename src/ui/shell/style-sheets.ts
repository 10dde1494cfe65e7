function hasRules({ sheet }: HTMLLinkElement): boolean {
  try {
    return sheet !== null && sheet.cssRules.length > 0;
  } catch {
    // Chrome refuses to show the rules of a sheet whose request failed.
    return false;
  }
}

/** Whether the style sheets that the build names in index.html have arrived. Without them the canvas has no size. */
export async function hasStyleSheets(): Promise<boolean> {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel="stylesheet"][href^="./assets/"]')];
  if (!links.every(hasRules) && document.readyState !== "complete")
    await new Promise((resolve) => addEventListener("load", resolve));
  return links.every(hasRules);
}
