// What the details are made of: sections that fold, and rows that light and zoom to their parts.

import { markShape } from "../../../common/figure/paint";
import type { Mark, Part } from "../../../common/figure/scene";
import type { Shape } from "../../../common/figure/shapes";
import { componentCount, type Subject } from "../../../common/figure/subject";
import { svgOf } from "../../../common/figure/svg";
import { paletteColour, type Theme } from "../../../common/figure/theme";
import type { Camera, Diagnostic } from "../../../common/protocol";
import { button, type Child, element, fill, graphic, pointable } from "../dom";
import type { ProjectionName } from "../memory";

export interface DetailActions {
  light(part: Part | undefined): void;
  goTo(camera: Camera | undefined): void;
  /** Each call goes further out. */
  zoomOut(): void;
  cutAt(height: number): void;
  project(projection: ProjectionName | undefined): void;
  select(name: string): void;
}

export interface DetailFacts {
  subject: Subject;
  /** The other definitions in the picture. */
  overlaid: { name: string; colour: number }[];
  variables: string[];
  diagnostics: Diagnostic[];
  /** The curves that approach each branch, by name. */
  approaches: string[][];
  projection?: ProjectionName;
  theme: Theme;
}

const SWATCH = { width: 20, height: 16 };

export class Lists {
  constructor(
    readonly actions: DetailActions,
    private readonly open: Record<string, boolean>,
    private readonly toggled: () => void,
  ) {}

  /** Its rows are made when it is first opened. Without any, it is left out. */
  section(title: string, size: number, opensAtFirst: boolean, rows: () => Child[]): Child {
    if (size === 0) return undefined;
    const body = element("div", "rows");
    const summary = element("summary", "", title, size > 1 && element("span", "quiet", ` ${size}`));
    summary.ariaLabel = title;
    const node = element("details", "section", summary, body);
    node.open = this.open[title] ?? opensAtFirst;
    if (node.open) fill(body, ...rows());
    summary.addEventListener("click", () => {
      this.open[title] = !node.open;
      if (!body.firstChild) fill(body, ...rows());
      this.toggled();
    });
    return node;
  }

  /** Pointing at a row lights its part; clicking acts, and unfolds the rest of its facts. */
  row(part: Omit<Part, "subject"> | undefined, head: Child[], act: () => void, more?: () => Child[]): HTMLElement {
    const facts = element("div", "facts");
    const click = (): void => {
      for (const other of document.querySelectorAll(".rows .facts")) fill(other);
      fill(facts, ...(more?.() ?? []));
      act();
    };
    const light = (isPointed: boolean): void =>
      this.actions.light(isPointed && part ? { subject: 0, ...part } : undefined);
    return element("div", "", pointable(button("row", click, ...head), light), facts);
  }

  componentRows(facts: DetailFacts, phrase: (i: number) => string, act: (i: number) => void): Child {
    const length = componentCount(facts.subject.definition);
    return this.section("Components", length, true, () =>
      Array.from({ length }, (_, component) => {
        const head = [swatch(facts, component, "curve"), `Component ${component + 1}`, aside(phrase(component))];
        const row = this.row({ component }, head, () => act(component));
        row.querySelector("button")?.setAttribute("aria-label", `Component ${component + 1}`);
        return row;
      }),
    );
  }
}

export function aside(text: string): HTMLElement {
  return element("span", "aside", text);
}

/** A sample of how something is drawn, which makes each list its own legend. */
export function swatch(
  { theme, subject }: DetailFacts,
  component: number,
  role: Mark["role"] | "curve" | "asymptote",
): Child {
  const colour = paletteColour(theme, subject.colour + component);
  const bar = (from: number, to: number, width: number): Shape => ({
    kind: "line",
    path: [from, to].map((x) => [x, SWATCH.height / 2]),
    colour,
    width,
  });
  const shapes = (): Shape[] => {
    if (role === "curve") return [bar(3, 17, 3.5)];
    if (role === "asymptote") return [bar(2, 8, 1.5), bar(12, 18, 1.5)];
    return [markShape(role, [SWATCH.width / 2, SWATCH.height / 2], colour, theme)];
  };
  return graphic("swatch", svgOf(shapes(), SWATCH));
}
