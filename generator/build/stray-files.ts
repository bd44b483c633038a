// Files that look meant for the site, but that a build has no use for.
import { basename, dirname, extname, join, resolve } from 'node:path';
import { meantBy } from './settings/misspelling.ts';
import type { Input } from './find-inputs.ts';

const MARKDOWN = /\.(md|markdown)$/i;
const WORKBOOK = /\.(xls[mb]?|fods|numbers)$/i;
const OF_THE_PROJECT =
  /^([._]|(readme|liesmich|licen[cs]e|copying|notice|changelog|changes|contributing|authors|security|code_of_conduct|todo)\b)/i;

const stemOf = (file: string): string => basename(file, extname(file));
/** Some disks find a name in any case and any Unicode form. */
const keyOf = (path: string): string => resolve(path).normalize().toLowerCase();
const withoutExtension = (file: string): string => keyOf(join(dirname(file), stemOf(file)));

/** A warning for each of the `others` that is a workbook of an unreadable kind, or Markdown without an election. */
export function strayFiles(
  others: readonly string[],
  elections: readonly Input[],
): { file: string; message: string }[] {
  const commentaries = new Set(elections.map(({ commentary }) => commentary && keyOf(commentary)));
  const converted = new Set(elections.map(({ file }) => withoutExtension(file)));
  return others.flatMap((file) => {
    if (OF_THE_PROJECT.test(basename(file))) return [];
    if (WORKBOOK.test(file) && !converted.has(withoutExtension(file))) {
      return {
        file,
        message: 'This kind of workbook cannot be read, and was left out. Save it as .xlsx, .ods or CSV.',
      };
    }
    if (!MARKDOWN.test(file) || commentaries.has(keyOf(file))) return [];
    const bare = elections.filter((input) => !input.commentary && dirname(input.file) === dirname(file));
    const name = meantBy(
      stemOf(file),
      bare.map((input) => stemOf(input.file)),
    );
    const remedy = name ? `Rename it to ${name}.md` : 'Name it like its election’s file';
    const message = `This belongs to no election, so its text and settings are not used. ${remedy}, or begin its name with _.`;
    return { file, message };
  });
}
