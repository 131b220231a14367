import { fromChannels, THEMES, type Theme } from "../../../common/figure/theme";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const prefersContrast = matchMedia("(prefers-contrast: more)");

/** The editor's theme, on its own background; in a browser, the reader's preference. */
export function currentTheme(): Theme {
  const { classList } = document.body;
  const inEditor = [...classList].some((name) => name.startsWith("vscode-"));
  const strong = inEditor ? classList.contains("vscode-high-contrast") : prefersContrast.matches;
  const dark = inEditor ? classList.contains("vscode-dark") || strong : prefersDark.matches;
  const base = classList.contains("vscode-high-contrast-light")
    ? THEMES.contrastLight
    : [THEMES.light, THEMES.dark, THEMES.contrastLight, THEMES.contrastDark][Number(dark) + 2 * Number(strong)];
  const background = getComputedStyle(document.body).backgroundColor.match(/[\d.]+/g);
  return inEditor && background ? { ...base, background: fromChannels(background.slice(0, 3).map(Number)) } : base;
}

export function onThemeChange(changed: () => void): void {
  const observer = new MutationObserver(changed);
  observer.observe(document.body, { attributeFilter: ["class", "data-vscode-theme-id"] });
  observer.observe(document.documentElement, { attributeFilter: ["style"] });
  for (const preference of [prefersDark, prefersContrast]) preference.addEventListener("change", changed);
}
