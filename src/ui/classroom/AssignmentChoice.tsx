import { FolderOpen } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { choose, importAssignment, loadAssignments, useAssignments } from "../../store/assignments";
import { FileButton } from "./FileButton";

/** The lecturer's saved assignments, and a way to open one from its file. */
export function AssignmentChoice({
  label,
  children,
}: {
  readonly label: string;
  readonly children?: ReactNode;
}): ReactNode {
  const { saved, chosen, problem } = useAssignments();
  useEffect(() => void loadAssignments(), []);
  const all = [...saved];
  return (
    <>
      <div className="row wrapping">
        {saved.size > 0 && (
          <label className="field inline assignment-choice">
            <span>{label}</span>
            <select value={chosen} onChange={({ target }) => choose(target.value)}>
              {all.map(([key, { title }], index) => {
                const earlier = all.slice(0, index).filter(([, other]) => other.title === title).length;
                return (
                  <option key={key} value={key}>
                    {earlier === 0 ? title : `${title} (${earlier + 1})`}
                  </option>
                );
              })}
            </select>
          </label>
        )}
        <FileButton icon={FolderOpen} onChosen={([file]) => void importAssignment(file)}>
          Open an assignment…
        </FileButton>
        {children}
      </div>
      {problem && (
        <p className="cause problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
