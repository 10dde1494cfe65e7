import { DropdownMenu } from "radix-ui";
import { Fragment, type ReactNode, useRef } from "react";
import type { Point } from "../../core/model/model";
import { ActionItems } from "./ActionItems";
import type { Action } from "./actions";

export interface OpenMenu {
  /** On the canvas, in pixels. */
  readonly at: Point;
  readonly groups: readonly (readonly Action[])[];
}

interface ContextMenuProps extends OpenMenu {
  readonly onClose: () => void;
  /** Returns the focus to the canvas. */
  readonly onClosed: () => void;
}

export function ContextMenu({ at, groups, onClose, onClosed }: ContextMenuProps): ReactNode {
  // An action may open a field, which can keep the focus only once the menu has given it up.
  const chosen = useRef<() => void>(undefined);
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger
        className="menu-anchor"
        aria-label="Actions"
        tabIndex={-1}
        style={{ left: at.x, top: at.y }}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="floating menu"
          side="right"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) onClosed();
            chosen.current?.();
          }}
        >
          {groups.map((actions, index) => (
            <Fragment key={index}>
              {index > 0 && <DropdownMenu.Separator />}
              <ActionItems actions={actions} onChoose={(run) => (chosen.current = run)} />
            </Fragment>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
