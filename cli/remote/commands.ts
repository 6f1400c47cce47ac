import { Option, type Command } from 'commander';
import type { Bucket } from '../../functions/aws/bucket.ts';
import type { Acceptance } from './accept.ts';
import type { AlertOptions } from './alerts.ts';
import type { Place } from './connect.ts';
import type { StatusOptions } from './status.ts';
import type { Submission } from './submit-file.ts';

function withPlace(command: Command): Command {
  return command
    .addOption(new Option('--bucket <name>', "the stack's bucket").env('LIGHTSPAN_BUCKET').makeOptionMandatory())
    .addOption(new Option('--endpoint <url>', 'as `npm run local` prints it').env('AWS_ENDPOINT_URL'));
}

const ofAnyType = (command: Command): Command =>
  withPlace(command).option('--table', 'a request for load-span tables, not a schedule');

/** The AWS SDK is loaded only by these commands, so that the others start quickly. */
export function addRemoteCommands(program: Command): void {
  const connect = async (place: Place): Promise<Bucket> => (await import('./connect.ts')).connect(place);

  ofAnyType(program.command('submit'))
    .description('upload a file to the pipeline, follow its job and download the results')
    .argument('<file>', 'a schedule, a table request or a catalogue')
    .addOption(new Option('--as-catalogue', 'the file is a catalogue').conflicts(['table', 'json']))
    .option('--name <path>', "its path in the bucket's inbox, if not the file's name")
    .option('--out <dir>', 'where to save the results', 'results')
    .option('--json', 'print one JSON object a line, and write no files')
    .option('--no-wait', 'upload it and leave')
    .action(async (path: string, options: Place & Submission & { readonly asCatalogue?: boolean }) => {
      const submit = options.asCatalogue
        ? (await import('./submit-catalogue.ts')).submitCatalogue
        : (await import('./submit-file.ts')).submitFile;
      process.exitCode = await submit(await connect(options), path, options);
    });

  ofAnyType(program.command('status'))
    .description("show every job in the bucket, or one file's")
    .argument('[path]', "the file's path in the inbox, or a folder's that ends in /")
    .option('--history', "list that file's jobs")
    .option('--job <id>', 'one of those jobs, in place of the newest')
    .addOption(new Option('--out <dir>', "download that file's results").conflicts('json'))
    .option('--json', 'print each status.json as one line')
    .action(async (path: string | undefined, options: Place & StatusOptions) => {
      process.exitCode = await (await import('./status.ts')).showStatus(await connect(options), path, options);
    });

  withPlace(program.command('alerts'))
    .description('list every row whose accepted profile no longer passes; exit 1 if there is one')
    .argument('[path]', 'only this schedule, or a folder that ends in /')
    .addOption(new Option('--out <dir>', 'also save them there, as alerts.csv').conflicts('json'))
    .option('--json', 'print one JSON object a line')
    .option('--no-wait', 'do not wait for the re-runs that are due')
    .action(async (path: string | undefined, options: Place & AlertOptions) => {
      process.exitCode = await (await import('./alerts.ts')).showAlerts(await connect(options), path, options);
    });

  withPlace(program.command('accept'))
    .description("make a schedule's newest results the accepted ones, which every later job is held against")
    .argument('<path>', "the file's path in the inbox")
    .option('--job <id>', 'accept this job of `status --history`, in place of the newest')
    .addOption(new Option('--out <dir>', 'also download the accepted results').conflicts('json'))
    .option('--json', 'print the file and the job as JSON')
    .option('--no-wait', 'ask for it and leave')
    .action(async (path: string, options: Place & Acceptance) => {
      process.exitCode = await (await import('./accept.ts')).acceptResults(await connect(options), path, options);
    });

  ofAnyType(program.command('retry'))
    .description('run a failed job again, follow it and download the results')
    .argument('<path>', "the file's path in the inbox")
    .option('--out <dir>', 'where to save the results', 'results')
    .option('--no-wait', 'start it and leave')
    .action(async (path: string, options: Place & Submission) => {
      process.exitCode = await (await import('./submit-file.ts')).retryJob(await connect(options), path, options);
    });
}
