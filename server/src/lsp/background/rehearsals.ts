import type { WorkerTask } from "../../runtime/messages";

const ROUNDS = 4;

const textOf = (n: number): string => `let a = ${n} in [0, 9]
curve folium: x^3 + y^3 = 3a x y where x <= ${n}
curve root: y = sqrt(x^2 + ${n}) / (x - 1.5)
curve knot(t): (cos(${n}t), sin(3t), cos(2t + pi/3))
region disc: 1 < x^2 + y^2 <= ${n + 1} or |x| <= y/3
surface torus: (x^2 + y^2 + z^2 + ${n})^2 = 16(x^2 + y^2)
`;

/** Small files for a spare worker to warm up on. */
export const rehearsals = (): WorkerTask[] =>
  Array.from({ length: ROUNDS }, (_, i) => ({
    name: "ask",
    input: { source: { uri: "", text: textOf(i + 1) }, name: "read", question: [] },
  }));
