import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let bundled: string | undefined;

/**
 * The folder with the functions' index.mjs. A checkout bundles it afresh, so that it is never older than its
 * source. The package's build replaces this file with one that names the prebuilt folder.
 */
export function handlersFolder(): string {
  if (bundled) return bundled;
  const folder = mkdtempSync(join(tmpdir(), 'lightspan-handlers-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  execFileSync(process.execPath, ['scripts/bundling/handlers.js', folder], { cwd: new URL('..', import.meta.url) });
  return (bundled = folder);
}
