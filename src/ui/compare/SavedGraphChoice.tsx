import { FolderInput } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { addVariant } from "../../core/model/variants";
import { tryEdit } from "../../store/commands";
import { useDocument } from "../../store/document";
import { latestRecord } from "../../store/drafts";
import { type SavedDocument, savedDocuments } from "../../store/library";
import { whileBusy } from "../../store/opening";
import { modelIn } from "../../store/records";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";

const bringIn = ({ id, name }: SavedDocument): Promise<void> =>
  whileBusy("Opening", `Could not bring in ${name}`, async () => {
    const design = modelIn(await latestRecord(id));
    tryEdit("Bring in a saved graph", (model) => addVariant(model, name, design));
  });

function SavedGraphs(): ReactNode {
  const open = useDocument(({ id }) => id);
  const [saved, setSaved] = useState<SavedDocument[]>();
  useEffect(() => void savedDocuments().then(setSaved, () => setSaved([])), []);
  const others = saved?.filter(({ id, isDeleted, damage }) => id !== open && !isDeleted && !damage);
  if (others?.length === 0) return <p className="muted">This browser has no other saved graph.</p>;
  return (
    <div className="saved-graphs">
      {others?.map((document) => (
        <Button key={document.id} onClick={() => void bringIn(document)}>
          <span className="clipped">{document.name}</span>
        </Button>
      ))}
    </div>
  );
}

export const SavedGraphChoice = (): ReactNode => (
  <Flyout icon={FolderInput} title="Bring in a saved graph">
    <SavedGraphs />
  </Flyout>
);
