import { addVariant, variantsOf } from "../../core/model/variants";
import { tryEdit } from "../../store/commands";

export const keepVariant = (): void =>
  tryEdit("Keep as a variant", (model) => addVariant(model, `Variant ${variantsOf(model).length + 1}`));
