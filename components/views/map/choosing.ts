// Choosing a district by pointer or keyboard. Each is an element with `data-row`.
import { least } from 'd3-array';
import { folded } from '../../election/format/nearest.ts';
import type { ViewContext } from '../shared/context.ts';

type Option = HTMLElement | SVGElement;

/** In pixels: a tap in the sea this near to a district's seats chooses it. */
const REACH = 32;

const optionsIn = (event: Event): Option[] => [
  ...(event.currentTarget as Element).querySelectorAll<Option>('[role=option]'),
];

function centreOf(option: Option): [x: number, y: number] {
  const { x, y, width, height } = option.getBoundingClientRect();
  return [x + width / 2, y + Math.min(width, height) / 2];
}

const nameOf = ({ result }: ViewContext, option: Option): string => result.districts[Number(option.dataset.row)].name;

export function chooseAtPointer(view: ViewContext, event: MouseEvent): void {
  const away = (option: Option): number =>
    Math.hypot(centreOf(option)[0] - event.clientX, centreOf(option)[1] - event.clientY);
  const nearest = least(optionsIn(event), away)!;
  const option = (event.target as Element).closest<Option>('[data-row]') ?? (away(nearest) < REACH && nearest);
  if (option) view.set!({ district: nameOf(view, option) });
}

/** Up and down go through the map from north to south, and so reach every district; left and right go sideways. */
function optionFor(view: ViewContext, key: string, options: Option[], from: Option): Option | undefined {
  const index = options.indexOf(from);
  const [x, y] = centreOf(from);
  const towards = (across: number, down: number): Option | undefined =>
    least(options, (option) => {
      const [right, below] = [centreOf(option)[0] - x, centreOf(option)[1] - y];
      const [ahead, aside] = [right * across + below * down, Math.abs(right * down + below * across)];
      return ahead > aside / 2 + 1 ? ahead + 2 * aside : undefined;
    });
  const isInGrid = from instanceof HTMLElement;
  const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[key];
  if (step && /Up|Down/.test(key)) return (isInGrid && towards(0, step)) || (options[index + step] ?? from);
  if (step) return (isInGrid ? options[index + step] : towards(step, 0)) ?? from;
  if (key === 'Home' || key === 'End') return options.at(key === 'Home' ? 0 : -1);
  if (key === 'Enter' || key === ' ') return from;
  if (key.length > 1) return;
  const following = [...options.slice(index + 1), ...options];
  return following.find((option) => folded(nameOf(view, option))[0] === folded(key));
}

export function chooseByKey(view: ViewContext, event: KeyboardEvent): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const option = optionFor(view, event.key, optionsIn(event), event.target as Option);
  if (!option) return;
  event.preventDefault();
  view.set!({ district: nameOf(view, option) });
  option.focus();
}
