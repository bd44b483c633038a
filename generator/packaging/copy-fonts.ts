// Share cards need two files of a package of eighteen, so those are copied into ours.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';

const FILES = ['400Regular/Inter_400Regular.ttf', '700Bold/Inter_700Bold.ttf', 'LICENSE_FONT'];

const require = createRequire(import.meta.url);
mkdirSync('dist/fonts', { recursive: true });
for (const file of FILES)
  copyFileSync(require.resolve(`@expo-google-fonts/inter/${file}`), `dist/fonts/${basename(file)}`);
