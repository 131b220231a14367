// Exact windows. Drawing happens in a window's own coordinates, in which it is [−1, 1]ⁿ.

import type { Real, Window } from "../protocol";
import { add, type Decimal, decimal, isLess, print, ratio, rounded, subtract, times } from "./decimal";

export type Point = number[];

/** Enough to place a window to a small fraction of a pixel. */
const DIGITS = 9;

/** Maps a point in the user's coordinates into the window's. */
export function locator(window: Window): (at: readonly Real[]) => Point {
  const axes = window.center.map((center, i) => axisLocator(center, window.halfWidths[i]));
  return (at) => axes.map((locate, i) => locate(at[i]));
}

export function axisLocator(center: string, halfWidth: string): (value: Real) => number {
  const [c, h] = [Number(center), Number(halfWidth)];
  const [exactC, exactH] = [decimal(center), decimal(halfWidth)];
  const fast = doublesResolveAxis(c, h);
  return (value) => {
    const quick = fast && typeof value === "number" ? (value - c) / h : Number.NaN;
    return Math.abs(quick) < 1e100 ? quick : ratio(subtract(decimal(value), exactC), exactH);
  };
}

function doublesResolveAxis(center: number, halfWidth: number): boolean {
  return halfWidth > 1e-290 && halfWidth < 1e290 && Math.abs(center) < halfWidth * 1e12;
}

/** Whether a point rounded to doubles still lands on the right pixel. */
export function doublesResolve(window: Window): boolean {
  return window.center.every((center, i) => doublesResolveAxis(Number(center), Number(window.halfWidths[i])));
}

/** One window in the coordinates of another. */
export function placement(inner: Window, outer: Window): { center: Point; half: Point } {
  return {
    center: locator(outer)(inner.center),
    half: inner.halfWidths.map((half, i) => ratio(decimal(half), decimal(outer.halfWidths[i]))),
  };
}

export function contains(outer: Window, inner: Window): boolean {
  const { center, half } = placement(inner, outer);
  return center.every((c, i) => Math.abs(c) + half[i] <= 1 + 1e-6);
}

/** The window with this centre and these half-widths in the coordinates of the given one. */
export function subwindow(window: Window, center: Point, half: Point): Window {
  const scaled = (i: number, factor: number): Decimal => rounded(times(decimal(window.halfWidths[i]), factor), DIGITS);
  return {
    center: window.center.map((c, i) => print(add(decimal(c), scaled(i, center[i] ?? 0)))),
    halfWidths: window.center.map((_, i) => print(scaled(i, half[i]))),
  };
}

/** Scales a window, keeping still the point that has the given coordinates in it. */
export function zoomed(window: Window, factor: number, fixed: Point = []): Window {
  return subwindow(
    window,
    fixed.map((value) => value * (1 - factor)),
    window.center.map(() => factor),
  );
}

export function pointWindow(at: readonly Real[]): Window {
  return { center: at.map((value) => print(decimal(value))), halfWidths: at.map(() => "0") };
}

export function boxWindow(box: readonly (readonly Real[])[]): Window {
  return hull([0, 1].map((side) => pointWindow(box.map((range) => range[side]))));
}

/** The smallest window that holds all of these, of which there is at least one. */
export function hull(windows: readonly Window[]): Window {
  const axes = windows[0].center.map((_, i) => {
    const ends = windows.flatMap((window) => {
      const [center, half] = [decimal(window.center[i]), decimal(window.halfWidths[i])];
      return [subtract(center, half), add(center, half)];
    });
    const low = ends.reduce((a, b) => (isLess(b, a) ? b : a));
    const high = ends.reduce((a, b) => (isLess(a, b) ? b : a));
    return [times(add(low, high), 0.5), rounded(times(subtract(high, low), 0.5), DIGITS)];
  });
  return { center: axes.map(([center]) => print(center)), halfWidths: axes.map(([, half]) => print(half)) };
}

export function widest(window: Window): Decimal {
  return window.halfWidths.map(decimal).reduce((a, b) => (isLess(a, b) ? b : a));
}

/** Each half-width over the largest, which must not be zero. */
export function proportions(window: Window): number[] {
  const largest = widest(window);
  return window.halfWidths.map((half) => ratio(decimal(half), largest));
}

/** Maps the value at each place of a flat list of points out of a window's coordinates, in doubles. */
export function inUserCoordinates(window: Window | undefined): (value: number, place: number) => number {
  const [center, half] = [window?.center.map(Number), window?.halfWidths.map(Number)];
  return (value, place) => (center && half ? center[place % 3] + half[place % 3] * value : value);
}
