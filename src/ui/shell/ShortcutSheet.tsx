import type { ReactNode } from "react";
import { keysText } from "./keys-text";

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
    ["Lower or raise the tabs", "Ctrl J"],
    ["Present, with large type", "P"],
    ["Fire the selected actor in the token game", "Enter"],
  ],
  "Files and help": [
    ["Open", "Ctrl O"],
    ["Export as JSON", "Ctrl S"],
    ["Cancel what you are doing", "Esc"],
    ["Help", "?"],
  ],
};

export function ShortcutSheet(): ReactNode {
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
