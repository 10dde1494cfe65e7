import { type ReactNode, useMemo } from "react";
import { linkPayloadOf } from "../../classroom/stored";
import { isOnLoopback, linkTo, SAFE_LENGTH } from "../../store/links";
import { CopyField } from "../controls/CopyField";

interface LinkFieldProps {
  readonly label: string;
  readonly title: string;
  /** A stored assignment or hand-in. */
  readonly content: object;
  readonly isHandedOut?: boolean;
}

export function LinkField({ label, title, content, isHandedOut }: LinkFieldProps): ReactNode {
  const link = useMemo(() => linkTo(linkPayloadOf(title, content)), [title, content]);
  return (
    <>
      <CopyField label={label} text={link} look={isHandedOut ? "primary" : "outlined"} />
      {link.length > SAFE_LENGTH && (
        <p className="muted">
          It has {link.length.toLocaleString("en")} characters, and some mail and chat programs cut such links short.
        </p>
      )}
      {isHandedOut && isOnLoopback() && (
        <p className="muted">This page runs on your own computer, so the link opens only there.</p>
      )}
    </>
  );
}
