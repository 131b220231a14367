// A slider with marks that it snaps to.

import { decimal, inUnits, print } from "../../../common/figure/decimal";
import { element, fill } from "../dom";

export interface RangeMark {
  at: number;
  title: string;
  /** Drawn more faintly. */
  minor?: boolean;
}

/** `mark` is the index of the mark that the value lies on. */
export type RangeListener = (value: number, mark: number | undefined, isFinal: boolean) => void;

const SNAP_PIXELS = 5;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

export class MarkedRange {
  private readonly input = element("input");
  private readonly ruler = element("div", "marks");
  readonly element = element("div", "range", this.ruler, this.input);
  private marks: RangeMark[] = [];
  private value = 0;
  private isMoving = false;

  constructor(
    label: string,
    private readonly listener: RangeListener,
  ) {
    const { input } = this;
    Object.assign(input, { type: "range", step: "any", ariaLabel: label });
    input.addEventListener("input", () => this.moveTo(this.snapped(input.valueAsNumber), false));
    // No `change` comes after a drag that ends where it began.
    for (const event of ["change", "pointerup", "keyup", "blur"]) {
      input.addEventListener(event, () => this.isMoving && this.moveTo(this.value, true));
    }
    input.addEventListener("keydown", (event) => {
      if (!KEY_STEPS[event.key]) return;
      event.preventDefault();
      this.moveTo(this.stepped(KEY_STEPS[event.key]), false);
    });
  }

  get isHeld(): boolean {
    return this.isMoving;
  }

  /** A value from outside never takes the thumb from under the reader's hand. */
  set(from: number, to: number, value: number, marks: RangeMark[]): void {
    Object.assign(this.input, { min: from, max: to });
    if (!this.isMoving) this.input.valueAsNumber = this.value = value;
    this.marks = marks;
    const ticks = marks.map(({ at, title, minor }) => {
      const tick = element("span", minor ? "minor" : "");
      tick.style.left = `${(100 * (at - from)) / (to - from)}%`;
      tick.title = title;
      tick.addEventListener("click", () => this.moveTo(at, true));
      return from <= at && at <= to && tick;
    });
    fill(this.ruler, ...ticks);
  }

  moveTo(value: number, isFinal: boolean): void {
    if (value === this.value && this.isMoving && !isFinal) {
      this.input.valueAsNumber = value;
      return;
    }
    this.isMoving = !isFinal;
    this.input.valueAsNumber = this.value = value;
    const mark = this.marks.findIndex(({ at }) => at === value);
    this.listener(value, mark < 0 ? undefined : mark, isFinal);
  }

  private get bounds(): number[] {
    return [Number(this.input.min), Number(this.input.max)];
  }

  /** Values are multiples of 10^power, which divides the range into 100 to 1000 steps. */
  private get power(): number {
    const [from, to] = this.bounds;
    return Math.floor(Math.log10((to - from || 1) / 100));
  }

  private round(value: number): number {
    const [from, to] = this.bounds;
    const exponent = this.power;
    return Math.max(from, Math.min(to, Number(print({ digits: inUnits(decimal(value), exponent), exponent }))));
  }

  private within(): number[] {
    const [from, to] = this.bounds;
    return this.marks.map(({ at }) => at).filter((at) => from <= at && at <= to);
  }

  private snapped(value: number): number {
    const [from, to] = this.bounds;
    const reach = ((to - from) * SNAP_PIXELS) / (this.input.clientWidth || 200);
    const [nearest] = this.within().sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
    return Math.abs(nearest - value) <= reach ? nearest : this.round(value);
  }

  /** A key stops at every mark on its way, however close they are. */
  private stepped(direction: number): number {
    const [from, to] = this.bounds;
    const next = this.round(this.value + (direction * (to - from)) / 100);
    const passed = this.within().filter((at) => direction * (at - this.value) > 0 && direction * (next - at) >= 0);
    return direction * Math.min(...[next, ...passed].map((at) => direction * at));
  }
}
