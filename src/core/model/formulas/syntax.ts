// Reads a formula into a tree, by recursive descent. From loose to tight: comparisons, + −, * / %, signs, ^.
import { type ErrorCode, Refusal } from "../errors";
import { LIMITS } from "../limits";
import { clipped } from "../names";
import { type Fraction, parseFraction } from "../ratio";

const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="] as const;
const LEVELS = [COMPARISONS, ["+", "-"], ["*", "/", "%"]] as const;

export type Operator = (typeof LEVELS)[number][number] | "^";

export type Expression =
  | { readonly kind: "number"; readonly value: Fraction }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negative"; readonly operand: Expression }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Expression[] };

export interface Formula {
  readonly expression: Expression;
  /** A last word that follows a complete expression, as in "40 * N cycles". */
  readonly unit?: string;
  /** Each use of a parameter, with its offset in the text. */
  readonly uses: readonly { readonly name: string; readonly at: number }[];
}

/** Its message completes the sentence "The formula …". */
export class FormulaFault extends Refusal {
  constructor(problem: string, code: ErrorCode = "invalid-model") {
    super(code, problem);
  }
}

interface Token {
  readonly kind: "number" | "name" | "sign";
  readonly text: string;
  readonly at: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const TOKEN = new RegExp(String.raw`((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)|(${NAME})|[<>=!]=|\S`, "gu");

export const isParameterName = (text: string): boolean => WHOLE_NAME.test(text);

function tokensOf(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: whole, 1: number, 2: name, index }) => ({
    kind: number ? "number" : name ? "name" : "sign",
    // A minus sign pasted from a document is the same as a hyphen.
    text: whole === "−" ? "-" : whole,
    at: index,
  }));
}

export function parseFormula(text: string): Formula {
  if (text.length > LIMITS.formulaLength)
    throw new FormulaFault(`is longer than the limit of ${LIMITS.formulaLength} characters`, "too-large");
  const tokens = tokensOf(text);
  const uses: { name: string; at: number }[] = [];
  let [next, depth] = [0, 0];

  const unexpected = (wanted: string): FormulaFault =>
    new FormulaFault(
      next < tokens.length
        ? `has "${clipped(tokens[next].text, 20)}" where ${wanted} should be`
        : `ends where ${wanted} should be`,
    );
  const take = <Sign extends string>(signs: readonly Sign[]): Sign | undefined => {
    const sign = signs.find((candidate) => candidate === tokens[next]?.text);
    if (sign) next++;
    return sign;
  };
  const closed = <T>(inner: T): T => {
    if (!take([")"])) throw unexpected("a closing bracket");
    return inner;
  };

  function operations(level = 0): Expression {
    if (level === LEVELS.length) return signed();
    let left = operations(level + 1);
    for (let operator = take(LEVELS[level]); operator; operator = take(LEVELS[level]))
      left = { kind: "operation", operator, left, right: operations(level + 1) };
    return left;
  }

  function signed(): Expression {
    if (++depth > LIMITS.formulaNesting)
      throw new FormulaFault(`nests deeper than the limit of ${LIMITS.formulaNesting}`, "too-large");
    const sign = take(["-", "+"]);
    const operand = sign ? signed() : power();
    depth--;
    return sign === "-" ? { kind: "negative", operand } : operand;
  }

  function power(): Expression {
    const left = primary();
    return take(["^"]) ? { kind: "operation", operator: "^", left, right: signed() } : left;
  }

  function primary(): Expression {
    if (take(["("])) return closed(operations());
    const token = tokens.at(next);
    if (!token || token.kind === "sign") throw unexpected("a number or a name");
    next++;
    if (token.kind === "number") {
      const value = parseFraction(token.text);
      if (!value) throw new FormulaFault("has a number with too many digits", "too-large");
      return { kind: "number", value };
    }
    if (!take(["("])) {
      uses.push({ name: token.text, at: token.at });
      return { kind: "name", name: token.text };
    }
    const operands = [operations()];
    while (take([","])) operands.push(operations());
    return closed({ kind: "call", name: token.text, operands });
  }

  const expression = operations();
  const unit = next === tokens.length - 1 && tokens[next].kind === "name" ? tokens[next++].text : undefined;
  if (next < tokens.length) throw unexpected("an operator");
  return { expression, unit, uses };
}

/** The items of a list, whose formulas may have commas of their own inside brackets. */
export function splitAtCommas(text: string): string[] {
  const items: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(/[(),]/g)) {
    if (sign !== ",") depth += sign === "(" ? 1 : -1;
    else if (depth <= 0) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, text.slice(start)];
}
