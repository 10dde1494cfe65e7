import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { Refusal } from "../model/errors";
import { LIMITS, refuseAbove } from "../model/limits";
import { refusalAt } from "./source";

export function childElements(parent: XmlElement): XmlElement[] {
  return parent.children.filter((node) => node instanceof XmlElement);
}

function depthOf(root: XmlElement): number {
  let depth = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(childElements)) depth++;
  return depth;
}

/** The root element, with offsets into `text`. Custom entities are refused, so nothing expands. */
export function readXml(text: string): XmlElement {
  try {
    // XML forbids space before the declaration, which editors and pasting put there all the same.
    const { root } = parseXml(
      text.replace(/^\s*<\?xml[^>]*\?>/, (head) => " ".repeat(head.length)),
      { includeOffsets: true },
    );
    if (!root) throw new Refusal("unreadable", "This XML file has no elements.");
    refuseAbove(LIMITS.nesting, depthOf(root), "The depth of nesting");
    return root;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal("too-large", `Elements nest more than ${LIMITS.nesting} deep.`);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(" (line ")[0];
    throw refusalAt(text, error.pos, "unreadable", `This is not well-formed XML. ${cause}.`);
  }
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

function escapeAttribute(value: string): string {
  // oxlint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
  const [forbidden] = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/.exec(value) ?? [];
  if (forbidden)
    throw new Refusal("not-applicable", `XML cannot hold the control character in ${JSON.stringify(value)}.`);
  return value.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The lines of one element. */
export function element(name: string, attributes: Attributes, content: readonly string[] = []): string[] {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${escapeAttribute(String(value))}"`,
  );
  const head = `<${name}${pairs.join("")}`;
  return content.length === 0 ? [`${head}/>`] : [`${head}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}
