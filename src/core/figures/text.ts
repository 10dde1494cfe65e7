/** An estimate that needs no browser, and errs on the wide side for a sans-serif face. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (" .,:;!|'ijlI[]".includes(character)) ems += 0.34;
    else if ("mwMW…→".includes(character) || character > "\u2e7f") ems += 1;
    else ems += character >= "A" && character <= "Z" ? 0.72 : 0.62;
  }
  return ems * fontSize;
}

/** A closer estimate for names in the page's own face, semibold. Long names decide how wide a graph is. */
export function nameWidth(name: string, fontSize: number): number {
  const saved = (name.match(/[frt_-]/g)?.length ?? 0) * 0.19 + (name.match(/[acemsvxyz]/g)?.length ?? 0) * 0.04;
  return textWidth(name, fontSize) - saved * fontSize;
}

/** Long names often differ only at their end, so the middle gives way. */
export function shortened(text: string, most: number): string {
  const characters = Array.from(text.replace(/\s/g, " "));
  if (characters.length <= most) return characters.join("");
  const tail = Math.floor((most - 1) / 3);
  return `${characters.slice(0, most - 1 - tail).join("")}…${characters.slice(characters.length - tail).join("")}`;
}

/** Shortened as far as it must be to fit a width. */
export function fitted(text: string, width: number, fontSize: number): string {
  let fitting = text;
  for (let most = text.length - 1; most > 1 && textWidth(fitting, fontSize) > width; most--)
    fitting = shortened(text, most);
  return fitting;
}
