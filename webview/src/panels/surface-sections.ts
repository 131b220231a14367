import { surfacePartCamera } from "../../../common/figure/fit";
import { isValue } from "../../../common/figure/level";
import { axisName, count, partFacts, type Surface } from "../../../common/protocol";
import { type Child, element } from "../dom";
import { formula } from "../formula";
import { brief } from "../words";
import { coordinateFacts } from "./facts";
import { aside, type DetailFacts, type Lists } from "./lists";

export function surfaceSections(lists: Lists, surface: Surface, facts: DetailFacts): Child[] {
  const { parts = [], points = [], levels = [], box = [], unbounded = [] } = surface;
  const { variables } = facts;
  const z = axisName("z", variables);
  const values = levels.filter(isValue);
  return [
    lists.componentRows(
      facts,
      (i) => (parts[i] ? partFacts(parts[i]) : ""),
      (i) => lists.actions.goTo(surfacePartCamera(surface, i)),
    ),
    lists.section("Points", points.length, true, () =>
      points.map((point) => element("div", "note", ...coordinateFacts(point, variables))),
    ),
    lists.section("Critical levels", values.length, true, () =>
      values.toReversed().map(({ at, exact, components, changes }) => {
        const phrase = count(components, "component") + (changes === false ? " · no change" : "");
        const isLong = exact.length > 24;
        const head = [isLong ? `${z} ≈ ${brief(at, 8)}` : formula(`${z} = ${exact}`, variables), aside(phrase)];
        const more = (): Child[] => coordinateFacts({ at: [at], exact: [exact] }, [z]);
        return lists.row(undefined, head, () => lists.actions.cutAt(Number(at)), isLong ? more : undefined);
      }),
    ),
    lists.section("Box", Math.sign(box.length), false, () =>
      box.map(([low, high], i) =>
        element(
          "div",
          "row",
          `${brief(low)} ≤ ${variables[i]} ≤ ${brief(high)}`,
          unbounded.some((axis) => axis === "xyz"[i]) && aside("the surface is unbounded along it"),
        ),
      ),
    ),
  ];
}
