import { refusal } from '../election/problem.ts';
import type { PlainKey } from '../messages/catalogue.ts';
import type { Wording } from '../report/wording.ts';

/** Each view, with the message that heads it. The views themselves are in index.ts, which `core` must not import. */
export const VIEW_TITLES = {
  table: 'table',
  chamber: 'chamber',
  count: 'countTitle',
  parties: 'parties',
  district: 'districtTitle',
  map: 'map',
  compare: 'compare',
  discordant: 'discordant',
  margins: 'margins',
  steps: 'steps',
} as const satisfies Record<string, PlainKey<'element'>>;

export type ViewName = keyof typeof VIEW_TITLES;

export const VIEW_NAMES = Object.keys(VIEW_TITLES) as readonly ViewName[];

/** Each option has an attribute of the same name, in kebab case, which a pre-rendered element must carry too. */
export interface ContentOptions {
  /** Default: `['table']`. */
  views?: readonly string[];
  /** Default: `en`. */
  lang?: string;
  editable?: boolean;
  /** Leaves out the election's title and date. */
  noHeading?: boolean;
  /** Leaves out the source, notes and download. */
  noFooter?: boolean;
  /** The level of the first heading. Default: 2. */
  headingLevel?: number;
  /**
   * Puts a slot named `district:NAME` in each row of the table. A link cannot reach into a shadow root, but it reaches
   * a child of the element such as `<span id="huesca" slot="district:Huesca"></span>`.
   */
  anchors?: boolean;
  /** The district that the `district` view opens with. */
  district?: string;
  /** What gains and losses refer to: `previous`, `actual`, `compare`, a system's name, or `none`. */
  against?: string;
  /** `off` shows the raw count of an incomplete election. */
  projection?: 'off';
  /** The desk's own headings and leads. The attribute holds them as JSON. */
  wording?: Wording;
}

/** The views to show, each once. Throws `BipropError` for a name that is not a view. */
export function checkViews(names: readonly string[] = []): ViewName[] {
  const found = names.find((name) => !VIEW_NAMES.includes(name as ViewName));
  if (found !== undefined) {
    throw refusal('invalid', [
      { key: 'choice', path: 'views', found: `"${found}"`, params: { choices: VIEW_NAMES.join(', ') } },
    ]);
  }
  return names.length ? [...new Set(names as ViewName[])] : ['table'];
}
