// The many ways in which pasted text spells the same few operators.

export type Operator =
  | "+"
  | "-"
  | "*"
  | "/"
  | "^"
  | "="
  | "<="
  | ">="
  | "<"
  | ">"
  | "!="
  | ","
  | ":"
  | ":="
  | ";"
  | "|"
  | "("
  | ")"
  | "["
  | "]"
  | "{"
  | "}"
  | "'"
  | "in"
  | "frac";

/** `markup` is LaTeX that only delimits or spaces a formula. */
const SPELLINGS: Record<Operator | "markup", string> = {
  "+": "+ ＋",
  "-": "- − – — ‐ ‑ ‒ －",
  "*": "* .* · × ⋅ ∙ • ∗ ＊ \u2062 \\cdot \\times \\ast",
  "/": "/ ./ ÷ ⁄ ∕ ／ \\div",
  "^": "^ .^ ** ˆ ＾",
  "=": "= == ＝",
  "<=": "<= ≤ ⩽ ≦ \\le \\leq \\leqslant",
  ">=": ">= ≥ ⩾ ≧ \\ge \\geq \\geqslant",
  "<": "< \\lt",
  ">": "> \\gt",
  "!=": "!= <> ≠ \\ne \\neq",
  ",": ", ，",
  ":": ": ：",
  ":=": ":= ≔",
  ";": "; ；",
  "|": "| \\vert \\lvert \\rvert",
  "(": "( （ ⟨ \\langle",
  ")": ") ） ⟩ \\rangle",
  "[": "[",
  "]": "]",
  "{": "{ \\{",
  "}": "} \\}",
  "'": "' ′ ’",
  in: "∈ \\in",
  frac: "\\frac \\dfrac \\tfrac",
  markup: "$ $$ \\( \\) \\[ \\] \\, \\; \\: \\! \\quad \\qquad \\displaystyle & \\nonumber \\notag",
};

export const OPERATORS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, spellings]) =>
    spellings.split(" ").map((spelling) => [spelling, kind as Operator | "markup"] as const),
  ),
);

/**
 * `//` is Julia's division where it touches an operand on each side. A word of three letters that is not called makes
 * the rest of the line prose.
 */
const JULIA_DIVISION = String.raw`(?<=[\p{L}\p{N})\]}])//(?=-?[\d(]|\p{L})(?!(?=\p{L})[^\r\n#]*?\p{L}{3}(?![\p{L}(]))`;

export const COMMENT = String.raw`(?:#|(?!${JULIA_DIVISION})//)[^\r\n]*`;

/** What a terminal leaves in text that is copied from it. */
export const TERMINAL_COLOUR = String.raw`\x1b\[[\d;]*m`;

export const STATEMENT_KEYWORDS = ["let", "vars", "curve", "surface"] as const;
export const KEYWORDS = [...STATEMENT_KEYWORDS, "where", "in"] as const;
/** These are keywords only where they begin a header, as in `region r:`. Anywhere else they are names. */
export const HEADER_KEYWORDS = ["region", "points"] as const;
export type Keyword = (typeof KEYWORDS | typeof HEADER_KEYWORDS)[number];
