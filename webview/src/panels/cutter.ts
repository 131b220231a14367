// The slider that moves a cutting plane along z.

import { isValue, levelAt, levelCurve } from "../../../common/figure/level";
import type { Subject } from "../../../common/figure/subject";
import { paletteColour, type Theme } from "../../../common/figure/theme";
import { axisName, count, type Surface } from "../../../common/protocol";
import { button, element, fill, graphic } from "../dom";
import { formula } from "../formula";
import { brief, phrases } from "../words";
import { MarkedRange } from "./range";
import { thumbnail } from "./thumbnail";

const THUMBNAIL = 44;

export class Cutter {
  private readonly toggle = button("chip", () => this.moved(this.isOn ? undefined : this.height), "Cut");
  private readonly range = new MarkedRange("Height of the cutting plane", (height) => this.moved(height));
  private readonly readout = element("div", "level");
  private readonly picture = element("div");
  readonly element = element(
    "div",
    "cutter",
    this.toggle,
    element("div", "track", this.range.element, this.readout),
    this.picture,
  );
  private isOn = false;
  private height = 0;

  constructor(private readonly moved: (height: number | undefined) => void) {}

  update(subject: Subject | undefined, cut: number | undefined, variables: readonly string[], theme: Theme): void {
    const surface = subject?.definition.kind === "surface" ? subject.definition : undefined;
    this.element.hidden = !surface?.box || !surface.drawing || surface.dimension === -1;
    if (!subject || !surface?.box) return;
    const z = axisName("z", variables);
    const [from, to] = surface.box[2].map(Number);
    this.isOn = cut !== undefined;
    this.height = cut ?? (from + to) / 2;
    this.toggle.ariaPressed = String(this.isOn);
    this.element.classList.toggle("off", !this.isOn);
    const marks = (surface.levels ?? [])
      .filter(isValue)
      .map(({ at, exact, changes }) => ({ at: Number(at), title: `${z} = ${exact}`, minor: changes === false }));
    this.range.set(from, to, this.height, marks);
    this.describe(surface, cut, z);
    const parts = (cut === undefined ? [] : levelCurve(surface, cut)).map(({ component, paths }) => ({
      paths,
      colour: paletteColour(theme, subject.colour + component),
    }));
    fill(this.picture, graphic("thumbnail", thumbnail(surface, parts, THUMBNAIL)));
  }

  private describe(surface: Surface, cut: number | undefined, z: string): void {
    const level = cut === undefined ? undefined : levelAt(surface, cut);
    if (cut === undefined || !level) {
      fill(this.readout, `Drag to cut the surface along ${z}`);
      return;
    }
    const exact = isValue(level) && level.exact.length <= 24 ? level.exact : undefined;
    fill(
      this.readout,
      exact ? formula(`${z} = ${exact}`, [z]) : `${z} ${isValue(level) ? "≈" : "="} ${brief(cut, 6)}`,
      " · ",
      phrases(
        isValue(level) && "critical level",
        level.plane ? "a whole plane" : level.components ? count(level.components, "component") : "empty",
      ),
    );
  }
}
