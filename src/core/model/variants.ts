// Keeping snapshots of a design in its document, and going back to one.
import { Refusal } from "./errors";
import { writtenModel } from "./formulas/written";
import type { Model } from "./model";
import { Names } from "./names";
import { peekSection, readSection, withSection } from "./section";
import { VARIANTS, type Variant } from "./sections/variants";
import { validateModel } from "./validate";

export const variantsOf = (model: Model): readonly Variant[] => peekSection(model, VARIANTS) ?? [];

/** Refuses if the document has a `variants` of another shape, which would be lost. */
function withVariants(model: Model, change: (variants: readonly Variant[]) => readonly Variant[]): Model {
  const variants = change(readSection(model, VARIANTS) ?? []);
  return withSection(model, VARIANTS, variants.length > 0 ? variants : undefined);
}

/** Under the name, or one like it that is free. */
export function addVariant(model: Model, name: string, design: Model = model): Model {
  const snapshot = writtenModel(withSection(design, VARIANTS, undefined));
  return withVariants(model, (variants) => [
    ...variants,
    { name: new Names(variants.map((variant) => variant.name)).claim(name), model: snapshot },
  ]);
}

export function renameVariant(model: Model, index: number, name: string): Model {
  if (name === "") throw new Refusal("invalid-model", "A variant needs a name.");
  if (variantsOf(model).some((variant, at) => variant.name === name && at !== index))
    throw new Refusal("invalid-model", "Another variant has this name.");
  return withVariants(model, (variants) => variants.with(index, { ...variants[index], name }));
}

export const removeVariant = (model: Model, index: number): Model =>
  withVariants(model, (variants) => variants.toSpliced(index, 1));

/** The document keeps its name and its variants. */
export function restoreVariant(model: Model, index: number): Model {
  const variants = variantsOf(model);
  return withSection({ ...validateModel(variants[index].model), name: model.name }, VARIANTS, variants);
}
