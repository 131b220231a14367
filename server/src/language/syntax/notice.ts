import type { Diagnostic } from "../../../../common/protocol";
import type { Edit, Source, Span } from "./source";

export type Code =
  | "syntax"
  | "ambiguous"
  | "unknown-name"
  | "duplicate-name"
  | "not-polynomial"
  | "not-rational"
  | "unsupported"
  | "limit"
  | "out-of-range"
  | "vertical-lines"
  | "denominators-cleared";

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export const fix = (title: string, ...edits: Edit[]): Fix => ({ title, edits });

/** A diagnostic, placed by offsets. Throwing one abandons the statement at hand, and no other. */
export class Notice {
  readonly span: Span;

  constructor(
    readonly code: Code,
    { start, end }: Span,
    readonly message: string,
    readonly fixes: readonly Fix[] = [],
    readonly severity: Diagnostic["severity"] = "error",
  ) {
    this.span = { start, end };
  }

  /** The same notice, for text that has moved. */
  shifted(distance: number): Notice {
    const move = <T extends Span>(span: T): T => ({ ...span, start: span.start + distance, end: span.end + distance });
    const fixes = this.fixes.map(({ title, edits }) => ({ title, edits: edits.map(move) }));
    return new Notice(this.code, move(this.span), this.message, fixes, this.severity);
  }

  toDiagnostic(source: Source, definition?: string): Diagnostic {
    const { code, severity, message } = this;
    const fixes = this.fixes.map(({ title, edits }) => ({ title, edits: edits.map((edit) => source.textEdit(edit)) }));
    return {
      code,
      severity,
      message,
      range: source.range(this.span),
      ...(definition !== undefined && { definition }),
      ...(fixes.length > 0 && { fixes }),
    };
  }
}

/** More than this many for one statement would only bury the first. */
export const NOTICES_PER_STATEMENT = 20;

export const hasError = (notices: readonly Notice[]): boolean => notices.some(({ severity }) => severity === "error");

/** Adds a notice, unless the list is full already; the first error always gets in. */
export function report(notices: Notice[], notice: Notice): void {
  if (notices.length < NOTICES_PER_STATEMENT || (notice.severity === "error" && !hasError(notices))) {
    notices.push(notice);
  }
}

/** The action's result, or undefined after reporting the notice that it throws. */
export function attempt<T>(notices: Notice[], action: () => T): T | undefined {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof Notice)) throw thrown;
    report(notices, thrown);
    return undefined;
  }
}
