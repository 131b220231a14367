// Words and mathematics. Text from the file becomes text nodes, or TeX in which it can name no command.

import katex from "katex";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { abbreviated, type Notation, toInput, toLabel, toTex } from "../../../common/notation";
import type { Line, Span } from "../../../common/summary";
import { Icon } from "./icons";

/** In characters. Even a formula that is wanted whole is cut short where setting it would stall the page. */
const LONGEST_FORMULA = 400;
const LONGEST_WHOLE = 2000;
const COPIED_MS = 1200;

export function Formula({ math, whole }: { math: Notation; whole?: boolean }): VNode {
  const tex = toTex(abbreviated(math, whole ? LONGEST_WHOLE : LONGEST_FORMULA));
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    katex.render(tex, ref.current as HTMLElement, { strict: false, trust: false, throwOnError: false });
  }, [tex]);
  return <span class="formula" ref={ref} />;
}

/** Copies the whole value, as the language reads it. */
function CopyButton({ math }: { math: Notation }): VNode {
  const [isCopied, setCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(toInput(math));
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MS);
  };
  return (
    <button type="button" class="copy" aria-label="Copy" title="Copy, to paste into a .curve file" onClick={copy}>
      <Icon name={isCopied ? "done" : "copy"} />
    </button>
  );
}

function spanOf(span: Span, canCopy: boolean): VNode | string {
  if (typeof span === "string") return span;
  if ("quiet" in span) return <span class="quiet">{span.quiet}</span>;
  return (
    <>
      {span.label ? toLabel(span.math) : <Formula math={span.math} whole={span.whole} />}
      {canCopy && span.copy && <CopyButton math={span.math} />}
    </>
  );
}

export function Words({ line, canCopy = false }: { line: Line; canCopy?: boolean }): VNode {
  return <>{line.map((span) => spanOf(span, canCopy))}</>;
}

export function Facts({ lines, canCopy }: { lines: readonly Line[]; canCopy?: boolean }): VNode {
  return (
    <>
      {lines.map((line, i) => (
        <div class="fact" key={i}>
          <Words line={line} canCopy={canCopy} />
        </div>
      ))}
    </>
  );
}

/** A diagnostic's message, with what it quotes in backticks set as code. */
export function Prose({ text }: { text: string }): VNode {
  return <>{text.split("`").map((piece, i) => (i % 2 ? <code key={i}>{piece}</code> : piece))}</>;
}
