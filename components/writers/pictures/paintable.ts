import { color, hsl, lab, lch, rgb, type RGBColor } from 'd3-color';
import { safeColor } from '../../report/party-colors.ts';

export const NEUTRAL = '#8a8f98';

/** From Oklab to sRGB, with the matrices of CSS Color 4. */
function fromOklab(lightness: number, a: number, b: number): RGBColor {
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const channel = (linear: number): number =>
    255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);
  return rgb(
    channel(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short),
    channel(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short),
    channel(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short),
  );
}

function fromHwb(hue: number, white: number, black: number): RGBColor {
  const { r, g, b } = hsl(hue, 1, 0.5).rgb();
  const mix = (pure: number): number =>
    white + black >= 1 ? (255 * white) / (white + black) : pure * (1 - white - black) + 255 * white;
  return rgb(mix(r), mix(g), mix(b));
}

/** The notations that d3 does not parse, with what 100% stands for in each of their three places. */
const NOTATIONS = new Map<string, [number[], (x: number, y: number, z: number) => { formatHex(): string }]>([
  ['rgb', [[255, 255, 255], rgb]],
  ['hsl', [[1, 100, 100], (h, s, l) => hsl(h, s / 100, l / 100)]],
  ['hwb', [[1, 100, 100], (h, w, b) => fromHwb(h, w / 100, b / 100)]],
  ['lab', [[100, 125, 125], lab]],
  ['lch', [[100, 150, 1], lch]],
  ['oklab', [[1, 0.4, 0.4], fromOklab]],
  ['oklch', [[1, 0.4, 1], (l, c, h) => fromOklab(l, c * Math.cos(h / DEGREES), c * Math.sin(h / DEGREES))]],
]);
const DEGREES = 180 / Math.PI;

function hexOf(css: string): string | undefined {
  const known = color(css);
  if (known) return known.formatHex();
  const [name, ...parts] = css.toLowerCase().split(/[\s(),/]+/);
  const notation = NOTATIONS.get(name.replace(/^(rgb|hsl)a$/, '$1'));
  if (!notation) return;
  const [x, y, z] = notation[0].map(
    (full, place) => parseFloat(parts[place]) * (parts[place]?.endsWith('%') ? full / 100 : 1),
  );
  return Number.isNaN(x + y + z) ? undefined : notation[1](x, y, z).formatHex();
}

/** A CSS colour as `#rrggbb`. resvg, like many drawing programs, paints the newer notations black. */
export const paintable = (css: string): string => hexOf(css) ?? NEUTRAL;

/** Stricter than `safeColor`, which lets any word pass. */
export const isColor = (css: string): boolean => Boolean(hexOf(safeColor(css) ?? ''));
