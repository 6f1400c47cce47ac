/** Each folder, and the folders that it may import. */
const layers = {
  engine: [],
  tabular: [],
  catalogue: ['engine', 'tabular'],
  reports: ['engine', 'tabular'],
  kinds: ['engine', 'tabular', 'catalogue'],
  jobs: ['engine', 'tabular', 'catalogue', 'reports', 'kinds'],
  node: ['tabular', 'catalogue', 'jobs'],
  library: ['engine', 'tabular', 'catalogue', 'reports', 'kinds', 'jobs', 'node'],
  functions: ['engine', 'tabular', 'catalogue', 'reports', 'kinds', 'jobs', 'node'],
};

export default {
  forbidden: [
    ...Object.entries(layers).map(([folder, below]) => ({
      name: `${folder}-imports-only-downward`,
      severity: 'error',
      from: { path: `^${folder}/` },
      to: { dependencyTypes: ['local'], pathNot: `^(${[folder, ...below].join('|')})/` },
    })),
    {
      name: 'engine-is-pure',
      severity: 'error',
      from: { path: '^engine/' },
      to: { pathNot: '^engine/' },
    },
    {
      name: 'nothing-ships-tests',
      severity: 'error',
      from: { pathNot: '^(test|scripts)/' },
      to: { path: '^test/' },
    },
    {
      name: 'package-needs-no-dev-dependency',
      severity: 'error',
      from: { path: '^(index\\.ts|cli/)' },
      to: {
        reachable: true,
        path: '^(infra|local)/|^node_modules/(fauxqs|aws-cdk-lib|@middy|@aws-lambda-powertools)/',
      },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, pathNot: '^aws-lambda$' } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(dist|cdk\\.out|coverage|results)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
