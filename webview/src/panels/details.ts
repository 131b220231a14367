import type { Curve } from "../../../common/protocol";
import { button, element, fill, Memo, prose } from "../dom";
import { curveSections } from "./curve-sections";
import { type DetailFacts, type Lists, swatch } from "./lists";
import { surfaceSections } from "./surface-sections";

export class Details {
  readonly element = element("aside", "details");
  private readonly memo = new Memo();

  constructor(private readonly lists: Lists) {}

  update(facts: DetailFacts | undefined): void {
    const whole = facts?.subject.definition;
    const graph = (whole as Curve | undefined)?.graph?.vertices;
    const definition = whole && { ...whole, graph, drawing: "drawing" in whole, milliseconds: 0, range: undefined };
    this.memo.run({ ...facts, subject: facts?.subject.colour, definition }, () => {
      if (!facts) return fill(this.element);
      const { definition } = facts.subject;
      const { scrollTop } = this.element;
      fill(
        this.element,
        this.lists.section("Overlaid", facts.overlaid.length, true, () =>
          facts.overlaid.map(({ name, colour }) =>
            button(
              "row",
              () => this.lists.actions.select(name),
              swatch(facts, colour - facts.subject.colour, "curve"),
              name,
            ),
          ),
        ),
        ...(definition.kind === "surface"
          ? surfaceSections(this.lists, definition, facts)
          : curveSections(this.lists, definition, facts)),
        this.lists.section("Notes", facts.diagnostics.length, true, () =>
          facts.diagnostics.map(({ severity, message }) => element("p", `note ${severity}`, ...prose(message))),
        ),
      );
      this.element.scrollTop = scrollTop;
    });
  }
}
