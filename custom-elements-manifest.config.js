const isPublic = ({ name, description }) => description && !name.startsWith('#');

export default {
  globs: ['components/element/biprop-table.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [
    {
      name: 'describe-the-package',
      // The analyzer describes source files, but users can import only the package's entry point.
      packageLinkPhase({ customElementsManifest: { modules } }) {
        const [module] = modules;
        const [element] = module.declarations.filter(({ customElement }) => customElement);
        module.path = 'dist/components/index.js';
        module.declarations = [element];
        element.members = element.members.filter(isPublic);
        element.attributes.find(({ name }) => name === 'election').fieldName = 'election';
        // The analyzer also finds `new CustomEvent(type)`, and takes the variable for an event's name.
        element.events = element.events.filter(({ name }) => name?.startsWith('biprop-'));
        const declaration = { name: element.name, module: module.path };
        module.exports = [
          { kind: 'js', name: element.name, declaration },
          { kind: 'custom-element-definition', name: element.tagName, declaration },
        ];
      },
    },
  ],
};
