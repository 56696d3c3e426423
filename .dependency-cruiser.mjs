// The layers of src/, which docs/architecture.md describes. Type imports count too.

const PARTS = 'input|place|preview|commit|access';
const AT_REST = '^src/(elements|upkeep|locales|controllers/model)/|^src/controllers/drag-controller';

/** Holds the files that match `from` to imports from their own folder and from `allowed`. */
const layer = (name, from, allowed) => ({
  name,
  severity: 'error',
  from: { path: `^src/(${from})` },
  to: { path: '^src/', pathNot: `^src/(${['$1', ...allowed].join('|')})` },
});

const BELOW_MODEL = ['geometry/', 'types/', 'dom/'];
const BELOW_DRAG = [...BELOW_MODEL, 'controllers/model/'];
const BELOW_PARTS = [...BELOW_DRAG, 'controllers/drag/'];

export default {
  forbidden: [
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-missing-files', severity: 'error', from: {}, to: { couldNotResolve: true } },
    layer('geometry-is-pure', 'geometry/', []),
    layer('types-stand-alone', 'types/', ['geometry/']),
    layer('dom-knows-no-drag', 'dom/', ['geometry/']),
    layer('model-knows-no-drag', 'controllers/model/', BELOW_MODEL),
    layer('drag-knows-no-part', 'controllers/drag/', BELOW_DRAG),
    layer('parts-stay-apart', `controllers/(?:${PARTS})/`, BELOW_PARTS),
    layer('plug-ins-use-the-toolkit', 'plugins/[a-z-]+', ['toolkit\\.ts', 'geometry/']),
    {
      name: 'rest-imports-no-motion',
      severity: 'error',
      from: { path: AT_REST },
      to: { path: `^src/(controllers/(${PARTS}|drag)/|controllers/engine|dom/(glide|style-loans))`, reachable: true },
    },
    {
      name: 'upkeep-comes-with-the-engine',
      severity: 'error',
      from: { path: '^src/(elements|auto)/|^src/controllers/(model/|drag-controller)', pathNot: '^src/auto/later/' },
      to: { path: '^src/(upkeep|auto/later)/', dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'core-imports-no-plug-in',
      severity: 'error',
      from: { pathNot: '^src/(plugins/|global\\.ts|auto/load\\.ts)' },
      to: { path: '^src/plugins/' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
