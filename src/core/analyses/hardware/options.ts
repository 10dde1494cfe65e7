import * as z from "zod/mini";
import { expand, optionHelp } from "../options";

const library = z.optional(z.string("a name"));
optionHelp.add(library, { kind: "text", placeholder: "NAME", help: "drop the implementations of other libraries" });

export const platformOptions = { library, expand };
