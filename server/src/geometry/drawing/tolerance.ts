// More samples, until no chord is farther from its arc than the user allows. Each chord is measured, not proved.

import { dyadicToDouble } from "../../algebra/integer/dyadic";
import { TooLarge } from "../../algebra/too-large";
import type { Demand, Sample, Sampler } from "./sampler";
import { distance, sag, sizeOf } from "./view";

/** A chord is measured at points of its arc that are at most this share of its length apart. */
const PROBE_GAP = 0.35;
/** Of the tolerance. The rest covers what lies between the probes, their own error, and rounding. */
const MEASURED_SHARE = 0.7;
/** Samples that doubles cannot give are found to 40 bits. */
const RESOLUTION = 2 ** -34;
/** For one strip: a circle then has a tolerance of 10⁻¹⁰ of its radius. */
const MOST_SAMPLES = 200_000;

/** The samples of a strip, from left to right, with those between them that the view's `chordError` asks for. */
export function withinTolerance(
  sampler: Sampler,
  samples: readonly Sample[],
  matters: Demand["matters"],
): readonly Sample[] {
  const { chordError, scale } = sampler.view;
  if (chordError === undefined) return samples;
  const units = scale.map((side) => dyadicToDouble(side) / chordError);
  /** In units of the tolerance. */
  const scaled = (point: readonly number[]): number[] => point.map((value, axis) => value * units[axis]);
  const found = [samples[0]];

  const reach = (a: Sample, b: Sample): void => {
    const chords = a.points.map((p, level) =>
      matters(level, p, b.points[level]) ? [scaled(p), scaled(b.points[level])] : undefined,
    );
    const probes = sampler.between(a, b, {
      matters: (level, p, q) => isUnmeasured(scaled(p), scaled(q), chords[level]),
      isCoarse: () => true,
    });
    const straying = chords.find((chord, level) =>
      probes.some(({ points }) => chord && !(sag(chord[0], scaled(points[level]), chord[1]) <= MEASURED_SHARE)),
    );
    if (!straying) return void found.push(b);
    if (found.length > MOST_SAMPLES || !(RESOLUTION * Math.min(...straying.map(sizeOf)) < 1)) {
      throw new TooLarge(`a tolerance of ${chordError} is too fine for a curve of this size`);
    }
    const middle = probes[probes.length >> 1];
    reach(a, middle);
    reach(middle, b);
  };
  for (const [i, sample] of samples.slice(1).entries()) reach(samples[i], sample);
  return found;
}

/** Whether the arc from p to q needs another probe. A monotone arc stays in its box, so one in a thin box needs none. */
function isUnmeasured(p: readonly number[], q: readonly number[], chord: number[][] | undefined): boolean {
  const [, thickness] = p.map((value, axis) => Math.abs(value - q[axis])).sort((a, b) => b - a);
  return chord !== undefined && thickness > 0.1 && distance(p, q) > PROBE_GAP * distance(chord[0], chord[1]);
}
