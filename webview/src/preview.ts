// Joins the host, the session and the parts of the page. Every change ends in `render`.

import { componentCamera, vertexCamera } from "../../common/figure/fit";
import { levelAt } from "../../common/figure/level";
import { axisNames, type Subject, subjectsOf } from "../../common/figure/subject";
import { type ExportFormat, type ProbeAction, type ToPreview, UpdateReader, type Window } from "../../common/protocol";
import { type Entry, latest } from "./catalogue";
import { element, Memo } from "./dom";
import { exportMessage } from "./export";
import type { Host } from "./host";
import { type ProjectionName, recall, type Toggles } from "./memory";
import { ChainDiagram } from "./panels/chains";
import { Cutter } from "./panels/cutter";
import { Details } from "./panels/details";
import { describe } from "./panels/facts";
import { Header } from "./panels/header";
import { Lists } from "./panels/lists";
import { Sliders } from "./panels/sliders";
import type { Hit } from "./picture/pick";
import { Viewport } from "./picture/viewport";
import { probe } from "./probe";
import { Inquirer } from "./queries";
import { Session } from "./session";
import { messageOf, statusOf } from "./status";
import { currentTheme, onThemeChange } from "./theme";

/** How much further out each click on an asymptote goes. */
const ASYMPTOTE_ZOOM = 5;
const SAVE_DELAY_MS = 100;

