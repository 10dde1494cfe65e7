// A user's actors.c outlives edits of the graph. When channels change places, so do the parameters of an actor's function,
// and a compiler says nothing if their types are the same. Their names give it away, unless the user has changed those.
import { listed } from "../../../text/counts";

const COMMENT = /\/\*[^]*?(\*\/|$)|\/\/.*/g;
const DEFINITION = /\bvoid\s+(actor_\w+)\s*\(([^()]*)\)\s*\{/g;

/** The names of each actor function's parameters. */
function parametersIn(source: string): Map<string, string[]> {
  const nameIn = (declaration: string): string => declaration.split(/\W+/).findLast(Boolean) ?? "";
  const definitions = [...source.replaceAll(COMMENT, " ").matchAll(DEFINITION)];
  return new Map(definitions.map(([, name, parameters]) => [name, parameters.split(",").map(nameIn)]));
}

/** A warning for each function of `kept` that has a parameter in another place than a `fresh` actors.c has it. */
export function misplacedParameters(kept: string, fresh: string): string[] {
  const own = parametersIn(kept);
  return [...parametersIn(fresh)].flatMap(([name, wanted]) => {
    const moved = (own.get(name) ?? []).filter((given, place) => wanted.includes(given) && wanted[place] !== given);
    return moved.length > 0
      ? [
          `In your actors.c, ${name} now gets the wrong pointer as ${listed(moved)}. Copy its parameters from flowfront.h.`,
        ]
      : [];
  });
}
