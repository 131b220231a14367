/** The reader's text, kept by the tab so that it outlasts a reload. Some browsers give a page on disk no storage. */
export class Draft {
  private readonly original: string;
  private readonly key = `curvescope ${location.pathname}`;

  constructor(text: string) {
    this.original = text.replace(/\r\n?/g, "\n");
  }

  differs(text: string): boolean {
    return text !== this.original;
  }

  /** A page that has been exported anew from another text starts afresh. */
  get recalled(): string | undefined {
    try {
      const { original, text } = JSON.parse(sessionStorage.getItem(this.key) ?? "{}");
      return original === this.original && this.differs(text) ? String(text) : undefined;
    } catch {
      return undefined;
    }
  }

  keep(text: string): void {
    try {
      sessionStorage.setItem(this.key, JSON.stringify({ original: this.original, text }));
    } catch {
      // The text still lasts as long as the page.
    }
  }
}
