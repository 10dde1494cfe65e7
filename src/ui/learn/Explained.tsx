import "./explained.css";
import { Popover } from "radix-ui";
import { type ReactNode, useState } from "react";
import { withTerms } from "../../glossary/glossary";
import type { Term } from "../../glossary/terms";

function Defined({ term, children }: { readonly term: Term; readonly children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        className="term"
        onPointerEnter={({ pointerType }) => pointerType === "mouse" && setOpen(true)}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setOpen(false)}
        onClick={(event) => {
          // A click must not close what the pointer has just opened.
          event.preventDefault();
          setOpen(true);
        }}
      >
        {children}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating definition"
          side="top"
          sideOffset={4}
          collisionPadding={8}
          aria-label={term.name}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <strong>{term.name}</strong>
          <output>{term.definition}</output>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** Text whose terms show their definitions on hover, on a tap and on Enter. */
export function Explained({ text }: { readonly text: string }): ReactNode {
  const passages = withTerms(text);
  // A line may break after a button, so the punctuation that follows a term is kept with it.
  const punctuationAt = (index: number): string =>
    (passages[index - 1]?.term && /^[.,:;?!)]+/.exec(passages[index]?.text ?? "")?.[0]) ?? "";
  return passages.map(({ text: words, term, isIntroduced }, index) =>
    term ? (
      <span key={index} className="term-with-punctuation">
        <Defined term={term}>{isIntroduced ? <dfn>{words}</dfn> : words}</Defined>
        {punctuationAt(index + 1)}
      </span>
    ) : (
      words.slice(punctuationAt(index).length)
    ),
  );
}
