import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "./Button";

const PAGE_SIZE = 50;

/** Keeps long lists quick. The page follows `focus`, an index, when that changes. */
export function usePage<T>(items: readonly T[], focus = -1): { shown: readonly T[]; first: number; pager: ReactNode } {
  const [wanted, setWanted] = useState({ page: 0, focus: -1 });
  if (focus !== wanted.focus) setWanted({ focus, page: focus < 0 ? wanted.page : Math.floor(focus / PAGE_SIZE) });
  const page = Math.max(0, Math.min(wanted.page, Math.ceil(items.length / PAGE_SIZE) - 1));
  const first = page * PAGE_SIZE;
  const shown = items.slice(first, first + PAGE_SIZE);
  const turn = (by: number) => () => setWanted({ focus, page: page + by });
  const pager = items.length > PAGE_SIZE && (
    <div className="row pager">
      <Button icon={ChevronLeft} label="Previous page" disabled={page === 0} onClick={turn(-1)} />
      <span className="muted">
        {first + 1}–{first + shown.length} of {items.length}
      </span>
      <Button icon={ChevronRight} label="Next page" disabled={first + PAGE_SIZE >= items.length} onClick={turn(1)} />
    </div>
  );
  return { shown, first, pager };
}
