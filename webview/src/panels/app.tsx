import type { VNode } from "preact";
import { meetingsOf } from "../../../common/figure/meetings";
import { type Services, ServicesContext } from "../services/context";
import { layersOf, lookOf, picturedOf, projectionNameOf, shownOf, sweptSubjects } from "../state/selectors";
import type { State } from "../state/state";
import { ChainDiagram } from "./chains";
import { Cutter } from "./cutter";
import { Details } from "./details";
import { Header } from "./header";
import { PicturePane } from "./picture-pane";
import { Sliders } from "./sliders";

export function App({ state, services }: { state: State; services: Services }): VNode {
  const { report, toggles, theme, folds } = state;
  const [shown, subjects] = [shownOf(state), sweptSubjects(state)];
  const first = picturedOf(state)[0] === shown[0] ? subjects[0] : undefined;
  const surface = first?.definition.kind === "surface" && {
    surface: first.definition,
    colour: first.colour,
    cut: lookOf(state).cut,
    variables: report.variables,
    theme,
  };
  return (
    <ServicesContext.Provider value={services}>
      <main>
        <Header state={state} />
        <div class="figure">
          <PicturePane state={state} />
          {surface && toggles.chains && <ChainDiagram {...surface} />}
        </div>
        {surface && <Cutter {...surface} lastCut={lookOf(state).lastCut} along={lookOf(state).along} />}
        <Sliders state={state} />
      </main>
      {toggles.details && (
        <Details
          entry={shown[0]}
          drawn={first?.definition}
          colour={first?.colour ?? 0}
          report={report}
          projection={projectionNameOf(state)}
          folds={folds}
          meetings={meetingsOf(subjects, layersOf(state))}
          steps={state.steps}
          theme={theme}
        />
      )}
    </ServicesContext.Provider>
  );
}
