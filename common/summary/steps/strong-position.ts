// Jin and Cheng: the three kinds of generic position, the output of Algorithm 1, and the second projection.

import { tuple } from "../../notation";
import type { Curve, SecondProjectionSteps, SpaceCurveSteps, StrongPositionSteps } from "../../protocol";
import type { Line } from "../line";
import type { Paper } from "./paper";
import { checkLines, crossingsOf } from "./space-curves";
import { checkLine, defined, enumerated, equated, putting, symbol, type Variables } from "./symbols";

const WEAK = "weak generic position";

export function frameLines({ position }: Curve, variables: Variables): Line[] {
  if (!position?.coordinates) return [];
  const isAsTyped = position.coordinates.every((form, i) => form.op === "name" && form.name === variables[i]);
  return [["Analysed in the coordinates ", isAsTyped ? "as typed" : { math: tuple(position.coordinates) }]];
}

function genericLine({ position }: Curve, { generic }: StrongPositionSteps, [x, y]: Variables): Line {
  const isWeak = position?.checks?.some(({ condition, holds }) => condition === WEAK && holds) ?? false;
  const witness = generic
    ? `the projection has a constant leading coefficient in ${y}, and at most one critical point over each real ${x}`
    : `the projection has no constant leading coefficient in ${y}, or several critical points over a real ${x}`;
  return checkLine({
    condition: "generic position",
    holds: isWeak && generic,
    witness: isWeak ? witness : `it needs ${WEAK}`,
  });
}

/** Every projection of a knot has a crossing, so Theorem 3.3 would be false of the definition as it is worded. */
function departure(steps: SpaceCurveSteps, [x]: Variables): Line[] {
  const crossings = crossingsOf(steps);
  const reading =
    `Here a point of the curve is ${x}-critical if it is singular or its tangent lies in a plane ${x} = c, ` +
    `as Theorem 3.3 needs. Section 2 counts every point above an ${x}-critical point of the projection.`;
  const literally: Line = ["By that wording, Definition 3.2 fails at ", ...enumerated(crossings), "."];
  return [[{ quiet: reading }], ...(crossings.length > 0 ? [literally] : [])];
}

function algorithm(
  { raised, shears, substitution, equations, projection }: StrongPositionSteps,
  variables: Variables,
): Line[] {
  const [x, y, z] = variables;
  const shearLine = (i: number, moved: string, by: string): Line => [
    `Step ${i + 2} adds a multiple of ${by} to ${moved}: `,
    equated(symbol("s", i + 1), shears[i]),
  ];
  return [
    [
      raised
        ? `Step 1 adds ${z} to ${x} and to ${y}, since neither equation has its full degree in ${z}.`
        : `Step 1 changes nothing, since an equation has its full degree in ${z}.`,
    ],
    shearLine(0, x, y),
    shearLine(1, x, z),
    shearLine(2, y, z),
    ...(substitution
      ? [
          [
            "Together they put ",
            ...putting(substitution, variables),
            ", which gives strong generic position (Theorem 3.3):",
          ],
          ...equations.map((value, i) => defined(symbol("FG"[i]), value)),
          [...defined(symbol("h"), projection), "\n", { quiet: `the square-free part of their resultant in ${z}` }],
        ]
      : [
          [
            equated(symbol("F"), symbol("f")),
            " and ",
            equated(symbol("G"), symbol("g")),
            " are in strong generic position already.",
          ],
        ]),
  ];
}

function secondProjection({ s, projection }: SecondProjectionSteps, [x, y, z]: Variables): Line[] {
  return [
    [
      `Putting ${y} + s ${z} for ${y} in F and G, with `,
      equated(symbol("s"), s),
      `, keeps weak generic position. Over each ${x}-critical value of h, the curve's real points then have distinct images.`,
    ],
    [...defined(symbol("h̄"), projection), "\n", { quiet: `the square-free part of the new resultant in ${z}` }],
  ];
}

export const JIN_CHENG: Paper = {
  title: "Jin and Cheng",
  citation: "On the complexity of computing the topology of real algebraic space curves",
  curve: (curve, { variables, facts: { space, strong, second } = {} }) => [
    {
      title: "Definitions 2.4, 3.1 and 3.2",
      lines: [
        ...checkLines(curve, WEAK),
        ...(strong && curve.position ? [genericLine(curve, strong, variables)] : []),
        ...checkLines(curve, "strong generic position"),
        ...(space ? departure(space, variables) : []),
      ],
    },
    { title: "Algorithm 1", lines: strong ? algorithm(strong, variables) : [] },
    { title: "The second projection (section 4.4)", lines: second ? secondProjection(second, variables) : [] },
    { title: "Curvescope's own position", lines: frameLines(curve, variables) },
  ],
};
