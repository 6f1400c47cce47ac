import { request } from 'node:http';
import { expect, it } from 'vitest';
import { deployment } from './deployment.ts';

const KEY = 'inbox/schedules/a.csv';

/** Unlike `fetch`, it adds no header of its own and allows any. */
const ask = ({ endpoint }, method, key, headers, body) =>
  new Promise((resolve, reject) => {
    request(`${endpoint}/test/${key}`, { method, headers }, (answer) => resolve(answer.resume()))
      .on('error', reject)
      .end(body);
  });

it("stores 12 MiB in one request, with curl's default type", async () => {
  const aws = await deployment();
  await ask(aws, 'PUT', KEY, { 'content-type': 'application/x-www-form-urlencoded' }, new Uint8Array(12 << 20));
  expect((await aws.user.bucket.head(KEY)).size).toBe(12 << 20);
});

it.each([
  [KEY, ''],
  ['inbox/schedules/site/', ''],
  [KEY, 'id\n'],
])('stores %s from a PUT of %j with no content type, as boto3 sends it', async (key, body) => {
  const aws = await deployment();
  expect((await ask(aws, 'PUT', key, { 'content-length': body.length }, body)).statusCode).toBe(200);
  expect(await aws.text(key)).toBe(body);
});

it('lets no web page read or write', async () => {
  const aws = await deployment();
  await aws.put(KEY, 'kept');
  const origin = 'https://example.com';
  const answers = [
    await ask(aws, 'OPTIONS', KEY, { origin, 'access-control-request-method': 'PUT' }),
    await ask(aws, 'GET', KEY, { origin }),
    await ask(aws, 'PUT', KEY, { origin: 'null', 'content-type': 'text/plain' }, 'changed'),
    // A page whose own name leads to this machine sends no origin.
    await ask(aws, 'GET', KEY, { host: 'test.example.com' }),
    await ask(aws, 'GET', KEY, { host: 'localhost.example.com' }),
  ];
  expect(answers.flatMap(({ headers }) => Object.keys(headers)).filter((name) => /^access-control/.test(name))).toEqual(
    [],
  );
  expect(answers.slice(1).map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403]);
  expect(await aws.text(KEY)).toBe('kept');
  expect((await ask(aws, 'GET', KEY, { host: 'localhost:4566' })).statusCode).toBe(200);
});
