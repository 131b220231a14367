// The text beside the picture, with its errors and warnings listed below it: a finger cannot hover.

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Diagnostic } from "../../common/protocol";
import { Tool } from "../../webview/src/widgets/controls";
import { Icon } from "../../webview/src/widgets/icons";
import { Prose } from "../../webview/src/widgets/text";
import type { Editor } from "./editor";

export interface PaneState {
  isOpen: boolean;
  /** The text is not the one that the page came with. */
  isEdited: boolean;
  diagnostics: readonly Diagnostic[];
  /** The diagnostics are of an earlier text, so their fixes would miss. */
  isOutdated: boolean;
}

interface Props extends PaneState {
  editor: Editor;
  toggle(): void;
  revert(): void;
  save(): void;
}

const MOST_LISTED = 20;

function Problem({
  problem,
  editor,
  isOutdated,
}: { problem: Diagnostic } & Pick<Props, "editor" | "isOutdated">): VNode {
  const { range, severity, message, fixes = [] } = problem;
  const visit = (): void => {
    editor.goTo(range.start);
    editor.focus();
  };
  return (
    <li class={`problem ${severity}`}>
      <button type="button" onClick={visit}>
        <span class="place">Line {range.start.line + 1}</span> <Prose text={message} />
      </button>
      {fixes.map(({ title, edits }) => (
        <button type="button" class="link" key={title} disabled={isOutdated} onClick={() => editor.fix(problem, edits)}>
          <Prose text={title} />
        </button>
      ))}
    </li>
  );
}

export function SourcePane({ editor, isOpen, isEdited, diagnostics, isOutdated, toggle, revert, save }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(editor.element), [editor]);
  const problems = diagnostics.filter(({ severity }) => severity !== "information").slice(0, MOST_LISTED);
  return (
    // The preview's shortcuts are plain letters.
    <aside class={isOpen ? "source open" : "source"} onKeyDown={(event) => event.stopPropagation()}>
      <div class="bar">
        <button type="button" class="tool fold-source" aria-expanded={isOpen} onClick={toggle}>
          <Icon name="down" />
          <span class="name">Source</span>
        </button>
        {isEdited && (
          <button type="button" class="link" title="Back to the text that the page came with" onClick={revert}>
            Revert
          </button>
        )}
        <Tool label="Save the source" icon="save" onClick={save} />
      </div>
      <div class="text" ref={holder} />
      <ul class="problems" aria-label="Problems" hidden={problems.length === 0}>
        {problems.map((problem, i) => (
          <Problem key={i} {...{ problem, editor, isOutdated }} />
        ))}
      </ul>
    </aside>
  );
}
