import { join } from 'node:path';
import type { Command } from 'commander';
import { explainRows, type Result } from '../jobs/in-process.ts';
import { folderSink } from '../node/folder-sink.ts';
import { utilisationText } from '../reports/numbers.ts';
import { aboutFile } from '../tabular/errors.ts';
import { planFile, withJobOptions, type JobOptions } from './options.ts';
import { printable, warn, writeJsonLines } from './terminal.ts';

function headline({ id, status, profile, utilisation, governing, message }: Result): string {
  const details = [profile, utilisation !== null && `${governing} ${utilisationText(utilisation)}`, message];
  return printable(`${id}: ${[status, ...details].filter(Boolean).join(', ')}`);
}

export function addExplainCommand(program: Command): void {
  withJobOptions(program.command('explain'))
    .description("write one row's calculation sheet")
    .argument('<file>', 'the schedule')
    .requiredOption('--id <id>', "the row's id")
    .action(async (path: string, options: JobOptions & { readonly id: string }) => {
      const job = await planFile('schedules', path, options);
      warn(job.plan.warnings);
      const rows = await aboutFile(path, () => explainRows(job, options.id));
      process.exitCode = rows.every(({ result }) => result.status === 'ok') ? 0 : 1;
      if (options.json) return writeJsonLines(rows.map(({ result }) => result));
      for (const { result, sheet } of rows) {
        console.log(headline(result));
        if (!sheet) continue;
        await folderSink(options.out, [path]).write(sheet.file, Buffer.from(sheet.html));
        console.log(`Saved ${join(options.out, sheet.file)}`);
      }
    });
}
