/**
 * Lit's way of marking a template's bindings, for markup whose attributes hold no `>` and follow one space. Returns
 * the HTML and the names of the bound attributes. The build checks that Lit's own scanner agrees on every template.
 */
export function markBindings(
  strings: readonly string[],
  marker: string,
  suffix: string,
): [html: string, names: string[]] {
  const names: string[] = [];
  const html = strings
    .join('\t')
    .replace(/<[^>]*>|\t/g, (tag) =>
      tag === '\t' ? '<?\t>' : tag.replace(/[^ ]+?(?==("[^"]*)?\t)/g, (name) => (names.push(name), name + suffix)),
    );
  return [html.replaceAll('\t', marker) + (strings.at(-1) ? '' : '<?>'), names];
}
