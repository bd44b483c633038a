/** Strips comments and spare white space from the element's own style sheets. It is no general CSS minifier. */
export const compactCss = (text: string): string =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/ ([>/]) /g, '$1')
    .replace(/='([a-z]+)'\]/g, '=$1]')
    .replace(/;\}/g, '}')
    .replace(/\b0\.(?=\d)/g, '.')
    .trim();
