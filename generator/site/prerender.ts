import type { Result } from '../../components/election/result.ts';
import type { Tally } from '../../components/election/format/tally.ts';
import { attributes, inlineStyle, markup, type Content, type Markup } from '../../components/writers/html/markup.ts';
import { shadowTemplate } from '../../components/writers/html/snippet.ts';
import { staticContent, stylesFor, type ContentOptions } from '../../components/views/static-content.ts';
import { renderInShadow } from './lit-ssr.ts';

/** What the element's own views draw, without Lit's markers: the element replaces it rather than hydrates it. */
export function shadowHtml(tally: Tally, result: Result, options: ContentOptions): string {
  const html = renderInShadow(staticContent(tally, options, result));
  return inlineStyle(stylesFor(options)) + html.replace(/<!--\/?lit-[^>]*>|<\?>/g, '').replace(/\s*\n\s*/g, '\n');
}

/** An element that is complete without scripts. Its language is the page's, and its data comes from the page. */
export function prerenderedElement(tally: Tally, result: Result, options: ContentOptions, children?: Content): Markup {
  const { views, editable, noHeading, noFooter, headingLevel, anchors } = options;
  const settings = attributes({
    views: views?.join(' '),
    editable,
    'no-heading': noHeading,
    'no-footer': noFooter,
    'heading-level': headingLevel,
    anchors,
  });
  return markup`<biprop-table${settings}>${shadowTemplate(shadowHtml(tally, result, options))}${children}</biprop-table>`;
}
