import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'));
  return { name, text: [`${name} ${version} (${license})`, ...texts].join('\n\n') };
}

/** Writes the licence of each package that a build takes code from into its `licences/`. */
export const withLicences = {
  name: 'licences',
  writeBundle({ dir }, files) {
    const modules = Object.values(files).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
    mkdirSync(join(dir, 'licences'), { recursive: true });
    for (const { name, text } of [...folders].map(licenceOf)) {
      writeFileSync(join(dir, 'licences', `${name.replace('@', '').replace('/', '-')}.txt`), text);
    }
  },
};
