import { fileURLToPath } from 'node:url';
import type { Plugin } from 'rollup';

const LEAN_LIT = fileURLToPath(new URL('../../../components/element/lean-lit.ts', import.meta.url));

const MODULES = {
  // Their texts are packed: see texts.ts.
  'components/views/styles.ts': 'export const styles = STYLES;',
  'components/locales/built-in.ts': 'export const builtIn = BUILT_IN;',
  'components/election/messages.ts': 'export const problemMessages = BUILT_IN.en;',
  // Shared buffers save microseconds, which count only where thousands of elections are solved.
  'components/solver/arrays.ts': `
    export const floats = (length) => new Float64Array(length);
    export const integers = (length) => new Int32Array(length);`,
};

/** The modules that the script has in a smaller form than the package. */
export const standIns = (): Plugin => ({
  name: 'stand-ins',
  resolveId(id, importer) {
    if (id.startsWith('lit/directive'))
      this.error(`${importer} imports ${id}, but the script's Lit has no directives.`);
    return id === 'lit' ? LEAN_LIT : null;
  },
  load: (id) => Object.entries(MODULES).find(([path]) => id.replaceAll('\\', '/').endsWith(path))?.[1],
});
