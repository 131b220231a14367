// The `let` sliders of the definitions on show.

import type { VNode } from "preact";
import { decimal, print } from "../../../common/figure/decimal";
import {
  isFraction,
  type Notation,
  named,
  rounded,
  subtrees,
  toInput,
  toLabel,
  toText,
} from "../../../common/notation";
import type { Slider } from "../../../common/protocol";
import { useServices } from "../services/context";
import { slidersOf } from "../state/selectors";
import type { SliderMarks, State } from "../state/state";
import { NotchedRange } from "../widgets/range";
import { Formula } from "../widgets/text";

/** The language reads roots of polynomials up to this degree. A mark beyond it is approached to so many digits. */
const MARK = { degree: 32, digits: 12 };
/** In degrees. The sines of its multiples lie in one field of degree 4, so every step is quick. */
const ANGLE_STEP = 15;

const isReadable = (exact: Notation): boolean =>
  subtrees(exact).every((part) => part.op !== "root" || part.coefficients.length - 1 <= MARK.degree);

function SliderRow(props: { slider: Slider; value: number; marks: SliderMarks; isFixed: boolean }): VNode {
  const { store, host } = useServices();
  const { slider, value, marks, isFixed } = props;
  const { name, from, to, isAngle } = slider;
  const [unit, step] = isAngle ? ["°", ANGLE_STEP] : [""];
  const exactAt = (number: number): Notation | undefined => marks.find(({ at }) => Number(at) === number)?.exact;
  const textOf = (number: number): string => {
    const exact = exactAt(number);
    return exact ? toInput(isReadable(exact) ? exact : rounded(number, MARK.digits)) : print(decimal(number)) + unit;
  };
  const slide = (number: number, commit: boolean): void => {
    store.update((state) => ({ ...state, drag: { name, value: number, released: commit } }));
    host.send({ type: "slide", slider: name, value: textOf(number), commit });
  };
  const notches = marks.map(({ at, exact }) => ({
    at: Number(at),
    title: `The topology can change at ${name} = ${toText(exact)}`,
  }));
  const exact = exactAt(value);
  return (
    <div class="slider">
      <span class="label">
        <Formula math={named(name)} /> =
        <span class={exact ? "readout critical" : "readout"}>
          {toLabel(exact && isFraction(exact) ? exact : rounded(value, 5)) + unit}
        </span>
      </span>
      {!isFixed && <NotchedRange label={`Slider ${name}`} {...{ from, to, value, notches, step }} onMove={slide} />}
    </div>
  );
}

export function Sliders({ state }: { state: State }): VNode {
  const { host } = useServices();
  const { drag, sliderMarks, reportState } = state;
  return (
    <div class="sliders">
      {slidersOf(state).map((slider) => (
        <SliderRow
          key={slider.name}
          slider={slider}
          value={drag?.name === slider.name ? drag.value : slider.value}
          marks={sliderMarks.get(slider.name) ?? []}
          isFixed={host.embedded !== undefined || reportState === "closed"}
        />
      ))}
    </div>
  );
}
