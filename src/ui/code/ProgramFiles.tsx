import { type ReactNode, useMemo } from "react";
import { isUsersFile } from "../../core/analyses/code/program/files";
import type { Program } from "../../core/analyses/code/program/program";
import { lookUp } from "../../core/model/model";
import { useSelection } from "../../store/selection";
import { CopyButton } from "../controls/CopyButton";
import { programSettings } from "./code-settings";
import { Listing, type Stretch } from "./Listing";

const GROUPS = [
  ["Generated", false],
  ["Yours to edit", true],
] as const;

/** The paragraph that declares, defines or calls this function. */
function paragraphWith(lines: readonly string[], name: string): Stretch | undefined {
  const at = lines.findIndex((line) => line.includes(` ${name}(`));
  if (at < 0) return undefined;
  const end = lines.indexOf("", at);
  return { start: lines.lastIndexOf("", at) + 1, end: (end < 0 ? lines.length : end) - 1 };
}

export function ProgramFiles({ program: { files, functions } }: { readonly program: Program }): ReactNode {
  const { file: wanted } = programSettings.use();
  const file = lookUp(files, wanted) === undefined ? Object.keys(files)[0] : wanted;
  const lines = useMemo(() => files[file].trimEnd().split("\n"), [files, file]);
  const selected = useSelection((selection) => selection.selected.actors.at(0));
  const name = selected === undefined ? undefined : lookUp(functions, selected)?.name;
  return (
    <>
      <nav className="program-files" aria-label="Files">
        {GROUPS.map(([title, isUsers]) => (
          <div key={title}>
            <h2>{title}</h2>
            {Object.keys(files)
              .filter((other) => isUsersFile(other) === isUsers)
              .map((other) => (
                <button
                  key={other}
                  type="button"
                  aria-pressed={other === file}
                  onClick={() => programSettings.change({ file: other })}
                >
                  {other}
                </button>
              ))}
          </div>
        ))}
      </nav>
      <Listing
        key={file}
        label={file}
        language={file === "Makefile" ? "text" : "c"}
        lines={lines}
        marked={name === undefined ? undefined : paragraphWith(lines, name)}
      >
        <CopyButton text={() => files[file]}>Copy</CopyButton>
      </Listing>
    </>
  );
}