export class Preview {
  private readonly session: Session;
  private readonly updates = new UpdateReader();
  private readonly inquirer: Inquirer;
  private readonly viewport: Viewport;
  private readonly header: Header;
  private readonly details: Details;
  private readonly sliders: Sliders;
  private readonly cutter = new Cutter((height) => this.cutAt(height));
  private readonly chains: ChainDiagram;
  private readonly told = { drawings: new Memo(), pinned: new Memo() };
  private readonly lit = new Memo();
  private theme = currentTheme();
  private subjects: Subject[] = [];
  private saving?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: Host) {
    const session = new Session(recall(host.load()));
    this.session = session;
    this.inquirer = new Inquirer(host, () => this.render());
    this.viewport = new Viewport({
      looked: (window) => this.look(window),
      moved: () => this.save(),
      describe: ({ part }) =>
        describe(this.subjects[part.subject].definition, part, session.report.variables, session.projection),
      clicked: (hit) => this.clicked(hit),
    });
    const { stage, navigator } = this.viewport;
    const project = (projection: ProjectionName | undefined): void => this.change({ projection });
    const act = (action: () => void): void => {
      action();
      this.render();
    };
    const select = (name: string): void => act(() => session.select(name));
    this.header = new Header(
      {
        select,
        overlay: (name, isOn) => act(() => session.overlay(name, isOn)),
        pin: () => this.change({ pinned: !session.memory.pinned }),
        reveal: () => this.reveal(session.shown[0]),
        toggle: (name) => this.toggle(name),
        export: (format) => void this.export(format),
        project,
      },
      !host.embedded,
    );
    this.details = new Details(
      new Lists(
        {
          light: (part) => stage.light(part),
          goTo: (camera) => camera && navigator.goTo(camera),
          select,
          zoomOut: () => navigator.zoom(ASYMPTOTE_ZOOM),
          cutAt: (height) => this.cutAt(height),
          project,
        },
        session.memory.sections,
        () => this.save(),
      ),
    );
    this.chains = new ChainDiagram(
      (part) => stage.light(part),
      (height) => this.cutAt(height),
    );
    this.sliders = new Sliders(host, this.inquirer, () => navigator.hold());
    const figure = element("div", "figure", this.viewport.element, this.chains.element);
    const main = element("main", "", this.header.element, figure, this.cutter.element, this.sliders.element);
    document.body.append(main, this.details.element);
    addEventListener("keydown", (event) => this.press(event));
    onThemeChange(() =>
      act(() => {
        this.theme = currentTheme();
      }),
    );
  }

  receive(message: ToPreview): void {
    const { session, host } = this;
    switch (message.type) {
      case "report": {
        // An update meant for the page before this one is followed by a whole report.
        const whole = this.updates.read(message);
        if (!whole) break;
        session.receive(whole.uri, whole.report, whole.state);
        if (host.embedded) session.adopt(host.embedded.choice);
        this.inquirer.renew(session.shown.map(({ name }) => name));
        this.render();
        break;
      }
      case "cursor":
        if (session.follow(message.line)) this.render();
        break;
      case "show":
        session.show(message.definition, message.vertex);
        this.render();
        break;
      case "answer":
        this.inquirer.answer(message.id, message.answer);
        this.markBusy();
        break;
      case "requestExport":
        void this.export(message.format);
        break;
      case "probe":
        void this.probe(message.id, message.action);
    }
  }

  private change(settings: Partial<Session["memory"]>): void {
    Object.assign(this.session.memory, settings);
    this.render();
  }

  private toggle(name: keyof Toggles): void {
    const { toggles } = this.session.memory;
    this.change({ toggles: { ...toggles, [name]: !toggles[name] } });
  }

  private cutAt(height: number | undefined): void {
    const { view } = this.session;
    if (view) view.cut = height;
    this.render();
  }

  private render(): void {
    const { session, theme, host } = this;
    const { stage, navigator } = this.viewport;
    const { shown, drawn, layers, view, projection, report, memory } = session;
    const { variables } = report;
    const { toggles, pinned } = memory;

    const current = subjectsOf(drawn.map(latest));
    const subjects = current.map(({ colour }, i) => ({ ...this.inquirer.subject(drawn[i], toggles.surfaces), colour }));
    this.subjects = subjects;
    const axes = axisNames(variables, subjects, layers);
    navigator.attach(
      view,
      { subjects: subjects.map((subject, i) => ({ ...subject, ...current[i] })), layers },
      axes,
      session.state === "current",
    );
    stage.show(view && { subjects, layers, axes, theme }, view?.camera);
    this.lit.run([memory.uri, memory.selected, projection], () => stage.light(undefined));
    const awaited = session.takeAwaitedVertex();
    if (awaited) {
      navigator.goTo(vertexCamera(awaited.point));
      stage.light({ subject: 0, vertex: awaited.vertex });
    }

    const first = shown[0] && (shown[0] === drawn[0] ? current[0] : { definition: latest(shown[0]), colour: 0 });
    const surface = first?.definition.kind === "surface" ? first.definition : undefined;
    const cutLevel = surface && layers.cut !== undefined ? levelAt(surface, layers.cut) : undefined;
    const approaches = shown[0] ? session.approaches(shown[0]) : [];
    const overlaid = current.slice(1).map(({ definition, colour }) => ({ name: definition.name, colour }));
    const indices = shown.flatMap(({ index }) => index ?? []);
    const sliders = report.sliders?.map(({ name }) => name) ?? [];
    this.header.update({ entries: session.entries, shown, variables, sliders, toggles, pinned, projection });
    this.details.update(
      toggles.details
        ? first && { subject: first, overlaid, variables, diagnostics: session.notes, approaches, projection, theme }
        : undefined,
    );
    this.details.element.hidden = !toggles.details;
    this.chains.update(
      toggles.chains ? first : undefined,
      cutLevel ? (surface?.levels?.indexOf(cutLevel) ?? -1) : -1,
      variables,
      theme,
    );
    this.cutter.update(first, layers.cut, variables, theme);
    this.sliders.update(report, indices, session.state === "current");
    this.viewport.say(messageOf(session));
    const status = statusOf(session);
    Object.assign(this.header.status, {
      textContent: status.text,
      title: status.title,
      className: `status ${status.kind}`,
    });
    stage.element.ariaLabel = `${drawn.map(({ name }) => name).join(", ")}. Arrow keys move the view.`;
    document.body.classList.toggle("stale", session.isStale);
    document.body.dataset.shown = drawn.map(({ name }) => name).join(", ");

    const names = shown.filter(({ current }) => current?.kind === "surface").map(({ name }) => name);
    this.told.drawings.run([memory.uri, names], () => host.send({ type: "drawings", names }));
    this.told.pinned.run(pinned, () => host.send({ type: "pinned", pinned }));
    this.markBusy();
    this.save();
  }

  private look(window: Window): void {
    const { drawn, projection, state, memory } = this.session;
    if (!projection && state !== "stale") {
      for (const entry of drawn) this.inquirer.look(entry, window, memory.toggles.surfaces);
    }
    this.markBusy();
  }

  private markBusy(): void {
    const hasFrameToCome = this.session.drawn.length > 0 && !this.viewport.stage.isStill;
    document.body.ariaBusy = String(this.session.state !== "current" || !this.inquirer.isIdle || hasFrameToCome);
  }

  private save(): void {
    clearTimeout(this.saving);
    this.saving = setTimeout(() => this.host.save(this.session.memory), SAVE_DELAY_MS);
  }

  private clicked({ part, mark }: Hit): void {
    const { definition } = this.subjects[part.subject];
    if (mark?.role === "small" && definition.kind !== "surface") {
      this.viewport.navigator.goTo(componentCamera(definition, part.component ?? 0));
    } else {
      this.reveal(this.session.drawn[part.subject]);
    }
  }

  private reveal(entry: Entry | undefined): void {
    if (entry) this.host.send({ type: "reveal", range: (entry.current ?? latest(entry)).range });
  }

  private press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { session } = this;
    const step = (by: number): void => {
      const { entries, shown } = session;
      if (shown[0]) session.select((entries.at((entries.indexOf(shown[0]) + by) % entries.length) ?? shown[0]).name);
      this.render();
    };
    const keys: Record<string, () => void> = {
      a: () => this.toggle("axes"),
      d: () => this.toggle("details"),
      g: () => this.toggle("graph"),
      m: () => this.toggle("points"),
      p: () => this.change({ pinned: !session.memory.pinned }),
      s: () => this.reveal(session.shown[0]),
      "[": () => step(-1),
      "]": () => step(1),
    };
    const key = event.key.toLowerCase();
    keys[key]?.();
    if (key in keys || this.viewport.navigator.press(key)) event.preventDefault();
  }

  private async export(format: ExportFormat | "png"): Promise<void> {
    this.host.send(await exportMessage(format, this.session, this.viewport));
  }

  private async probe(id: number, action: ProbeAction | undefined): Promise<void> {
    const { session, viewport, sliders, inquirer, theme } = this;
    const reading = await probe(action, { session, viewport, sliders, inquirer, theme });
    this.host.save(session.memory);
    this.host.send({ type: "probed", id, reading });
  }
}
