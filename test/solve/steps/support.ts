import { printed } from "../../../common/notation";
import { DEFAULT_SETTINGS } from "../../../common/protocol";
import { compile } from "../../../server/src/language/compile";
import { solveSteps } from "../../../server/src/solve/steps/steps";
import { solve } from "../../../server/src/solve/tasks/handlers";
import { structuredReportOf } from "../../support/solve";

/** The first definition of a text, with its steps. */
export function stepsOfText(text: string) {
  const { variables, definitions } = compile(text);
  const [{ problem, parameter = "t" }] = definitions;
  const options = { ...DEFAULT_SETTINGS, variables, parameter, topologyOnly: false, drawing: false };
  const facts = [...solveSteps(problem, options)].at(-1);
  const report = structuredReportOf(text, solve);
  return { ...printed(facts), definition: printed(report.definitions[0]) };
}
