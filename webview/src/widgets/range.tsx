// A slider with notches that it snaps to.

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { decimal, inUnits, print } from "../../../common/figure/decimal";

export interface Notch {
  at: number;
  title: string;
  /** Drawn more faintly. */
  minor?: boolean;
}

interface Scale {
  from: number;
  to: number;
  notches: readonly Notch[];
  /** The only values are its multiples. */
  step?: number;
}

interface RangeProps extends Scale {
  label: string;
  value: number;
  onMove(value: number, isFinal: boolean): void;
}

const SNAP_PIXELS = 5;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/** To a multiple of the power of ten that divides the range into 100 to 1000 steps. */
function roundedOn({ from, to, step }: Scale, value: number): number {
  if (step) return Math.max(from, Math.min(to, step * Math.round(value / step)));
  const exponent = Math.floor(Math.log10((to - from || 1) / 100));
  return Math.max(from, Math.min(to, Number(print({ digits: inUnits(decimal(value), exponent), exponent }))));
}

function snapped(scale: Scale, value: number, pixels: number): number {
  const reach = ((scale.to - scale.from) * SNAP_PIXELS) / pixels;
  const [nearest] = scale.notches.map(({ at }) => at).sort((a, b) => Math.abs(a - value) - Math.abs(b - value));
  return Math.abs(nearest - value) <= reach ? nearest : roundedOn(scale, value);
}

/** A key stops at every notch on its way, however close they are. */
function stepped(scale: Scale, value: number, direction: number): number {
  const next = roundedOn(scale, value + direction * (scale.step ?? (scale.to - scale.from) / 100));
  const passed = scale.notches.map(({ at }) => at).filter((at) => direction * (at - value) > 0);
  return direction * Math.min(...[next, ...passed].map((at) => direction * at));
}

export function NotchedRange({ label, value, onMove, from, to, notches, step }: RangeProps): VNode {
  const scale = { from, to, step, notches: notches.filter(({ at }) => from <= at && at <= to) };
  const held = useRef<number | undefined>(undefined);
  const moveTo = (next: number): void => {
    if (next === held.current) return;
    held.current = next;
    onMove(next, false);
  };
  const release = (): void => {
    if (held.current !== undefined) onMove(held.current, true);
    held.current = undefined;
  };
  return (
    <div class="range">
      <div class="notches">
        {scale.notches.map(({ at, title, minor }) => (
          <button
            type="button"
            key={at}
            class={minor ? "minor" : undefined}
            style={{ left: `${(100 * (at - from)) / (to - from)}%` }}
            title={title}
            tabIndex={-1}
            onClick={() => onMove(at, true)}
          />
        ))}
      </div>
      <input
        type="range"
        aria-label={label}
        step="any"
        min={from}
        max={to}
        value={value}
        onInput={({ currentTarget: input }) => {
          const next = snapped(scale, input.valueAsNumber, input.clientWidth);
          input.valueAsNumber = next;
          moveTo(next);
        }}
        onKeyDown={(event) => {
          if (!KEY_STEPS[event.key]) return;
          event.preventDefault();
          moveTo(stepped(scale, held.current ?? value, KEY_STEPS[event.key]));
        }}
        // No `change` comes after a drag that ends where it began.
        onChange={release}
        onPointerUp={release}
        onKeyUp={release}
        onBlur={release}
      />
    </div>
  );
}
