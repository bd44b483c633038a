import { damaged } from './archive.ts';

export interface XmlHandlers {
  /** Names come without their namespace prefix. `attributes` is the tag's raw text, for `attribute`. */
  open?: (name: string, attributes: string) => void;
  /** `text` is what stands directly before the closing tag, which is all that a workbook's values need. */
  close?: (name: string, text: string) => void;
  /** Each run of text between two tags. */
  run?: (text: string) => void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescape = (text: string): string =>
  text.includes('&')
    ? text.replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(amp|lt|gt|quot|apos));/gi, (entity, hex, decimal, name) =>
        name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
      )
    : text;

const patterns = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  if (!patterns.has(name)) patterns.set(name, new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`));
  const match = patterns.get(name)!.exec(attributes);
  return match ? unescape(match[1] ?? match[2]) : undefined;
}

/** Walks over the tags of a workbook's part, once. No entity is defined or fetched. */
export function scanXml(xml: string, { open, close, run }: XmlHandlers): void {
  const tag = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?![\w.:-])([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*){0,200})>/y;
  const endOf = (mark: string, from: number): number => {
    const found = xml.indexOf(mark, from);
    if (found < 0) throw damaged();
    return found + mark.length;
  };
  let [at, depth, text] = [0, 0, ''];
  for (let start; (start = xml.indexOf('<', at)) >= 0;) {
    if (start > at) text += unescape(xml.slice(at, start));
    tag.lastIndex = start;
    const match = tag.exec(xml);
    if (match) {
      const [, closing, name, attributes] = match;
      const empty = attributes.endsWith('/');
      if (text) run?.(text);
      if (!closing) open?.(name, attributes);
      if (closing || empty) close?.(name, empty ? '' : text);
      depth += closing ? -1 : empty ? 0 : 1;
      at = tag.lastIndex;
      text = '';
    } else if (xml.startsWith('<![CDATA[', start)) {
      at = endOf(']]>', start);
      text += xml.slice(start + 9, at - 3);
    } else if (xml.startsWith('<!--', start)) at = endOf('-->', start);
    else if (xml.startsWith('<?', start)) at = endOf('?>', start);
    else throw damaged();
  }
  if (depth) throw damaged();
}

/** The raw attributes of every tag of that name. */
export function tagsNamed(xml: string, wanted: string): string[] {
  const tags: string[] = [];
  scanXml(xml, { open: (name, attributes) => name === wanted && tags.push(attributes) });
  return tags;
}
