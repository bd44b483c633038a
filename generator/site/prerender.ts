import type { Report } from '../../components/report/report.ts';
import { staticContent, stylesFor, type ContentOptions } from '../../components/views/static-content.ts';
import { attributes, inlineStyle, markup, type Content, type Markup } from '../../components/writers/html/markup.ts';
import { settingAttributes, shadowTemplate } from '../../components/writers/html/snippet.ts';
import { renderInShadow } from './lit-ssr.ts';

/** What the element's own views draw, without Lit's markers: the element replaces it rather than hydrates it. */
export function shadowHtml(report: Report, options: ContentOptions): string {
  const html = renderInShadow(staticContent(report, options));
  return inlineStyle(stylesFor(options)) + html.replace(/<!--\/?lit-[^>]*>|<\?>/g, '').replace(/\n\s+/g, '\n');
}

/** An element that is complete without scripts. Its language is the page's, and its data comes from the page. */
export function prerenderedElement(report: Report, options: ContentOptions, children?: Content): Markup {
  const { noHeading, noFooter, headingLevel, anchors } = options;
  const settings = [
    settingAttributes({ ...options, lang: undefined }),
    attributes({ 'no-heading': noHeading, 'no-footer': noFooter, 'heading-level': headingLevel, anchors }),
  ];
  return markup`<biprop-table${settings}>${shadowTemplate(shadowHtml(report, options))}${children}</biprop-table>`;
}
