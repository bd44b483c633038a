// From the draft's choices for the embed to the element's settings.
import type { Tally } from '../election/format/tally.ts';
import type { Wording } from '../report/wording.ts';
import { checkViews, VIEW_NAMES, type ViewName } from '../views/names.ts';
import type { SnippetOptions } from '../writers/html/snippet.ts';
import type { Draft } from './draft.ts';

/** A later release may have stored a view that this one lacks. */
export const viewsOf = ({ views }: Draft['embed']): ViewName[] =>
  views.filter((view): view is ViewName => (VIEW_NAMES as readonly string[]).includes(view));

export const shownViews = (embed: Draft['embed']): ViewName[] => checkViews(viewsOf(embed));

/** The choices with that view on show: what is added for a view is meant to be seen. */
export const showing = (embed: Draft['embed'], view: ViewName): Draft['embed'] => ({
  ...embed,
  views: [...new Set([...embed.views, ...shownViews(embed), view])],
});

/** The desk's words for the views on show, if it has any. */
export function wordingOf(embed: Draft['embed']): Wording | undefined {
  const views = shownViews(embed).flatMap((view) => {
    const parts = (['title', 'lead'] as const).flatMap((part) => {
      const { text = '', hidden } = embed.wording?.[view]?.[part] ?? {};
      return hidden || text.trim() ? [[part, !hidden && text.trim()]] : [];
    });
    return parts.length ? [[view, Object.fromEntries(parts)]] : [];
  });
  return views.length ? Object.fromEntries(views) : undefined;
}

/** What gains and losses can refer to in this election. The first is the element's default. */
export function referencesOf({ districts, systems = [] }: Tally): string[] {
  const hasPrevious = districts.some(({ previousVotes, previousSeats }) => previousVotes ?? previousSeats);
  const actual = districts.some(({ actualSeats }) => actualSeats) ? ['actual'] : [];
  const others = [...actual, 'compare', ...new Set(systems.map(({ name }) => name))];
  return hasPrevious ? ['previous', ...others, 'none'] : ['none', ...others];
}

/** The element's settings. A choice that the data no longer has is left out. */
export function elementOptions(embed: Draft['embed'], tally: Tally): SnippetOptions {
  const { lang, theme, editable } = embed;
  return {
    views: viewsOf(embed),
    lang,
    theme,
    editable,
    wording: wordingOf(embed),
    against: referencesOf(tally).find((name) => name === embed.against),
    district: tally.districts.find(({ name }) => name === embed.district)?.name,
    projection: embed.rawCount ? 'off' : undefined,
  };
}
