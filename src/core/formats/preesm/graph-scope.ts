// The parameters that one use of a graph sees, and the values of its expressions.
import { FormulaFault } from "../../model/formulas/syntax";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import { fraction } from "../../model/ratio";
import { attributeOf, type XmlElement } from "../xml/xml-reader";
import { constant, type ParameterTable, type Quantity } from "./expressions";
import { faultIn, type Hierarchy, type SourceFile } from "./hierarchy";
import type { PiNode } from "./pi-graph";

export interface ScopeContext {
  readonly parameters: ParameterTable;
  /** The expression that a scenario gives a parameter of the named graph. */
  override(graph: string, parameter: string): string | undefined;
  /** Parameters that nothing gave a value. */
  readonly unset: string[];
}

/** An expression and where it stands. */
export interface Written {
  readonly text: string;
  readonly file: SourceFile;
  readonly at: XmlElement;
}

export class GraphScope {
  private readonly hierarchy: Hierarchy;
  private readonly prefix: string;
  private readonly context: ScopeContext;
  private readonly given: ((name: string) => Quantity | undefined) | undefined;
  private readonly known = new Map<string, Quantity>();
  private readonly waiting = new Set<string>();

  /** `given` holds what the enclosing graph passes in, if there is one. */
  constructor(
    hierarchy: Hierarchy,
    prefix: string,
    context: ScopeContext,
    given?: (name: string) => Quantity | undefined,
  ) {
    this.hierarchy = hierarchy;
    this.prefix = prefix;
    this.context = context;
    this.given = given;
    for (const id of hierarchy.graph.nodes.keys()) this.parameter(id);
  }

  private parameter(name: string): Quantity | undefined {
    const node = this.hierarchy.graph.nodes.get(name);
    if (node?.role !== "parameter" && node?.role !== "argument") return undefined;
    const quantity = this.known.get(name) ?? this.define(node);
    this.known.set(name, quantity);
    return quantity;
  }

  private define(node: PiNode): Quantity {
    const { id, role, element: at } = node;
    const { file, graph } = this.hierarchy;
    const { parameters, unset } = this.context;
    const passed = role === "argument" ? this.given?.(id) : undefined;
    if (passed) return passed;
    if (this.waiting.has(id)) throw faultIn(file, at, `The parameter "${id}" depends on itself.`);
    refuseAbove(
      LIMITS.formulaNesting,
      this.waiting.add(id).size,
      "The length of a chain of parameters not yet defined",
    );
    const text =
      this.context.override(graph.name, id) ?? attributeOf(at, role === "argument" ? "defaultValue" : "expr");
    if (!text) unset.push(this.prefix + id);
    const quantity = text ? this.read({ text, file, at }, node) : constant(fraction(1));
    this.waiting.delete(id);
    return parameters.add(this.prefix + id, quantity);
  }

  /** What a name means in the expressions of a node. */
  private lookUp(node: PiNode, name: string): Quantity | undefined {
    return this.parameter(node.settings.get(name) ?? name);
  }

  /** What the node passes to its subgraph. */
  passedBy(node: PiNode, name: string): Quantity | undefined {
    return node.settings.has(name) ? this.lookUp(node, name) : undefined;
  }

  /** Ends a refusal that assumed parameters may have caused. */
  get hint(): string {
    return this.context.unset.length > 0
      ? " If this is a subgraph, open the graph that uses it, which sets its parameters."
      : "";
  }

  /** The fault for an expression whose value cannot be used. */
  fault({ text, file, at }: Written, node: PiNode, { message, code }: FormulaFault): Error {
    const subject = `The expression "${clipped(text, 60)}" of "${clipped(this.prefix + node.id)}"`;
    return faultIn(file, at, `${subject} ${message}.${this.hint}`, code);
  }

  /** A delay names parameters directly, and not by the configuration ports of the node. */
  read(written: Written, node: PiNode, isByPort = true): Quantity {
    const lookUp = (name: string): Quantity | undefined => (isByPort ? this.lookUp(node, name) : this.parameter(name));
    try {
      return this.context.parameters.read(written.text, lookUp, this.prefix + node.id);
    } catch (error) {
      throw error instanceof FormulaFault ? this.fault(written, node, error) : error;
    }
  }
}
