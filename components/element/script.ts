// dist/biprop-table.js: the element with every view and language, and no exports.
import '../index.ts';
