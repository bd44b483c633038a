// Writes the modules behind `biprop-table/views/NAME` and `biprop-table/locales/TAG`, one for each line of their tables.
import { mkdirSync, writeFileSync } from 'node:fs';
import { LANGUAGES } from '../../components/messages/languages.ts';
import { VIEW_NAMES } from '../../components/views/names.ts';

function writeEntry(folder: string, name: string, lines: string[]): void {
  mkdirSync(`dist/entries/${folder}`, { recursive: true });
  writeFileSync(`dist/entries/${folder}/${name}.js`, lines.join('\n') + '\n');
  writeFileSync(`dist/entries/${folder}/${name}.d.ts`, 'export {};\n');
}

for (const name of VIEW_NAMES) {
  writeEntry('views', name, [
    `import { provideView } from '../../components/views/registry.js';`,
    `import { ${name}View } from '../../components/views/${name}/${name}.js';`,
    `provideView('${name}', ${name}View);`,
  ]);
}

for (const tag of Object.keys(LANGUAGES)) {
  writeEntry('locales', tag, [
    `import { provideLanguage } from '../../components/messages/locale.js';`,
    `import { element } from '../../components/messages/${tag}.js';`,
    `provideLanguage('${tag}', element);`,
  ]);
}
