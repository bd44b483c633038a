// A third of the script is messages, style rules and markup, for which gzip is a weak coder.
import { deepStrictEqual } from 'node:assert';
import { fileURLToPath } from 'node:url';
import type { TaggedTemplateExpression } from 'acorn';
import { buildSync } from 'esbuild';
import { builtIn } from '../../../components/locales/built-in.ts';
import type { Messages } from '../../../components/locales/en.ts';
import { compactCss } from '../../../components/views/compact-css.ts';
import { styles } from '../../../components/views/styles.ts';
import { pack } from './pack.ts';
import { edited, nodesOf, syntaxOf, type Edit } from './syntax.ts';
import { checkTemplate } from './trim-lit.ts';
import { unpack } from './unpack.ts';

const KEYS = Object.keys(builtIn.en) as (keyof Messages)[];
/** A key that the code uses more often, or a shorter one, costs less as it is than as an index. */
const [MOST_USES, SHORTEST_KEY] = [4, 4];

/** Turns html`a${b}c` into html_(index, b). */
function templateEdits({ tag, quasi: { quasis }, end }: TaggedTemplateExpression, index: number): Edit[] {
  return quasis.map((quasi, part) => ({
    start: part ? quasi.start - '}'.length : tag.end,
    end: quasi.tail ? end : quasi.end + '${'.length,
    text: (part ? '' : `_(${index}`) + (quasi.tail ? ')' : ','),
  }));
}

/** Takes the templates and the messages' keys out of the code. Returns it, and the texts that it needs in `TEXTS`. */
function withoutTexts(code: string): [code: string, texts: string[]] {
  const nodes = [...nodesOf(syntaxOf(code))];
  const propertyNames = new Set<unknown>(nodes.map((node) => node.type === 'Property' && node.key));
  const literals = nodes.filter((node) => node.type === 'Literal').filter((node) => !propertyNames.has(node));
  const edits = KEYS.flatMap((key): Edit[] => {
    const uses = literals.filter(({ value }) => value === key);
    if (uses.length > MOST_USES || key.length < SHORTEST_KEY) return [];
    return uses.map(({ start, end }) => ({ start, end, text: ` TEXTS[${KEYS.indexOf(key)}]` }));
  });
  const templates = nodes.filter((node) => node.type === 'TaggedTemplateExpression');
  const markup = templates.map(({ quasi }) => {
    const strings = quasi.quasis.map(({ value }) => value.cooked!);
    checkTemplate(strings);
    return strings.join('\t');
  });
  // Sorted, each template is like the one before.
  const texts = [...KEYS, ...new Set(markup.toSorted())];
  edits.push(...templates.flatMap((node, index) => templateEdits(node, texts.indexOf(markup[index]))));
  // Lit knows a template by its array of strings, which must have `raw` and stay the same array.
  const tags = [...new Set(templates.map(({ tag }) => code.slice(tag.start, tag.end)))].map(
    (tag) => `const ${tag}_ = (index, ...values) => ${tag}(TEMPLATES[index], ...values);`,
  );
  const arrays = `const TEMPLATES = TEXTS.map((text) => Object.assign(text.split('\\t'), { raw: 1 }));`;
  return [arrays + tags.join('') + edited(code, edits), texts];
}

function unpackerCode(): string {
  const entryPoints = [fileURLToPath(new URL('unpack.ts', import.meta.url))];
  const [{ text }] = buildSync({ entryPoints, bundle: true, format: 'esm', write: false }).outputFiles;
  return `const unpack = (() => { ${text.replace(/^var /gm, 'const ').replace(/export \{[^}]*\};/, 'return unpack;')} })();`;
}

/**
 * Packs the script's texts. The code that is returned reads them from `PACKED`, and defines `STYLES` and `BUILT_IN` for
 * the stand-ins. The translations are unpacked only if the page is in one of their languages, or when one is first used.
 */
export function withPackedTexts(modules: string): { code: string; packed: string } {
  const [rest, texts] = withoutTexts(modules);
  const sheet = texts.push(compactCss(styles.cssText)) - 1;
  const languages = Object.keys(builtIn);
  const firsts = languages.map((lang) => texts.push(...KEYS.map((key) => builtIn[lang][key])) - KEYS.length);
  const packed = pack(texts.join('\n'), KEYS.length);
  const [englishBytes, allBytes] = [texts.slice(0, firsts[1]), texts].map((lines) => {
    const bytes = Buffer.byteLength(lines.join('\n'));
    deepStrictEqual(unpack(packed, bytes, KEYS.length), lines, 'A text does not unpack. Has it a line break?');
    return bytes;
  });
  const code = `
    ${unpackerCode()}
    const unpackTexts = (onlyEnglish) => unpack(PACKED, onlyEnglish ? ${englishBytes} : ${allBytes}, ${KEYS.length});
    let TEXTS = unpackTexts(!/^(${languages.slice(1).join('|')})/.test(document.documentElement.lang));
    const messagesFrom = (first) => {
      if (!TEXTS[first]) TEXTS = unpackTexts();
      return Object.fromEntries(TEXTS.slice(0, ${KEYS.length}).map((key, index) => [key, TEXTS[first + index]]));
    };
    const STYLES = TEXTS[${sheet}];
    const BUILT_IN = { ${languages.map((lang, index) => `get ${lang}() { return messagesFrom(${firsts[index]}); }`)} };
    ${rest}`;
  return { code, packed };
}
