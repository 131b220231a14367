// What the papers define on the way to the answer. Opening this fold is what asks the server for it.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Line, type Section, type StepContext, type Steps, stepsOf } from "../../../common/summary";
import { useServices } from "../services/context";
import { latest } from "../state/catalogue";
import { hasStepsOf } from "../state/selectors";
import type { Entry, State } from "../state/state";
import { Fold } from "../widgets/fold";
import { memo } from "../widgets/memo";
import { Facts, Words } from "../widgets/text";

/** A list breaks only after its commas. */
function Cell({ line }: { line: Line }): VNode {
  const items: Line[] = [[]];
  for (const span of line) {
    items[items.length - 1].push(span);
    if (span === ", ") items.push([]);
  }
  return (
    <td>
      {items.map((item, i) => (
        <span class="unbroken" key={i}>
          <Words line={item} />
        </span>
      ))}
    </td>
  );
}

function Table({ rows: [header, ...rows] }: Extract<Section, { rows: unknown }>): VNode {
  return (
    <div class="table">
      <table>
        <thead>
          <tr>
            {header.map((cell, i) => (
              <th key={i}>
                <Words line={cell} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, r) => (
            <tr key={r}>
              {row.map((cell, i) => (
                <Cell key={i} line={cell} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const PaperBody = memo(({ citation, sections }: Steps) => (
  <div class="paper">
    {citation && <cite>{citation}</cite>}
    {sections.map((section, i) => (
      <div key={i}>
        {section.title && <h4>{section.title}</h4>}
        {"rows" in section ? <Table {...section} /> : <Facts lines={section.lines} canCopy />}
      </div>
    ))}
  </div>
));

interface StepsProps {
  entry: Entry;
  context: StepContext;
  known: State["steps"];
  folds: State["folds"];
}

/** The steps of an earlier version stay, dimmed, until the new ones come, so that the reader keeps their place. */
function Papers({ entry, context, known, folds }: StepsProps): VNode {
  const { host } = useServices();
  const { definition = latest(entry), facts } = known?.id === entry.id ? known : {};
  const isAwaited = !host.embedded && entry.current?.status === "certified" && !hasStepsOf(known, entry);
  const isOutdated = facts !== undefined && !hasStepsOf(known, entry);
  const papers = useMemo(
    () => stepsOf(definition, { ...context, facts }),
    [definition, facts, JSON.stringify(context)],
  );
  return (
    <div class={isOutdated ? "steps outdated" : "steps"}>
      {isAwaited && !facts && <p class="note quiet">Working out the steps…</p>}
      {facts?.shortfall && <p class="note warning">{facts.shortfall.message}</p>}
      {papers.length === 0 && !isAwaited && <p class="note quiet">None of the papers applies to this definition.</p>}
      {papers.map((paper) => (
        <Fold key={paper.title} title={paper.title} open={folds[paper.title] ?? true}>
          <PaperBody {...paper} />
        </Fold>
      ))}
    </div>
  );
}

export const StepsFold = (props: StepsProps): VNode => (
  <Fold title="Steps" open={props.folds.Steps ?? false}>
    <Papers {...props} />
  </Fold>
);
