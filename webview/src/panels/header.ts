// The definition's name, formulas and summary, with the menus.

import { dimensionOf } from "../../../common/figure/subject";
import { type Curve, curveHeadline, type ExportFormat, type Surface, surfaceHeadline } from "../../../common/protocol";
import { type Entry, hasSurfaces, latest } from "../catalogue";
import { button, type Child, element, fill, icon, labelled, Memo } from "../dom";
import { formula } from "../formula";
import type { ProjectionName, Toggles } from "../memory";
import { projectionName } from "../words";

export interface HeaderActions {
  select(name: string): void;
  overlay(name: string, isOn: boolean): void;
  pin(): void;
  reveal(): void;
  toggle(name: keyof Toggles): void;
  project(projection: ProjectionName | undefined): void;
  export(format: ExportFormat | "png"): void;
}

export interface HeaderFacts {
  entries: Entry[];
  /** The selected one comes first. */
  shown: Entry[];
  variables: string[];
  sliders: string[];
  toggles: Toggles;
  pinned: boolean;
  projection?: ProjectionName;
}

const FORMATS = { svg: "SVG", tex: "TikZ", png: "PNG", obj: "OBJ", html: "Interactive HTML", json: "JSON report" };
const SHORT_FORMULAS = 80;
const KINDS = { "plane-curve": "plane curve", "space-curve": "space curve", surface: "surface" };

/** As they were written; but expanded if that is short and the written form hides behind names. */
function formulasOf({ written, formulas = [], parameter }: Curve | Surface, facts: HeaderFacts): string[] {
  const plain = [...facts.variables, parameter, "sqrt"];
  const words = written?.formulas.join(" ").match(/(?<![\d.])\p{L}[\p{L}\d_]*/gu) ?? [];
  const hides = words.some((word) => !plain.includes(word)) && !words.some((word) => facts.sliders.includes(word));
  const expands = hides && formulas.join().length <= SHORT_FORMULAS;
  const body = (written && !expands ? written.formulas : formulas).map((text, i) => {
    if (parameter !== undefined) return `${facts.variables[i]} = ${text}`;
    return text.includes("=") ? text : `${text} = 0`;
  });
  return written?.where.length ? [...body, `where ${written.where.join(", ")}`] : body;
}

/** A menu that closes on Escape or a click elsewhere. */
function menu(label: string, body: HTMLElement, ...face: Child[]): HTMLDetailsElement {
  const summary = labelled(element("summary", "tool", ...face), label);
  const node = element("details", "menu", summary, body);
  addEventListener("pointerdown", ({ target }) => {
    if (!node.contains(target as Node)) node.open = false;
  });
  addEventListener("blur", () => node.removeAttribute("open"));
  node.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    node.open = false;
    summary.focus();
  });
  return node;
}

function choice(type: "checkbox" | "radio", label: string, checked: boolean, change: () => void): HTMLElement {
  const input = Object.assign(element("input"), { type, checked, ariaLabel: label });
  input.addEventListener("change", change);
  return element("label", "item", input, label);
}

/** Refills a menu, leaving the focus on the control that had it. */
function refill(body: HTMLElement, ...children: Child[]): void {
  const focused = body.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
  fill(body, ...children);
  if (focused) [...body.querySelectorAll("input")].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
}

export class Header {
  readonly element: HTMLElement;
  readonly status = element("span", "status");
  private readonly name = element("span", "name");
  private readonly list = element("div", "popup start");
  private readonly layers = element("div", "popup");
  private readonly formulas = element("div", "formulas");
  private readonly summary = element("div", "summary");
  private readonly chooser = menu("Definitions", this.list, this.name, icon("down"));
  private readonly pin: HTMLElement;
  private readonly details: HTMLElement;
  private readonly memos = { list: new Memo(), layers: new Memo(), formulas: new Memo() };

