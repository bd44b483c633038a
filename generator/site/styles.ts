/** The site's look. A stylesheet of the user's comes after it, and can restyle much through the `--site-*` properties. */
export const SITE_STYLES = `
:root {
  color-scheme: light;
  --site-background: #fff;
  --site-text: #16181d;
  --site-muted: #5c626d;
  --site-rule: #d9dce1;
  --site-tint: #f4f5f7;
  --site-link: #1b5cab;
  --site-font: system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif;
  --site-heading-font: Charter, 'Bitstream Charter', 'Sitka Text', Cambria, Georgia, serif;
  --site-width: 66rem;
  --biprop-background: var(--site-background);
}
${[
  '@media screen and (prefers-color-scheme: dark) { :root:where(:not([data-theme]))',
  '@media screen { :root:where([data-theme=dark])',
]
  .map(
    (where) => `${where} {
  color-scheme: dark;
  --site-background: #14161a;
  --site-text: #e9ebee;
  --site-muted: #a3a9b4;
  --site-rule: #363a42;
  --site-tint: #1f2228;
  --site-link: #8ab8f5;
} }`,
  )
  .join('\n')}

*, ::before, ::after { box-sizing: border-box; }
[hidden] { display: none !important; }
html { background: var(--site-background); color: var(--site-text); -webkit-text-size-adjust: 100%; }
body { margin: 0; font: 1rem/1.5 var(--site-font); overflow-wrap: break-word; }
main, .site-header, .site-footer { width: min(100% - 2rem, var(--site-width)); margin-inline: auto; }
a { color: var(--site-link); text-decoration-thickness: 1px; text-underline-offset: .15em; }
:focus-visible { outline: 2px solid var(--site-link); outline-offset: 2px; }
h1, h2, h3 { margin: 0; line-height: 1.2; }
h1 { font: 700 clamp(1.9rem, 1.3rem + 3vw, 3.1rem)/1.1 var(--site-heading-font); letter-spacing: -.01em; text-wrap: balance; }
h2 { font-size: 1.25rem; }
h3 { font-size: 1rem; }
summary { cursor: pointer; padding-block: .4rem; }
pre, code, textarea { font: .875rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre, textarea { padding: .6rem .75rem; background: var(--site-tint); overflow: auto; }
input, button, textarea { color: inherit; border: 1px solid var(--site-muted); border-radius: 3px; }
input, button { font: inherit; padding: .4rem .75rem; background: none; }
button { cursor: pointer; }
table { display: block; overflow-x: auto; border-collapse: collapse; font: .9375rem/1.4 var(--site-font); font-variant-numeric: tabular-nums; }
th, td { padding: .35rem .9rem .35rem 0; border-bottom: 1px solid var(--site-rule); }
th:not([align]) { text-align: start; }
thead th { border-color: currentColor; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

.site-header { padding-block: .9rem; border-bottom: 1px solid var(--site-rule); }
.site-header a { color: inherit; font: 700 1.0625rem var(--site-heading-font); text-decoration: none; }
.site-header a::before { content: '‹ ' / ''; color: var(--site-muted); }
.site-footer { margin-top: 4rem; padding-block: 1rem 2rem; border-top: 1px solid var(--site-rule); color: var(--site-muted); font-size: .8125rem; }
main > header { margin-top: clamp(1.75rem, 5vw, 3.25rem); }
.kicker { margin: 0 0 .5rem; color: var(--site-muted); font-size: .8125rem; font-weight: 600; letter-spacing: .05em; text-transform: uppercase; }
.standfirst { max-width: 44rem; margin: .75rem 0 0; font: 1.25rem/1.4 var(--site-heading-font); }
.facts { display: flex; flex-wrap: wrap; gap: .1rem 1.5rem; margin: .9rem 0 0; padding: 0; list-style: none; color: var(--site-muted); font-size: .9375rem; }
.facts strong { color: var(--site-text); font-weight: 600; }

.prose { max-width: 42rem; margin-block: 2rem; font: 1.125rem/1.6 var(--site-heading-font); }
.prose :is(h2, h3, h4) { margin: 2.25rem 0 .5rem; font-family: var(--site-font); }
.prose :is(p, ul, ol, table, pre) { margin-block: 0 1rem; }
.prose img { max-width: 100%; height: auto; }
.prose blockquote { margin-inline: 0; padding-inline-start: 1rem; border-inline-start: 2px solid var(--site-rule); }
.prose hr { border: 0; border-top: 1px solid var(--site-rule); }

.report nav { display: flex; flex-wrap: wrap; column-gap: 1.5rem; margin-top: 1rem; padding-block: .15rem; border-top: 1px solid var(--site-rule); font-size: .9375rem; }
.report nav [open] { flex-basis: 100%; }
.report nav ul { columns: 9rem; margin: 0 0 .75rem; padding: 0; list-style: none; }
.report nav details:last-child ul { columns: 15rem; }
.report nav a { display: block; padding-block: .35rem; break-inside: avoid; }
.views, .report section { margin-top: 3rem; }
.report section > h2, .fold > summary { padding-block: .6rem; border-top: 1px solid; font-size: 1.125rem; font-weight: 700; line-height: 1.5; }
.fold > summary { border-color: var(--site-rule); }
.fold > summary h2 { display: inline; font: inherit; }
.fold[open] { padding-bottom: 2rem; }
.fold .views, .report section:has(> .fold) { margin-top: 0; }
.fold biprop-table::part(view) { border-top: 0; }
:is(.views, .prose) + :is(.fold, section:has(> .fold)) { margin-top: 2.5rem; }
.live-status:not(:empty) { position: sticky; top: 0; z-index: 5; margin: 0; padding: .5rem .75rem; background: var(--site-text); color: var(--site-background); font-size: .875rem; }
biprop-table::part(view-district) { outline: 0; scroll-margin-top: .5rem; }
.report nav + .views { margin-top: 0; }
.prose + .views { margin-top: 2rem; }
.fold > :is(p, ol, pre) { max-width: 42rem; }
.report section ol { padding-inline-start: 1.4rem; }
.report section li { margin-block: .6rem; }
#check pre { white-space: pre-wrap; }
.sum { display: block; margin-top: .35rem; padding-inline-start: .75rem; border-inline-start: 2px solid var(--site-rule); font-variant-numeric: tabular-nums; }
.sum b { display: block; font-size: .875rem; font-weight: 600; }
.downloads { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(45%, 12rem), 1fr)); column-gap: 1rem; margin: .5rem 0 0; padding: 0; list-style: none; }
.downloads span { display: block; color: var(--site-muted); font-size: .8125rem; }
.snippets { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr)); gap: 0 2.5rem; }
.snippet { display: grid; grid-row: span 4; grid-template: subgrid / minmax(0, 1fr); margin-top: 1rem; }
.snippet p { margin: .35rem 0 .6rem; color: var(--site-muted); font-size: .9375rem; }
.snippet textarea { width: 100%; border-color: var(--site-rule); font-size: .8125rem; word-break: break-all; resize: vertical; }
.snippet button { margin: .3rem .75rem 0 0; color: var(--site-text); }

.index .prose { margin-block: 1.25rem; }
.tools { display: flex; flex-wrap: wrap; align-items: center; gap: .6rem 1.25rem; margin-top: 1.75rem; padding-block: .9rem; border-top: 2px solid; font-size: .9375rem; }
.tools [role=search] { flex: 0 1 22rem; }
.tools input { width: 100%; font-size: 1rem; }
.tools input::placeholder { color: var(--site-muted); opacity: 1; }
.tools p { margin: 0 auto 0 0; color: var(--site-muted); }
.index section > h2 { margin-block: 2rem .75rem; font: 700 1.625rem/1.2 var(--site-heading-font); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 26rem), 1fr)); column-gap: 3rem; margin: 0; padding: 0; list-style: none; }
.cards li { position: relative; display: grid; grid-template-columns: min(28%, 9.5rem) minmax(0, 1fr); column-gap: clamp(.9rem, 3vw, 1.25rem); padding-block: 1.1rem 1.25rem; border-top: 1px solid var(--site-rule); }
.cards img { width: 100%; height: auto; }
.cards :is(h2, h3) { font: 700 1.1875rem/1.2 var(--site-heading-font); }
.cards a { color: inherit; text-decoration: none; }
.cards a::after { content: ''; position: absolute; inset: 0; }
.cards a:hover { text-decoration: underline; }
.cards p { margin: .3rem 0 0; font-size: .9375rem; line-height: 1.4; }
.cards :is(time, .caveat, .key) { font-size: .8125rem; }
.cards :is(time, .caveat) { color: var(--site-muted); }
.key span { display: inline-block; margin-inline-end: .5rem; }
.key svg { width: .65rem; height: .65rem; margin-inline-end: .25rem; stroke: #8886; }
.series { padding-block: 1rem 1.5rem; border-top: 1px solid var(--site-rule); font-size: .9375rem; }
.series h3 { font: 700 1.1875rem/1.2 var(--site-heading-font); }
.series p { max-width: 42rem; margin: .3rem 0 0; color: var(--site-muted); }
.series .note { font-size: .8125rem; }
.series td, .series thead th + th { text-align: end; }
.series tbody th { min-width: 9rem; font-weight: 400; }
.panels { display: flex; flex-wrap: wrap; gap: 1.25rem 1.5rem; margin-block: 1.25rem .75rem; }
.panels figure { max-width: 100%; margin: 0; }
.panels figcaption { width: 0; min-width: 100%; font-weight: 600; }
.panels svg { display: block; max-width: 100%; height: auto; }
.panels rect { stroke: #8886; stroke-width: .5; }
.panels path { stroke: var(--site-muted); }
.panels text { fill: currentColor; font-size: 11px; text-anchor: middle; }
.panels .month { font-size: 9px; }
.panels .year { fill: var(--site-muted); }

.frame { display: flow-root; width: auto; padding: 2px; }
.frame > p { margin: .4rem 0 0; font-size: .8125rem; }
.frame:has([theme]) > p { margin: 0; padding: 0 1rem 1rem; }

@media print {
  .report nav, .fold:not([open]), .tools, #downloads, #embed, .site-header a::before { display: none; }
  .cards li, .panels figure, #check { break-inside: avoid; }
}
`;
