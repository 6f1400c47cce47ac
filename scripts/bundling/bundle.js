import { resolve } from 'node:path';
import { build } from 'rolldown';
import { withLicences } from './licences.js';

/** Node 20 cannot import TypeScript, so the module is compiled first. */
async function engineVersion() {
  const { output } = await build({ input: 'node/source-version.ts', platform: 'node', write: false });
  const { sourceVersion } = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
  return sourceVersion('.');
}

/** Files that work only in a checkout, and what stands for each in a build. */
const STAND_INS = {
  'node/checkout-version.ts': `export const CHECKOUT_VERSION = '${await engineVersion()}';`,
  'infra/handlers-folder.ts': `
    import { fileURLToPath } from 'node:url';
    export const handlersFolder = () => fileURLToPath(new URL('handlers', import.meta.url));`,
};

const standIns = new Map(Object.entries(STAND_INS).map(([file, text]) => [resolve(file), text]));

/** Rolldown keeps a module's `const`, which V8 folds into the engine's loops. esbuild writes `var`, which is 4 % slower. */
export async function bundle({ output, ...options }) {
  await build({
    ...options,
    plugins: [{ name: 'stand-ins', load: (id) => standIns.get(id) }, withLicences],
    output: {
      format: 'esm',
      minify: { compress: false, mangle: false },
      comments: { legal: true, annotation: false, jsdoc: false },
      ...output,
    },
  });
}

/** The AWS SDK's ES modules, unlike its CommonJS ones, can be cut down to what is used. */
export const FOR_NODE = { platform: 'node', resolve: { mainFields: ['module', 'main'] } };
