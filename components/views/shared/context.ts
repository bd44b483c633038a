import type { BipropError } from '../../election/problem.ts';
import type { List } from '../../election/result.ts';
import type { Locale } from '../../messages/locale.ts';
import type { Method } from '../../solver/methods.ts';
import type { ContentOptions, ViewName } from '../names.ts';
import type { Report } from '../../report/report.ts';

/** A reader's changes, kept as typed so that an impossible one is not lost. */
export interface Edits {
  method?: Method;
  nationalPercent?: string;
  districtPercent?: string;
  votes?: (List & { typed: string })[];
  /** Overall percentages, each spread over the districts. */
  shares?: { party: string; percent: number }[];
}

export interface Sort {
  by: 'district' | 'seats' | 'party';
  party?: string;
  descending: boolean;
}

/** What the reader has chosen. It holds names, never indexes, so that it outlasts a reload of the data. */
export interface ViewState {
  selected?: List;
  /** The district chosen in any view. Selecting a list chooses its district too. */
  district?: string;
  /** What has been typed to find a place. */
  place?: string;
  coalition?: string[];
  search?: string;
  measure?: 'votes' | 'share' | 'quotient';
  sort?: Sort;
  allMethods?: boolean;
  within?: 'district' | 'party';
  step?: number;
  /** How often each view's "Show more" has been pressed. */
  pages?: Partial<Record<ViewName, number>>;
  edits?: Edits;
}

/** What is amiss with a live feed: a short sentence, and any details. */
export interface FeedNotice {
  part: 'stale' | 'misdated';
  sentences: string[];
}

/** All that a view is a function of. */
export interface ViewContext extends Report, Locale {
  views: ViewName[];
  options: Omit<ContentOptions, 'views' | 'lang'>;
  /** The desk's words for the lead of the view being drawn. */
  ownLead?: string | false;
  state: ViewState;
  /** Changes the state. Absent while pre-rendering, when nothing may look as if it could be pressed. */
  set?: (change: ViewState) => void;

  /** Why the reader's latest edit has no result. */
  editError?: BipropError;
  /** The views that stay as they are for now: slow ones, while the reader types or until the first paint. */
  waiting?: readonly ViewName[];
  feedNotice?: FeedNotice;
  /** The doubts of the readers, where they have read the feed. */
  feedWarnings?: string[];
}
