import { gcd } from "../../../graph/integers";
import type { ById } from "../../../model/model";
import { hasOwnTypes, headerFile, TYPES_FILE } from "./header";
import type { Plan } from "./plan";
import { RateTables } from "./rate-tables";
import { runtimeFile } from "./runtime";
import { actorsFile, MAIN_FILE, MAKEFILE, typesFile } from "./user-files";

/** Such a file is written once, and never overwritten. */
export const isUsersFile = (name: string): boolean => !name.startsWith("flowfront.");

/** The text of each file, by its name. */
export function filesOf(plan: Plan): ById<string> {
  const bytesByType = new Map<string, number>();
  for (const { type, tokenBytes } of plan.channels)
    if (type?.isOwn) bytesByType.set(type.name, gcd(bytesByType.get(type.name) ?? 0, tokenBytes));
  const tables = new RateTables();
  const files = {
    "flowfront.h": headerFile(plan, tables),
    "flowfront.c": runtimeFile(plan, tables),
    "actors.c": actorsFile(plan),
    "main.c": [MAIN_FILE],
    Makefile: [MAKEFILE],
    ...(hasOwnTypes(plan) && { [TYPES_FILE]: typesFile(bytesByType) }),
  };
  return Object.fromEntries(Object.entries(files).map(([name, lines]) => [name, `${lines.join("\n")}\n`]));
}
