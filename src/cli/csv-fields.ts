import type { AnalysisName, ResultOf } from "../core/analyses";

type FieldOf<Result> = Result extends object ? keyof Result & string : never;
type Path<Name extends AnalysisName> = FieldOf<ResultOf<Name>> | `${FieldOf<ResultOf<Name>>}.${string}`;

/** The columns of `--csv`. They do not depend on the results, so that rows from separate runs line up. */
export const CSV_FIELDS: { readonly [Name in AnalysisName]?: readonly Path<Name>[] } = {
  throughput: ["period", "throughput"],
};
