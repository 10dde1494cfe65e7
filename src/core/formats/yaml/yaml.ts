import { Composer, CST, type Document, isMap, isNode, isScalar, Lexer, Parser, visit } from "yaml";
import { messageOf, Refusal } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { refusalAt, type SourceFault } from "../source";

export interface YamlFile {
  /** Every scalar is text, so that an actor may be called "null" or "1e3". */
  readonly value: unknown;
  /** Where the value at the path starts, or else the nearest value around it. */
  readonly offsetOf: (path: readonly PropertyKey[]) => number;
}

type Place = number | readonly number[] | { readonly offset: number };

/** The library needs hundreds of bytes for each token, so the limits are checked while it parses. */
function* limitedTokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let [tokens, aliases] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    refuseAbove(LIMITS.yamlTokens, ++tokens, "The number of YAML tokens");
    if (CST.tokenType(lexeme) === "alias") refuseAbove(LIMITS.yamlAliases, ++aliases, "The number of YAML aliases");
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar being read.
    refuseAbove(LIMITS.nesting, parser.stack.length - 2, "The depth of nesting");
  }
  yield* parser.end();
}

/** The library's own check takes quadratic time. */
function checkKeys(text: string, file: Document): void {
  visit(file, (_, node) => {
    if (!isMap(node)) return;
    const seen = new Set<unknown>();
    for (const { key } of node.items) {
      if (!isScalar(key)) throw refusalAt(text, node.range?.[0] ?? 0, "unreadable", "Expected a plain name as a key.");
      if (seen.has(key.value))
        throw refusalAt(text, key.range?.[0] ?? 0, "unreadable", `"${String(key.value)}" is given twice.`);
      seen.add(key.value);
    }
  });
}

export function readYaml(written: string): YamlFile {
  refuseAbove(LIMITS.yamlBytes, written.length, "The size of a YAML file");
  const text = written.replace(/\r(?!\n)/g, "\n").replaceAll("\u00a0", " ");
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, logLevel: "error" });
  let firstFault: SourceFault | undefined;
  // Left alone, the composer collects every error, and a million of them fill the memory.
  Reflect.set(composer, "onError", (place: Place, _code: string, message: string, isWarning?: boolean) => {
    if (isWarning) return;
    const offset = typeof place === "number" ? place : "offset" in place ? place.offset : place[0];
    firstFault ??= refusalAt(text, offset, "unreadable", `This is not valid YAML. ${message}.`);
    throw firstFault;
  });
  const [file, second] = composer.compose(limitedTokens(text), true, text.length);
  const [error] = file.errors;
  if (error) throw refusalAt(text, error.pos[0], "unreadable", `This is not valid YAML. ${error.message}.`);
  if (second?.contents && !isScalar(second.contents))
    throw refusalAt(text, second.range[0], "unreadable", "Expected one YAML document only.");
  checkKeys(text, file);
  const offsetOf = (path: readonly PropertyKey[]): number => {
    const node = file.getIn(path, true);
    return (isNode(node) ? node.range?.[0] : undefined) ?? (path.length > 0 ? offsetOf(path.slice(0, -1)) : 0);
  };
  try {
    return { value: file.toJS({ maxAliasCount: LIMITS.yamlAliases }), offsetOf };
  } catch (cause) {
    throw new Refusal("unreadable", `This is not valid YAML. ${messageOf(cause)}.`);
  }
}