  constructor(
    private readonly actions: HeaderActions,
    private readonly inEditor: boolean,
  ) {
    this.pin = labelled(button("tool", actions.pin, icon("pin")), "Pin", "P");
    this.details = labelled(
      button("tool", () => actions.toggle("details"), icon("list")),
      "Details",
      "D",
    );
    const formats = inEditor ? (Object.keys(FORMATS) as (keyof typeof FORMATS)[]) : (["png"] as const);
    const items = formats.map((format) => {
      const save = (): void => {
        exports.open = false;
        actions.export(format);
      };
      return button("item", save, FORMATS[format]);
    });
    const exports = menu("Export", element("div", "popup", ...items), icon("save"));
    this.status.role = "status";
    this.formulas.addEventListener("click", () => this.formulas.classList.toggle("whole"));
    const bar = element(
      "div",
      "bar",
      this.chooser,
      this.status,
      inEditor && this.pin,
      inEditor && labelled(button("tool", actions.reveal, icon("source")), "Go to source", "S"),
      menu("Show", this.layers, icon("layers")),
      exports,
      this.details,
    );
    this.element = element("header", "", bar, this.formulas, this.summary);
  }

  update(facts: HeaderFacts): void {
    const { entries, shown, variables, toggles, pinned, projection } = facts;
    const names = shown.map(({ name }) => name);
    const definition = shown[0] && latest(shown[0]);
    this.name.textContent = names.join(" + ") || "Curvescope";
    this.pin.ariaPressed = String(pinned);
    this.details.ariaPressed = String(toggles.details);
    const headline = !definition
      ? []
      : definition.kind === "surface"
        ? surfaceHeadline(definition)
        : curveHeadline(definition);
    this.summary.textContent = projection ? projectionName(projection, variables) : headline.join(" · ");
    const formulas = definition ? formulasOf(definition, facts) : [];
    this.memos.formulas.run([formulas, variables], () =>
      fill(this.formulas, ...formulas.map((text) => formula(text, variables))),
    );
    const listed = entries.map((entry) => [entry.name, latest(entry).kind]);
    this.memos.list.run([listed, names], () =>
      refill(this.list, ...entries.map((entry) => this.listItem(entry, shown))),
    );
    const definitions = shown.map(latest);
    const kinds = definitions.map((each) => [each.kind, hasSurfaces(each)]);
    const projections = Object.keys((definition as Curve | undefined)?.position?.projections ?? {}) as ProjectionName[];
    this.memos.layers.run([kinds, projections, toggles, projection, variables], () =>
      refill(this.layers, ...this.layerItems(definitions, projections, facts)),
    );
  }

  private listItem(entry: Entry, shown: Entry[]): HTMLElement {
    const { name } = entry;
    const isShown = shown.includes(entry);
    const box = labelled(Object.assign(element("input"), { type: "checkbox", checked: isShown }), `Overlay ${name}`);
    box.disabled = isShown
      ? shown.length === 1
      : !shown[0] || dimensionOf(latest(entry)) !== dimensionOf(latest(shown[0]));
    box.addEventListener("change", () => this.actions.overlay(name, box.checked));
    const select = (): void => {
      this.chooser.open = false;
      this.actions.select(name);
    };
    const face = button("item", select, name, element("span", "aside", KINDS[latest(entry).kind]));
    face.ariaLabel = name;
    return element("div", "entry", box, face);
  }

  private layerItems(definitions: (Curve | Surface)[], projections: ProjectionName[], facts: HeaderFacts): Child[] {
    const toggle = (name: keyof Toggles, label: string): Child =>
      choice("checkbox", label, facts.toggles[name], () => this.actions.toggle(name));
    const view = (name: ProjectionName | undefined): Child => {
      const label = name ? projectionName(name, facts.variables) : "In space";
      return choice("radio", label, facts.projection === name, () => this.actions.project(name));
    };
    const kinds = definitions.map(({ kind }) => kind);
    const [hasCurve, hasSurface] = [kinds.some((kind) => kind !== "surface"), kinds.includes("surface")];
    return [
      toggle("axes", "Axes"),
      hasCurve && toggle("points", "Marked points"),
      hasCurve && toggle("asymptotes", "Asymptotes"),
      hasCurve && toggle("graph", "Straight-edged graph"),
      this.inEditor && definitions.some(hasSurfaces) && toggle("surfaces", "The curve's surfaces"),
      hasSurface && toggle("levels", "Level curves"),
      hasSurface && toggle("seeThrough", "See-through"),
      hasSurface && toggle("chains", "Chain diagram"),
      ...(projections.length > 0 ? [element("hr"), view(undefined), ...projections.map(view)] : []),
    ];
  }
}
