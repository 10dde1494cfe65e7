import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface ButtonProps extends ComponentProps<"button"> {
  readonly icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  readonly label?: string;
  readonly look?: "outlined" | "primary";
}

export function Button({ icon: Icon, label, look, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={`button ${children ? "" : "icon"} ${look ?? ""}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
