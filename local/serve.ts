import { once } from 'node:events';
import { Command, InvalidArgumentError } from 'commander';
import { runProgram } from '../cli/run.ts';
import { printable } from '../cli/terminal.ts';
import { statusCodec } from '../functions/state/status.ts';
import { startPipeline } from './pipeline.ts';
import type { BusEvent, TopicMessage } from './servers.ts';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}

function printOutcome({ Detail }: BusEvent): void {
  const { input, state, reason } = statusCodec.decode(Detail);
  console.log(printable(`${input}: ${state}${reason ? `, ${reason}` : ''}`));
}

function printBulletin({ Subject, Message }: TopicMessage): void {
  console.log(`\n${Subject}\n${Message}\n`);
}

const program = new Command('npm run local --')
  .description('Keeps the pipeline up on embedded S3 and SQS. What it stores is lost when it stops.')
  .option('--port <number>', 'on 127.0.0.1; 0 takes a free one', parsePort, 0)
  .action(async ({ port }: { readonly port: number }) => {
    const { endpoint, services, stop } = await startPipeline({
      port,
      onEvent: printOutcome,
      onTopicMessage: printBulletin,
    });
    const where = `--bucket ${services.bucket.name} --endpoint ${endpoint}`;
    console.log(`Endpoint: ${endpoint}\nBucket: ${services.bucket.name}\n`);
    console.log(`Try: npx lightspan submit examples/schedule.csv ${where}\nCtrl+C stops it.`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await stop();
  });

await runProgram(program);
