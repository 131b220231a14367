// The `let` sliders of the definitions on show.

import { decimal, print, rounded } from "../../../common/figure/decimal";
import { isRational, type Queries, type Report, type Slider } from "../../../common/protocol";
import { element, fill, Memo } from "../dom";
import { formula } from "../formula";
import type { Host } from "../host";
import type { Inquirer } from "../queries";
import { brief } from "../words";
import { MarkedRange } from "./range";

type Marks = Queries["sliderMarks"]["answer"];

/** An irrational mark can only be approached: the language's numbers are rational. */
const MARK_DIGITS = 12;

class SliderRow {
  readonly range: MarkedRange;
  readonly element: HTMLElement;
  private readonly readout = element("span", "readout");
  private marks: Marks = [];
  /** What the marks were asked for. */
  private question?: string;

  constructor(
    private slider: Slider,
    host: Host,
    moved: () => void,
  ) {
    const { name } = slider;
    this.range = new MarkedRange(`Slider ${name}`, (number, mark, commit) => {
      const exact = this.marks[mark ?? -1]?.exact;
      const approximate = exact ? rounded(decimal(number), MARK_DIGITS) : decimal(number);
      const value = exact && isRational(exact) ? exact : print(approximate);
      this.read(number);
      moved();
      host.send({ type: "slide", slider: name, value, commit });
    });
    const label = element("span", "label", formula(`${name} =`, [name]), this.readout);
    this.element = element("div", "slider", label, !host.embedded && this.range.element);
  }

  private read(value: number): void {
    const mark = this.marks.find(({ at }) => Number(at) === value);
    this.readout.textContent = mark && isRational(mark.exact) ? mark.exact.replace("-", "−") : brief(value);
    this.readout.classList.toggle("critical", mark !== undefined);
  }

  update(slider: Slider): void {
    this.slider = slider;
    const title = (exact: string): string => `The topology can change at ${slider.name} = ${exact}`;
    const marks = this.marks.map(({ at, exact }) => ({ at: Number(at), title: title(exact) }));
    this.range.set(slider.from, slider.to, slider.value, marks);
    if (!this.range.isHeld) this.read(slider.value);
  }

  /** The old marks stay until the new ones come. */
  async mark(question: string, ask: () => Promise<Marks | undefined>): Promise<void> {
    if (question === this.question) return;
    this.question = question;
    const marks = await ask();
    if (question !== this.question) return;
    this.marks = marks ?? [];
    this.update(this.slider);
  }
}

export class Sliders {
  readonly element = element("div", "sliders");
  private rows = new Map<string, SliderRow>();
  private readonly layout = new Memo();

  constructor(
    private readonly host: Host,
    private readonly inquirer: Inquirer,
    private readonly moved: () => void,
  ) {}

  /** `shown` are indices into the report's definitions. Marks are asked for only when the report is settled. */
  update(report: Report, shown: readonly number[], isSettled: boolean): void {
    const sliders = (report.sliders ?? []).filter(({ definitions }) => definitions.some((i) => shown.includes(i)));
    const isHeld = [...this.rows.values()].some(({ range }) => range.isHeld);
    if (!isHeld) {
      this.layout.run(
        sliders.map(({ name }) => name),
        () => {
          const rowOf = (slider: Slider): SliderRow =>
            this.rows.get(slider.name) ?? new SliderRow(slider, this.host, this.moved);
          this.rows = new Map(sliders.map((slider) => [slider.name, rowOf(slider)]));
          fill(this.element, ...[...this.rows.values()].map((row) => row.element));
        },
      );
    }
    for (const slider of sliders) {
      const row = this.rows.get(slider.name);
      row?.update(slider);
      if (isHeld || !isSettled) continue;
      const curves = shown.filter(
        (i) => slider.definitions.includes(i) && report.definitions[i].kind === "plane-curve",
      );
      const values = report.sliders?.map(({ value, range }) => [value, range]);
      void row?.mark(JSON.stringify([values, curves.map((i) => report.definitions[i].formulas)]), async () => {
        const question = { slider: slider.name };
        const answers = await Promise.all(
          curves.map((definition) => this.inquirer.ask({ name: "sliderMarks", definition, question })),
        );
        return answers.flatMap((marks) => marks ?? []);
      });
    }
  }

  /** As a hand would, letting go at the last value. */
  drag(name: string, values: readonly number[]): void {
    const range = this.rows.get(name)?.range;
    for (const value of values) range?.moveTo(value, false);
    if (values.length > 0) range?.moveTo(values[values.length - 1], true);
  }
}
