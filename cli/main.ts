import { createRequire } from 'node:module';
import { Command } from 'commander';
import { ENGINE_VERSION } from '../jobs/steps/version.ts';
import { addCompareCommand } from './compare.ts';
import { addExplainCommand } from './explain.ts';
import { addRemoteCommands } from './remote/commands.ts';
import { runProgram } from './run.ts';
import { addSectionCommand } from './section.ts';
import { addSizeCommand } from './size.ts';
import { addTableCommand } from './table.ts';
import { addTemplateCommand } from './template.ts';

const { version } = createRequire(import.meta.url)('lightspan/package.json') as { version: string };

const program = new Command('lightspan')
  .description('Finds the lightest section that passes every check, for each row of a load schedule.')
  .version(`${version} (engine ${ENGINE_VERSION})`)
  .addHelpText('after', '\nExit status: 0 every row is ok; 1 some row is not; 2 the file or the call was refused.');

addSizeCommand(program);
addExplainCommand(program);
addTableCommand(program);
addSectionCommand(program);
addCompareCommand(program);
addTemplateCommand(program);
addRemoteCommands(program);

await runProgram(program);
