import type { LucideIcon } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./Button";

interface FlyoutProps {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly children: ReactNode;
}

export function Flyout({ icon, title, children }: FlyoutProps): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button icon={icon}>{title}</Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating popover"
          side="top"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          aria-label={title}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
