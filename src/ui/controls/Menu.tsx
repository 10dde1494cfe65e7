import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./Button";

export function Menu({
  icon,
  title,
  isIconOnly,
  children,
}: {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly isIconOnly?: boolean;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger asChild>
        {isIconOnly ? <Button icon={icon} label={title} /> : <Button icon={icon}>{title}</Button>}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="floating menu" align="start" sideOffset={4} collisionPadding={8}>
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
