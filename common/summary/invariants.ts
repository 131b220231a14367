// The projective closure and the genus. A summary has them where they say something, and the details always.

import { numeral, rounded, tuple } from "../notation";
import type { Curve, PointAtInfinity, ProjectiveClosure } from "../protocol";
import { knotHeadline, nestingDepth } from "./embedding";
import type { Line, Section } from "./line";
import { singularInvariants, singularName } from "./singular-set";
import { isShortPoint } from "./values";
import { count, dotted, listed, tallied } from "./words";

const singularAtInfinity = ({ projective }: Curve): PointAtInfinity[] =>
  projective?.homogeneous ? projective.atInfinity.filter(({ singular }) => singular) : [];

/** Only a projective curve's own points count, and not those that close up an affine one. */
export const isSmoothAtInfinity = (curve: Curve): boolean => singularAtInfinity(curve).length === 0;

/** Most curves that people type are rational, and a piece with end points shows little of the whole curve's genus. */
export const notableGenus = ({ genus, graph }: Curve): string | undefined =>
  genus && !graph?.vertices.some(({ endpoint }) => endpoint) ? `genus ${genus}` : undefined;

function closureCounts({ components, ovals, scheme, hasLine }: ProjectiveClosure): string {
  if (components === 0) return "no real points";
  if (!ovals) return dotted(count(components, "component"), hasLine && "holds the line at infinity");
  const line = hasLine ? "the line at infinity" : "a pseudo-line";
  const kinds = [components > ovals.length ? line : [], ovals.length > 0 ? count(ovals.length, "oval") : []].flat();
  return dotted(listed(kinds), `scheme ${scheme}`);
}

/** A scheme says more than the affine counts if ovals nest, or if several components may join at infinity. */
function isNotable({ projective, topology }: Curve): boolean {
  if (!projective || !topology) return false;
  const mayJoin = topology.ends > 0 && topology.components > 1;
  return !!projective.homogeneous || (!!projective.ovals && (mayJoin || nestingDepth(projective.ovals) > 1));
}

export function closureLines(curve: Curve): Line[] {
  const { projective } = curve;
  if (!projective || !isNotable(curve)) return [];
  if (!projective.homogeneous) return [[`Projective closure: ${closureCounts(projective)}`]];
  return [[`Projective curve: ${dotted(closureCounts(projective), notableGenus(curve))}`]];
}

export function pointAtInfinityLine(point: PointAtInfinity): Line {
  const { direction, exact, singular, ends } = point;
  const isExact = exact && isShortPoint(exact);
  const place = tuple([...(isExact ? exact : direction.map((c) => rounded(c))), numeral(0)], ":");
  const facts = singular ? [singularName(point), ...singularInvariants(point)] : [count(ends, "end")];
  const isRounded = !isExact && !direction.every(Number.isInteger);
  return [isRounded ? "≈ " : "", { math: place, whole: true }, `: ${facts.join(", ")}`];
}

export const infinitySection = (curve: Curve): Section => ({
  title: "Singular points at infinity",
  lines: singularAtInfinity(curve).map(pointAtInfinityLine),
});

/** All that is known of the curve as a whole. */
export function invariantFacts({ genus, projective }: Curve): Line[] {
  const genusLines = genus === undefined ? [] : [[`Irreducible over ℂ, of genus ${genus}`]];
  if (!projective) return genusLines;
  return [
    ...genusLines,
    [`In the projective plane: ${closureCounts(projective)}`],
    ...projective.atInfinity.map(pointAtInfinityLine),
  ];
}

/** "genus 3", "⟨5 ⊔ 1⟨5⟩⟩", "trefoil knot 3₁". */
export function invariantHeadline(curve: Curve): string[] {
  const { components = [], projective } = curve;
  const depth = nestingDepth(components);
  const hasScheme = projective?.homogeneous || nestingDepth(projective?.ovals) > 1;
  return [
    ...tallied(singularAtInfinity(curve).map(singularName)).map((kind) => `${kind} at infinity`),
    (hasScheme && projective?.scheme) || (depth > 1 ? `nested ${depth} deep` : []),
    knotHeadline(components),
    notableGenus(curve) ?? [],
  ].flat();
}
