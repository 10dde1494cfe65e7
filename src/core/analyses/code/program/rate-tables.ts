import { type Rates, rateAt, steadyRate } from "../../../graph/rates";
import { filledLines, unsignedFor } from "./initializers";

/** Rates that change with the phase are looked up. Equal lists share a table. */
export class RateTables {
  readonly declarations: string[] = [];
  readonly definitions: string[] = [];
  private readonly names = new Map<string, string>();

  /** The tokens moved in the phase named `phase`. */
  expression(rates: Rates): string {
    if (steadyRate(rates) > 0) return `${steadyRate(rates)}`;
    const values = rates.before.slice(1).map((_, phase) => rateAt(rates, phase));
    const key = values.join();
    if (!this.names.has(key)) {
      const name = `flowfront_rates${this.names.size}`;
      const table = `const ${unsignedFor(values)} ${name}[${values.length}]`;
      this.names.set(key, name);
      this.declarations.push(`extern ${table};`);
      this.definitions.push([`${table} = {`, ...filledLines(values), "};"].join("\n"));
    }
    return `${this.names.get(key)}[phase]`;
  }
}
