import { Replace } from "lucide-react";
import { Popover } from "radix-ui";
import { lazy, type ReactNode } from "react";
import { Button } from "../controls/Button";
import { Guard } from "../controls/Guard";

const TransformCommands = lazy(() => import("./TransformCommands"));

export function TransformMenu(): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button icon={Replace} label="Retime, unfold or expand" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating popover"
          style={{ width: 320 }}
          side="right"
          sideOffset={10}
          collisionPadding={8}
          aria-label="Transform"
        >
          <Guard>
            <TransformCommands />
          </Guard>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
