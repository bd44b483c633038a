import { html, type TemplateResult } from 'lit';
import type { Locale } from '../messages/locale.ts';
import type { FeedController } from './feed-controller.ts';

function reason({ t }: Locale, feed: FeedController): string {
  if (feed.lacksAddOn) return t('readersMissing', { file: 'biprop-readers.js' });
  return feed.isFollowing ? t('loading') : `${t('noData')} ${t('noDataHint', { code: '{JSON.stringify(election)}' })}`;
}

/** What an element without data shows: its own children, or else why it has none. */
export const placeholder = (host: Element, locale: Locale, feed: FeedController): TemplateResult =>
  host.querySelector(':scope > :not(script, template, [slot])')
    ? html`<slot></slot>`
    : html`<p part="empty" class="notice" lang=${locale.lang}>${reason(locale, feed)}</p>`;
