import { Refusal } from "../../model/errors";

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
