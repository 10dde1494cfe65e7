import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { keysText } from "../shell/keys-text";
import type { Action } from "./actions";

/** `onChoose` runs the action, if it is not to run at once. */
export function ActionItems({
  actions,
  onChoose = (run) => run(),
}: {
  readonly actions: readonly Action[];
  readonly onChoose?: (run: () => void) => void;
}): ReactNode {
  return actions.map(({ title, keys, run, choices }, index) =>
    choices ? (
      <DropdownMenu.Sub key={index}>
        <DropdownMenu.SubTrigger>
          {title} <span aria-hidden>›</span>
        </DropdownMenu.SubTrigger>
        <DropdownMenu.Portal>
          <DropdownMenu.SubContent className="floating menu" collisionPadding={8}>
            <ActionItems actions={choices} onChoose={onChoose} />
          </DropdownMenu.SubContent>
        </DropdownMenu.Portal>
      </DropdownMenu.Sub>
    ) : (
      <DropdownMenu.Item key={index} onSelect={() => run && onChoose(run)}>
        {title}
        {keys && (
          <span className="muted" aria-hidden>
            {keysText(keys)}
          </span>
        )}
      </DropdownMenu.Item>
    ),
  );
}
