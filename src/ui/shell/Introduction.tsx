import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useDocument } from "../../store/document";
import { useLink } from "../../store/links";
import { remembered, showDialog, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { useMedia } from "./use-media";

const rememberIntroduced = (): void => void remembered("localStorage", "introduced", "yes");

/** Stands above the first graph of a first visit, until it is dismissed or another graph opens. */
export function Introduction(): ReactNode {
  const id = useDocument((document) => document.id);
  const [firstId, setFirstId] = useState(remembered("localStorage", "introduced") ? undefined : id);
  // Whoever follows a link came for what it shows.
  const isFromLink = useLink(({ documentId }) => documentId !== undefined);
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  const isTouched = useMedia("(pointer: coarse)");
  // Heard from the store, since opening an exercise changes the layout, and this is not rendered again.
  useEffect(
    () =>
      useDocument.subscribe((now, before) => {
        if (now.id !== before.id) rememberIntroduced();
      }),
    [],
  );
  const hide = (): void => {
    rememberIntroduced();
    setFirstId(undefined);
  };
  if (firstId !== id || isFromLink || isPresenting) return null;
  return (
    <aside className="introduction row" aria-label="Introduction">
      <p>
        Boxes are <strong>actors</strong>, which pass tokens along <strong>channels</strong>. The{" "}
        <strong className="critical">bottleneck</strong> sets how fast they run.{" "}
        {isTouched
          ? "Tap a box or an arrow to change its numbers."
          : "Double-click a number to change it, and every result follows. The legend below explains each mark."}
      </p>
      <div className="row">
        <Button look="outlined" onClick={() => showDialog("lessons")}>
          New to dataflow? Learn it
        </Button>
        <Button icon={X} label="Hide the introduction" onClick={hide} />
      </div>
    </aside>
  );
}
