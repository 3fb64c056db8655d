const KEY = "headway.theme";
/** @type {Map<string, string>} */
const colours = new Map();
const system = matchMedia("(prefers-color-scheme: dark)");

/** The chosen theme, or else the system's. */
export const currentTheme = () => localStorage.getItem(KEY) ?? (system.matches ? "dark" : "light");

/** @param {(theme: string) => void} [changed] called when the system's theme changes */
export function followTheme(changed) {
  const apply = () => (document.documentElement.dataset.theme = currentTheme());
  apply();
  system.addEventListener("change", () => {
    const theme = apply();
    changed?.(theme);
  });
}

export function switchTheme() {
  const theme = currentTheme() === "dark" ? "light" : "dark";
  localStorage.setItem(KEY, theme);
  document.documentElement.dataset.theme = theme;
  return theme;
}

/**
 * The value of one of the style sheet's colours in the present theme, for drawing on a canvas.
 * @param {string} name
 */
export function themeColour(name) {
  const key = `${document.documentElement.dataset.theme} ${name}`;
  const known = colours.get(key);
  if (known) return known;
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(--${name})`;
  const colour = getComputedStyle(probe).color;
  probe.remove();
  colours.set(key, colour);
  return colour;
}
