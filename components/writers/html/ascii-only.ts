const hex = (character: string): string => character.codePointAt(0)!.toString(16);

const inScript = (text: string): string => text.replace(/[^\0-~]/g, (unit) => `\\u${hex(unit).padStart(4, '0')}`);
const inStyle = (text: string): string => text.replace(/[^\0-~]/gu, (character) => `\\${hex(character)} `);
const inHtml = (text: string): string => text.replace(/[^\0-~]/gu, (character) => `&#x${hex(character)};`);

/** A snippet that means the same in a page of any encoding, or of none. */
export const asciiOnly = (snippet: string): string =>
  snippet
    .split(/(<script\b.*?<\/script>|<style>.*?<\/style>)/s)
    .map((part) => (part.startsWith('<script') ? inScript : part.startsWith('<style') ? inStyle : inHtml)(part))
    .join('');
