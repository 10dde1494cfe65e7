import { X } from "lucide-react";
import type { ReactNode } from "react";
import { dismiss, useNotices } from "../../store/notices";
import { useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";

export function Notices(): ReactNode {
  const { notices } = useNotices();
  const busyWith = useWorkspace((workspace) => workspace.busyWith);
  return (
    <div className="notices" aria-live="polite">
      {busyWith && (
        <p className="floating notice row">
          <span className="spinner" /> {busyWith}…
        </p>
      )}
      {notices.map((notice) => (
        <div
          key={notice.title}
          className={`floating notice ${notice.tone}`}
          role={notice.tone === "error" ? "alert" : "status"}
        >
          {notice.tone === "error" || notice.action ? (
            <div className="grow">
              <strong>{notice.title}</strong>
              <p>{notice.lines.join(" ")}</p>
              {notice.action && (
                <Button look="outlined" onClick={notice.action.run}>
                  {notice.action.label}
                </Button>
              )}
            </div>
          ) : notice.lines.length === 0 ? (
            <p className="grow">{notice.title}</p>
          ) : (
            <details className="grow">
              <summary>
                {notice.title}, with {notice.lines.length === 1 ? "a note" : `${notice.lines.length} notes`}
              </summary>
              {notice.lines.map((line) => (
                <p key={line}>{line}</p>
              ))}
            </details>
          )}
          <Button icon={X} label="Dismiss" onClick={() => dismiss((other) => other === notice)} />
        </div>
      ))}
    </div>
  );
}
