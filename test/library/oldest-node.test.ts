import { readFileSync } from 'node:fs';
import semver from 'semver';
import { expect, it } from 'vitest';

const { engines, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

it('every package that we ship or bundle runs on the oldest Node that we promise', () => {
  const oldest = semver.minVersion(engines.node);
  const shipped = Object.entries(packages).filter(
    ([path, { dev, devOptional }]) => !(dev || devOptional) || /@(aws-sdk|smithy)\//.test(path),
  );
  expect(shipped.length).toBeGreaterThan(Object.keys(dependencies).length);
  expect(
    shipped.filter(([, each]) => !semver.satisfies(oldest, each.engines?.node ?? '*')).map(([path]) => path),
  ).toEqual([]);
});

it('an install takes no AWS SDK from the registry, whose later releases leave that Node', () => {
  expect(Object.entries(packages).filter(([path, { dev }]) => !dev && /@(aws-sdk|smithy)\//.test(path))).toEqual([]);
});
