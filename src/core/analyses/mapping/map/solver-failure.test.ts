import { expect, test, vi } from "vitest";
import { approximate } from "../../../model/ratio";
import { paperLikeModel } from "../testing/random-graphs";
import { map } from "./map";

const library = vi.hoisted(() => ({ failsAt: "", callsBeforeFailure: 0 }));

// As in WebAssembly, an instance that has aborted fails every later call.
vi.mock("cadical-wasm", async (original) => {
  const real = await original();
  const pass = (instance, call) => {
    if (library.failsAt === call && library.callsBeforeFailure-- <= 0) instance.hasAborted = true;
    if (instance.hasAborted) throw new WebAssembly.RuntimeError("Aborted(OOM)");
  };
  class Cadical extends real.Cadical {
    constructor(instance, options) {
      pass(instance, "construct");
      super(instance, options);
      for (const call of ["addClause", "solve", "dispose"]) {
        this[call] = (...given) => {
          pass(instance, call);
          return real.Cadical.prototype[call].apply(this, given);
        };
      }
    }
  }
  const createModule = () => {
    pass({}, "load");
    return real.createModule();
  };
  return { Cadical, createModule };
});

test("a solver that does not load, or aborts, leaves an unproved mapping, and the next search proves again", async () => {
  const model = paperLikeModel(501, 10);
  const best = await map(model, { processors: 3 });
  const lbbd = (options) => map(model, { processors: 3, method: "lbbd", ...options });
  for (const [failsAt, callsBeforeFailure, warmStart] of [
    ["load", 0, true],
    ["load", 0, false],
    ["construct", 0, true],
    ["addClause", 100, true],
    ["solve", 0, true],
    ["solve", 10, false],
  ]) {
    Object.assign(library, { failsAt, callsBeforeFailure });
    const result = await lbbd({ warmStart });
    expect(result).toMatchObject({ status: "ok", optimal: false, stoppedBy: "solver-failure" });
    expect(result.producedBy === "lbbd").toBe(failsAt === "solve" && !warmStart);
    expect(approximate(result.lowerBound)).toBeLessThanOrEqual(approximate(best.period));
    expect((await map({ ...model, mapping: result.mapping }, { evaluate: true })).period).toBe(result.period);
  }
  library.failsAt = "";
  expect(await lbbd({})).toMatchObject({ period: best.period, optimal: true });
});
