// What a map needs to know of SVG path data, without a browser to ask.
import { boxAround, type Box, type Point } from '../../election/seat-cluster.ts';

const ARGUMENTS: Record<string, number> = { m: 2, l: 2, t: 2, h: 1, v: 1, s: 4, q: 4, c: 6, a: 7 };
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi;
/** A subpath that is one straight line, as in the frame of an inset. */
const LINE = /M[\d .-]+[HV][\d.-]+(?=M|$)/g;

/** Around all its points, control points included. Arcs are taken to bulge by half their chord. */
export function outlineBox(outline: string): Box {
  const points: Point[] = [];
  let [at, start]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  for (const [, letter, text] of outline.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const command = letter.toLowerCase();
    const [numbers, count] = [(text.match(NUMBER) ?? []).map(Number), ARGUMENTS[command]];
    if (command === 'z') at = start;
    for (let first = 0; first + count <= numbers.length; first += count) {
      const [from, [x, y]] = [at, letter === command ? at : [0, 0]];
      const own = numbers.slice(first + (command === 'a' ? 5 : 0), first + count);
      if (count === 1) points.push((at = command === 'h' ? [x + own[0], at[1]] : [at[0], y + own[0]]));
      for (let pair = 0; pair + 1 < own.length; pair += 2) points.push((at = [x + own[pair], y + own[pair + 1]]));
      if (command === 'm' && !first) start = at;
      if (command !== 'a') continue;
      const bulge = Math.hypot(at[0] - from[0], at[1] - from[1]) / 2;
      const [midX, midY] = [(at[0] + from[0]) / 2, (at[1] + from[1]) / 2];
      points.push([midX - bulge, midY - bulge], [midX + bulge, midY + bulge]);
    }
  }
  return boxAround(points);
}

export const landOf = (outline: string): string => outline.replace(LINE, '');

export const linesOf = (outline: string): string => outline.match(LINE)?.join('') ?? '';
