// A channel's `cType`: the type that its pointers point to. It goes into the C, so nothing but a type's name may pass.
import { Refusal } from "../../../model/errors";
import type { Channel, Model } from "../../../model/model";
import { clipped } from "../../../model/names";
import { tokenBytes as bytesOfToken, unitsOf } from "../../../model/units";

export interface TokenType {
  readonly name: string;
  /** Whether the user defines it, in tokens.h. */
  readonly isOwn: boolean;
}

const BUILT_IN =
  /^(u?int(8|16|32|64|ptr|max)_t|size_t|ptrdiff_t|bool|_Bool|((un)?signed )?(char|int|(short|long|long long)( int)?)|(un)?signed|(float|double|long double)( _Complex)?)$/;
const OWN = /^((struct|union|enum) )?[A-Za-z_]\w{0,62}$/;
const KEYWORD =
  /\b(auto|break|case|char|const|continue|default|do|double|else|enum|extern|float|for|goto|if|inline|int|long|register|restrict|return|short|signed|sizeof|static|struct|switch|typedef|union|unsigned|void|volatile|while)$/;

/** Nothing where it depends on the machine. The compiler checks those. */
function bytesOf(name: string): number | undefined {
  const bits = /^u?int(\d+)_t$/.exec(name)?.[1];
  return bits ? Number(bits) / 8 : name === "float" ? 4 : name === "double" ? 8 : undefined;
}

/** A token holds one value of the type, or several. Nothing if the channel has no type. */
export function tokenTypeOf(channel: Channel, tokenBytes: number): TokenType | undefined {
  const written: unknown = Reflect.get(channel, "cType") ?? "void";
  const name = typeof written === "string" ? written.trim().replaceAll(/\s+/g, " ") : "";
  if (name === "void") return undefined;
  const refuse = (problem: string): Refusal =>
    new Refusal("invalid-model", `Channel "${clipped(channel.id)}": ${problem}.`);
  const isOwn = !BUILT_IN.test(name);
  if (isOwn && (!OWN.test(name) || KEYWORD.test(name)))
    throw refuse(
      "cType must name a C type, such as float, int16_t or struct pixel. Give a pointer or an array a typedef",
    );
  const bytes = bytesOf(name) ?? 1;
  if (tokenBytes % bytes !== 0)
    throw refuse(
      `a ${name} takes ${bytes} bytes and a token ${tokenBytes}, so set tokenSize to hold a whole number of them`,
    );
  return { name, isOwn };
}

export function writtenTypeOf(channel: Channel): string {
  const written: unknown = Reflect.get(channel, "cType");
  return typeof written === "string" ? written : "";
}

/** Refuses a type that the program would refuse. An empty one, or void, removes the field. */
export function withTokenType(model: Model, id: string, text: string): Model {
  const retyped = (channel: Channel & { readonly cType?: unknown }): Channel & { readonly cType?: string } => {
    const { cType: _, ...untyped } = channel;
    const typed = { ...untyped, cType: text.trim() || "void" };
    const type = tokenTypeOf(typed, bytesOfToken(unitsOf(model), channel));
    return type ? { ...typed, cType: type.name } : untyped;
  };
  return { ...model, channels: model.channels.map((channel) => (channel.id === id ? retyped(channel) : channel)) };
}
