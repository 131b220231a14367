import { DEFAULT_SETTINGS } from "../../../common/protocol";
import { solveCurve } from "../../../server/src/solve/curve/solve";
import { reportOf } from "../../support/solve";

export const OPTIONS = {
  variables: ["x", "y", "z"],
  parameter: "t",
  topologyOnly: false,
  drawing: false,
  digits: DEFAULT_SETTINGS.digits,
  seriesTerms: DEFAULT_SETTINGS.seriesTerms,
};

export const curveOf = (text: string, options = {}) => reportOf(text, solveCurve, options).definitions[0];

/** The value of printed text such as `17sqrt(2) x^(1/2)/32 + O(x^(-1))`, in doubles and without its error term. */
export function valueOfText(text: string, values: Record<string, number>): number {
  const script = text
    .replace(/( \+ )?O\(.*$/, "")
    .replace(/(\d)([a-df-z(])/g, "$1 $2")
    .replace(/([\w)]) (?=[\w(])/g, "$1*")
    .replace(/(?<!\de)-(?! )/g, "(0-1)*")
    .replaceAll("^", "**");
  return new Function("{ sqrt, cbrt, cos, sin, tan, PI: pi }", ...Object.keys(values), `return ${script}`)(
    Math,
    ...Object.values(values),
  );
}
