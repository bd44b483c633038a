// Tree-shaking cannot tell which features of lit-html the views' templates use. This switches off the others.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { _$LH } from 'lit-html/private-ssr-support.js';
import type { Plugin } from 'rollup';
import { markBindings } from './mark-bindings.ts';
import { edited, nodesOf, syntaxOf } from './syntax.ts';

/** Edits to lit-html's readable build, by the feature that they take out. */
const CUTS: Record<string, [from: RegExp, to: string][]> = {
  'development mode, security hooks and polyfills': [
    [/const (DEV_MODE|ENABLE_\w+) = true/g, 'const $1 = false'],
    [/polyfillSupport\?\.\(.*/g, ''],
    [/const polyfillSupport =[^;]*;/g, ''],
    [/\bwrap\(/g, '('],
    [/(?<=[\w)])\['(_\$lit\w+\$)'\]/g, '.$1'],
    [/\['(_\$litType\$)'\]:/g, '$1:'],
    [/\(global\.litHtmlVersions \?\?=.*/g, ''],
  ],
  directives: [
    [/(function resolveDirective\(.*)/g, '$1 return value;'],
    [/= resolveDirective\(this, ([^,]+),[^)]*\)/g, '= $1'],
    [/this\.(_\$disconnectableChildren|__isConnected|_\$parent|type|options) = .*/g, ''],
    [/this\._\$notifyConnectionChanged\?\.\(.*/g, ''],
    [/, (this|undefined), (this\.options|options( \?\? \{\})?)\)/g, ')'],
  ],
  'the scanner for any HTML': [
    [
      /const getTemplateHtml = .*/g,
      `import { markBindings } from ${JSON.stringify(fileURLToPath(new URL('mark-bindings.ts', import.meta.url)))};
      $& const [marked, names] = markBindings(strings, marker, boundAttributeSuffix);
      return [trustFromTemplateString(strings, type === SVG_RESULT ? \`<svg>\${marked}</svg>\` : marked), names];`,
    ],
    [/const tagEndRegex = new/g, 'const tagEndRegex = /* @__PURE__ */ new'],
  ],
  'bindings in comments, in raw text and on whole elements': [
    [/rawTextElement\.test\([^)]*\)/g, 'false'],
    [/name\.startsWith\(marker\)|templatePart\.type === ELEMENT_PART/g, 'false'],
    [/node\.hasAttributes\(\)/g, 'true'],
    [/while \(\(i = node\.data\.indexOf.*/g, 'if (false) {'],
  ],
  'property and boolean bindings': [[/m\[1\] === '[.?]'/g, 'false']],
  'MathML, compiled templates, and nodes or iterables other than arrays as values': [
    [/type === MATHML_RESULT/g, 'false'],
    [/typeof type === 'number'/g, 'true'],
    [/value\.nodeType !== undefined/g, 'false'],
    [/else if \(isIterable\(value\)\)/g, 'else if (isArray(value))'],
  ],
  'listeners that are removed, are objects, or have options or a host': [
    [/const (shouldRemoveListener) =[^;]*/g, 'const $1 = false'],
    [/const (shouldAddListener) =[^;]*/g, 'const $1 = oldListener === nothing'],
    [/typeof this\._\$committedValue === 'function'/g, 'true'],
    [/\.call\(this\.options\?\.host \?\? this\.element, /g, '('],
    [/options\?\.creationScope \?\? d/g, 'd'],
  ],
};

/** Members that only directives call. */
const UNUSED = ['_$isConnected', 'setConnected', 'parentNode', 'startNode', 'endNode', 'tagName'];

/** Throws for a template that needs a feature that has been cut. */
export function checkTemplate(strings: string[]): void {
  const { getTemplateHtml, marker, boundAttributeSuffix } = _$LH;
  const [html, names] = getTemplateHtml(Object.assign([...strings], { raw: strings }), 1);
  const isSame = isDeepStrictEqual([String(html), names], markBindings(strings, marker, boundAttributeSuffix));
  const isPlain =
    !/<(!--|script|style|textarea|title)/i.test(String(html)) && !names.some((name) => /^[.?]/.test(name));
  if (isSame && isPlain) return;
  throw new Error(
    `The script's Lit cannot bind “${strings.join('${…}')}”. Bind only text, plain attributes and events, without comments or raw text.`,
  );
}

export const trimLit = (): Plugin => ({
  name: 'trim-lit',
  load(id) {
    if (!id.endsWith('lit-html.js')) return null;
    const whole = readFileSync(id.replace(/lit-html\.js$/, 'development/lit-html.js'), 'utf8');
    const members = [...nodesOf(syntaxOf(whole))].filter(
      (node) => node.type === 'MethodDefinition' && node.key.type === 'Identifier' && UNUSED.includes(node.key.name),
    );
    let code = edited(
      whole,
      members.map(({ start, end }) => ({ start, end, text: '' })),
    );
    for (const [feature, cuts] of Object.entries(CUTS)) {
      for (const [from, to] of cuts) {
        if (!code.match(from))
          this.error(`lit-html no longer has ${from}. Update the cuts for “${feature}” in trim-lit.ts.`);
        code = code.replace(from, to);
      }
    }
    return code;
  },
});
