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

/** It reads files, but no build keeps its code. */
const BUILT_AS_A_CONSTANT = '^node/checkout-version\\.ts';

/** What every type of job may import. */
const SHARED_BY_JOBS = ['results', 'rows', 'steps'];

/** Folders of jobs/, and the others there that each may import. */
const jobFolders = {
  results: [],
  rows: [],
  steps: ['results', 'rows'],
  section: [],
};

/** What any problem of steel may import within engine/steel/. */
const STEEL_BASE = ['section', 'en1993', 'own', 'candidate'];

/** Folders of engine/steel/, and the others there that each may import. */
const steelFolders = {
  section: [],
  en1993: ['section'],
  own: ['section', 'en1993'],
  candidate: ['section', 'en1993', 'own'],
  beam: STEEL_BASE,
  member: STEEL_BASE,
  joints: STEEL_BASE,
  purlins: [...STEEL_BASE, 'beam'],
  unrestrained: [...STEEL_BASE, 'beam'],
  sheeting: [...STEEL_BASE, 'beam'],
  'back-to-back': [...STEEL_BASE, 'beam', 'member'],
};

/** Folders of engine/, and the others there that each may import. No material knows another. */
const engineFolders = {
  search: [],
  actions: [],
  beam: ['actions'],
  ...Object.fromEntries(['steel', 'timber', 'concrete', 'trench'].map((name) => [name, ['search', 'actions', 'beam']])),
};

/** Each subfolder of `root` imports only those listed for it. One that is not listed imports none. */
const onlyDownward = (root, folders) => [
  ...Object.entries(folders).map(([folder, below]) => ({
    name: `${root}/${folder}-imports-only-downward`,
    severity: 'error',
    from: { path: `^${root}/${folder}/` },
    to: { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${[folder, ...below].join('|')})/` },
  })),
  {
    name: `${root}-lists-each-folder`,
    severity: 'error',
    from: { path: `^${root}/([^/]+)/`, pathNot: `^${root}/(${Object.keys(folders).join('|')})/` },
    to: { path: `^${root}/[^/]+/`, pathNot: `^${root}/$1/` },
  },
];

export default {
  forbidden: [
    ...Object.entries(layers).map(([folder, below]) => ({
      name: `${folder}-imports-only-downward`,
      severity: 'error',
      from: { path: `^${folder}/` },
      to: { dependencyTypes: ['local'], pathNot: `^(${[folder, ...below].join('|')})/|${BUILT_AS_A_CONSTANT}` },
    })),
    ...onlyDownward('engine', engineFolders),
    ...onlyDownward('engine/steel', steelFolders),
    {
      name: 'rules-meet-no-cache-or-search',
      severity: 'error',
      from: { path: '^engine/steel/(en1993|own)/' },
      to: { path: '^engine/(remembered\\.ts|beam/zeros\\.ts|search/(?!problem|bisection))' },
    },
    {
      name: 'the-standard-runs-no-analysis',
      severity: 'error',
      from: { path: '^engine/steel/en1993/' },
      to: { path: '^engine/beam/', dependencyTypesNot: ['type-only'] },
    },
    ...Object.entries(jobFolders).map(([folder, below]) => ({
      name: `jobs-${folder}-imports-only-downward`,
      severity: 'error',
      from: { path: `^jobs/${folder}/` },
      to: { path: '^jobs/', pathNot: `^jobs/(${[folder, ...below].join('|')})/` },
    })),
    {
      name: 'types-of-job-stand-apart',
      severity: 'error',
      from: { path: '^jobs/([^/]+)/', pathNot: '^jobs/compare/' },
      to: { path: '^jobs/', pathNot: `^jobs/($1|${SHARED_BY_JOBS.join('|')})/` },
    },
    {
      name: 'shared-columns-know-no-kind',
      severity: 'error',
      from: { path: '^kinds/shared/' },
      to: { path: '^kinds/', pathNot: '^kinds/(shared/|kind\\.ts)' },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: '^(tabular|catalogue|reports|kinds|jobs|library)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'library-reaches-node-through-its-host',
      severity: 'error',
      from: { path: '^(index\\.ts|library/)', pathNot: '^library/host/node\\.ts' },
      to: { path: '^node/' },
    },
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
      to: { circular: true },
    },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, pathNot: '^aws-lambda$' } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(dist|cdk\\.out|coverage|results|test/library/callers)/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
