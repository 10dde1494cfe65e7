import { X } from "lucide-react";
import { Dialog } from "radix-ui";
import { lazy, type ReactNode, useRef } from "react";
import { drawGraph } from "../../core/figures/graph-drawing";
import { seriesColour } from "../../core/figures/shapes";
import type { Model } from "../../core/model/model";
import type { Example } from "../../examples/example";
import { EXAMPLE_GROUPS } from "../../examples/examples";
import { openExample } from "../../store/opening";
import { showDialog, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Guard } from "../controls/Guard";
import { Find } from "../find/Find";
import { keysText } from "./keys-text";

function Thumbnail({ model }: { readonly model: Model }): ReactNode {
  const { actors, routes, bounds } = drawGraph(model);
  const [width, height] = [Math.max(620, bounds.width + 40), bounds.height + 40];
  return (
    <svg viewBox={`${bounds.x - width / 2} ${bounds.y - height / 2} ${width} ${height}`} aria-hidden>
      {routes.map(({ id, path }) => (
        <polyline
          key={id}
          points={path.map(({ x, y }) => `${x},${y}`).join(" ")}
          fill="none"
          stroke="var(--wire)"
          vectorEffect="non-scaling-stroke"
        />
      ))}
      {actors.map((actor, index) => (
        <rect
          key={actor.id}
          x={actor.x - actor.width / 2}
          y={actor.y - actor.height / 2}
          width={actor.width}
          height={actor.height}
          rx={12}
          fill={seriesColour(index)}
        />
      ))}
    </svg>
  );
}

function Gallery({ examples }: { readonly examples: readonly Example[] }): ReactNode {
  return (
    <div className="gallery">
      {examples.map((example) => (
        <button
          key={example.id}
          type="button"
          title={example.source}
          onClick={() => {
            openExample(example);
            showDialog(undefined);
          }}
        >
          <Thumbnail model={example.model} />
          <strong>{example.model.name}</strong>
          <span className="muted">{example.summary}</span>
        </button>
      ))}
    </div>
  );
}

const SHEET: Readonly<Record<string, readonly (readonly [action: string, keys: string])[]>> = {
  Draw: [
    ["Add an actor", "Double-click"],
    ["Draw a channel", "Drag from +"],
    ["Add the next actor", "Drop on empty canvas"],
    ["Add a self-loop", "Drop on the same actor"],
    ["Edit in place", "Double-click|Enter"],
    ["Step a number in a field", "Up|Down"],
    ["Move an end of a channel", "Drag the end"],
    ["Bend a channel", "Drag its line"],
    ["Split a channel", "Drop an actor on it"],
    ["Add a note", "T"],
    ["Select, pan, actor, channel tool", "V|H|A|C"],
  ],
  Edit: [
    ["Select several", "Drag|Shift click"],
    ["Select the next, previous element", "N|Shift N"],
    ["Select all", "Ctrl A"],
    ["Copy, cut, paste", "Ctrl C|Ctrl X|Ctrl V"],
    ["Duplicate", "Ctrl D"],
    ["Group, ungroup", "Ctrl G|Ctrl Shift G"],
    ["Align, and more", "Right-click|Shift F10"],
    ["Delete", "Del"],
    ["Nudge", "Arrows"],
    ["Undo, redo", "Ctrl Z|Ctrl Shift Z"],
  ],
  Look: [
    ["Find an actor, a view or a command", "Ctrl K"],
    ["Pan", "Scroll|Space drag"],
    ["Zoom, in charts too", "Ctrl scroll|+|-"],
    ["Fit to view", "F"],
    ["Arrange automatically", "L"],
    ["Close or open the tabs", "Ctrl J"],
    ["Present, with large type", "P"],
    ["Fire the selected actor in the token game", "Enter"],
  ],
  "Files and help": [
    ["Open", "Ctrl O"],
    ["Export as JSON", "Ctrl S"],
    ["Cancel what you are doing", "Esc"],
    ["This sheet", "?"],
  ],
};

function ShortcutSheet(): ReactNode {
  return (
    <div className="sheet">
      {Object.entries(SHEET).map(([title, rows]) => (
        <section key={title}>
          <h3>{title}</h3>
          {rows.map(([action, keys]) => (
            <p key={action} className="row">
              <span className="grow">{action}</span>
              {keys.split("|").map((key) => (
                <kbd key={key}>{keysText(key)}</kbd>
              ))}
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}

function Galleries(): ReactNode {
  return Object.entries(EXAMPLE_GROUPS).map(([title, examples]) => (
    <section key={title} className="gallery-group">
      <h3>{title}</h3>
      <Gallery examples={examples} />
    </section>
  ));
}

const DIALOGS = {
  find: { title: "Find", Body: Find },
  examples: { title: "Examples", Body: Galleries },
  shortcuts: { title: "Shortcuts", Body: ShortcutSheet },
  lessons: { title: "Lessons", Body: lazy(() => import("../learn/LessonList")) },
  exercise: { title: "Make an exercise", Body: lazy(() => import("../learn/ExerciseMaker")) },
  figure: { title: "Save a figure", Body: lazy(() => import("../export/FigurePreview")) },
  random: { title: "Random graph", Body: lazy(() => import("../learn/RandomGraphForm")) },
};

export function Dialogs(): ReactNode {
  const dialog = useWorkspace((workspace) => workspace.dialog);
  const opener = useRef<Element>(null);
  if (!dialog) return null;
  const { title, Body } = DIALOGS[dialog];
  return (
    <Dialog.Root open onOpenChange={() => showDialog(undefined)}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className={`floating dialog ${dialog}`}
          aria-describedby={undefined}
          onOpenAutoFocus={() => (opener.current = document.activeElement)}
          // Radix returns the focus only to a trigger of its own.
          onCloseAutoFocus={() =>
            document.activeElement === document.body && opener.current instanceof HTMLElement && opener.current.focus()
          }
        >
          <div className="row">
            <Dialog.Title className="grow">{title}</Dialog.Title>
            <Dialog.Close asChild>
              <Button icon={X} label="Close" />
            </Dialog.Close>
          </div>
          <Guard>
            <Body />
          </Guard>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
