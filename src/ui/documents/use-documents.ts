import { useCallback, useEffect, useState } from "react";
import { messageOf } from "../../core/model/errors";
import { counted } from "../../core/text/counts";
import { type SavedDocument, savedDocuments } from "../../store/library";

interface Documents {
  readonly documents?: readonly SavedDocument[];
  readonly failure?: string;
  /** Lists them again once the work is done. */
  readonly after: (work: Promise<unknown>) => void;
}

export function useDocuments(): Documents {
  const [state, setState] = useState<Omit<Documents, "after">>({});
  const after = useCallback((work: Promise<unknown>): void => {
    work.then(savedDocuments).then(
      (documents) => setState({ documents }),
      (error: unknown) => setState(({ documents }) => ({ documents, failure: messageOf(error) })),
    );
  }, []);
  useEffect(() => after(Promise.resolve()), [after]);
  return { ...state, after };
}

export function summaryOf({ actors, savedAt }: SavedDocument): string {
  const time = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${counted(actors, "actor")} · ${time}`;
}
