// Stands to the preview as the editor does: it owns the text, and passes questions to the engine.

import { h, render } from "preact";
import { fileStem } from "../../common/file-stem";
import type { FromPreview, HostCommand, Position, SaveFormat, ToPreview } from "../../common/protocol";
import { EXPORT_FORMATS } from "../../server/src/runtime/export";
import type { PageData } from "../../server/src/runtime/page";
import { download, type Host } from "../../webview/src/services/host";
import { Draft } from "./draft";
import { Editor } from "./editor";
import { PageFeed } from "./feed";
import { type PaneState, SourcePane } from "./source-pane";

/** From this width on, the source opens beside the picture. page.css has the same figure. */
const WIDE = "(min-width: 760px)";

export class PageHost implements Host {
  readonly formats: SaveFormat[] = [...EXPORT_FORMATS, "png", "png-white"];
  private readonly receivers: ((message: ToPreview) => void)[] = [];
  private readonly draft: Draft;
  private readonly editor: Editor;
  /** The stored results are painted before the engine starts. */
  private readonly feed: Promise<PageFeed>;
  private pane: PaneState = { isOpen: matchMedia(WIDE).matches, isEdited: false, diagnostics: [], isOutdated: false };

  constructor(
    private readonly data: PageData,
    private readonly place: HTMLElement,
  ) {
    this.draft = new Draft(data.text);
    this.editor = new Editor(data.text, {
      changed: (text) => this.changed(text),
      pointed: (line) => this.tell({ type: "cursor", line }),
      complete: async (position) => (await this.feed).complete(position),
    });
    this.feed = new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))).then(
      () =>
        new PageFeed(data, {
          tell: (message) => this.tell(message),
          edit: (edits) => this.editor.apply(edits),
          diagnose: (diagnostics) => {
            this.editor.mark(diagnostics);
            this.showPane({ diagnostics, isOutdated: false });
          },
        }),
    );
    this.showPane({});
    const { recalled } = this.draft;
    if (recalled !== undefined) this.editor.replace(recalled);
    this.editor.goTo(data.file.definitions[data.choice.definitions[0]].range.start);
  }

  send(message: FromPreview): void {
    this.handle(message).catch((error: Error) => alert(error.message));
  }

  listen(receive: (message: ToPreview) => void): void {
    this.receivers.push(receive);
  }

  load(): undefined {}

  save(): void {}

  private tell(message: ToPreview): void {
    for (const receive of this.receivers) receive(message);
  }

  private changed(text: string): void {
    this.draft.keep(text);
    this.showPane({ isEdited: this.draft.differs(text), isOutdated: true });
    void this.feed.then((feed) => feed.setText(text));
  }

  private showPane(changes: Partial<PaneState>): void {
    this.pane = { ...this.pane, ...changes };
    const actions = {
      toggle: () => this.showPane({ isOpen: !this.pane.isOpen }),
      revert: () => this.editor.replace(this.data.text),
      save: () => download(`${fileStem(document.title)}.curve`, this.editor.text),
    };
    render(h(SourcePane, { ...this.pane, ...actions, editor: this.editor }), this.place);
  }

  private reveal(position: Position): void {
    this.showPane({ isOpen: true });
    this.editor.goTo(position);
    this.editor.focus();
  }

  private async handle(message: FromPreview): Promise<void> {
    const feed = await this.feed;
    switch (message.type) {
      case "drawings":
        return feed.draw(message.names);
      case "reveal":
        return this.reveal(message.range.start);
      case "slide": {
        const value = { name: message.slider, value: message.value };
        return message.commit ? feed.commit(value) : feed.drag(value);
      }
      case "query":
        return this.tell({ type: "answer", id: message.id, answer: await feed.ask(message.query) });
      case "export": {
        const { format, choice } = message;
        const names = choice.definitions.map((i) => feed.snapshot?.report.definitions[i].name);
        const { text, encoding } = await feed.export(format, choice);
        return download(`${fileStem(names.join("-") || "report")}.${format}`, text, encoding);
      }
      case "png":
        return download(`${fileStem(message.name)}.png`, message.base64, "base64");
      case "refusal":
        throw new Error(message.message);
      case "command":
        return this.run(feed, message.command, message.definitions ?? []);
    }
  }

  private async run(feed: PageFeed, command: HostCommand, definitions: readonly number[]): Promise<void> {
    if (command === "restart") location.reload();
    else if (command === "undo" || command === "redo") this.editor.run(command);
    else await feed.run(command, definitions);
  }
}
