// Letters outside ASCII, spelled so that pdfLaTeX sets them in math mode with no package.

const table = (entries: string, spell: (name: string) => string): [string, string][] =>
  entries.split(" ").map((entry) => [entry[0], spell(entry.slice(1))]);

/** In the order of their places in the AMS Cyrillic fonts, which every TeX has; a dot stands for another glyph. */
const CYRILLIC =
  "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя...Ѣ.......ѣ.....................АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхијклмнопчрстувщшыз...ьъ";

const LETTERS = new Map([
  ...table(
    "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho ςvarsigma " +
      "σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi " +
      "ΩOmega ıimath ȷjmath ħhbar אaleph",
    (name) => `{\\${name}}`,
  ),
  ...table("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX", (name) => `\\mathrm{${name}}`),
  ["ο", "{o}"],
  ...table("ßss æae ÆAE œoe ŒOE øo ØO łl ŁL", (name) => `\\mbox{\\itshape\\${name}}`),
  ...[...CYRILLIC].flatMap((letter, place): [string, string][] =>
    letter === "." ? [] : [[letter, `\\mbox{\\font\\cyr=wncyi10 at 1em\\cyr\\char${place}}`]],
  ),
]);

const ACCENTS = new Map(
  table(
    "\u0300grave \u0301acute \u0302hat \u0303tilde \u0304bar \u0305bar \u0306breve \u0307dot \u0308ddot " +
      "\u030amathring \u030ccheck \u20d7vec",
    (name) => `\\${name}`,
  ),
);

/** XeLaTeX and LuaLaTeX get the letter itself. pdfLaTeX has no font for it, and gets its code points. */
function withoutFont(letter: string): string {
  const codes = [...letter].map((c) => `U+${c.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`);
  return `\\mbox{\\ifdefined\\Umathcode{${letter}}\\else\\ttfamily\\scriptsize ${codes.join(" ")}\\fi}`;
}

function spelled(letter: string): string {
  const [base, ...marks] = LETTERS.has(letter) ? [letter] : letter.normalize("NFD");
  const body = /[a-z]/i.test(base) ? base : LETTERS.get(base);
  if (!body || !marks.every((mark) => ACCENTS.has(mark))) return withoutFont(letter);
  return marks.reduce((inner, mark) => `${ACCENTS.get(mark)}{${inner}}`, body);
}

export function forPdflatex(tex: string): string {
  return tex.replace(/\p{L}\p{M}*/gu, spelled);
}
