import type { Command } from 'commander';
import { sectionProperties, type SectionProperties } from '../jobs/section/properties.ts';
import { DIMENSIONS, EFFECTIVE, GROSS, RESISTANCES, type Quantity } from '../jobs/section/quantities.ts';
import { significant, unitLabel } from '../reports/numbers.ts';
import { loadCatalogues } from './catalogue-option.ts';
import { withInputOptions, type JobOptions } from './options.ts';
import { printable, textTable, writeJsonLines, writeOut } from './terminal.ts';

type SectionOptions = Omit<JobOptions, 'out'> & { readonly grade?: string };

function sectionText(properties: SectionProperties): string {
  const { profile, shape, grade, catalogue, status, message, gamma_m0 } = properties;
  const groups: Record<string, Record<string, Quantity>> = {
    'Dimensions and steel': DIMENSIONS,
    'Gross section': GROSS,
    'Effective section': EFFECTIVE,
    [`Resistance of the cross-section, γM0 = ${gamma_m0}`]: RESISTANCES,
  };
  const rows = Object.entries(groups).flatMap(([title, group]) => {
    const lines = Object.entries(group).flatMap(([key, { meaning, unit }]) => {
      const value = properties[key as keyof SectionProperties];
      return typeof value === 'number' ? [[`  ${meaning}`, significant(value), unitLabel(unit)]] : [];
    });
    return lines.length > 0 ? [['', '', ''], [title, '', ''], ...lines] : [];
  });
  const heading = `${profile} in ${grade}, from ${catalogue}${shape === 'sheet' ? ', for a metre of width' : ''}`;
  const note = message && `\n${status === 'ok' ? 'Note' : 'Out of range'}: ${printable(message)}\n`;
  return `${textTable([printable(heading), 'Value', 'Unit'], rows, ['Value'])}\n${note}`;
}

export function addSectionCommand(program: Command): void {
  withInputOptions(program.command('section'))
    .description('print the gross and effective properties of one profile')
    .argument('<name>', 'the profile, as in C200x60x2.0')
    .option('--grade <grade>', "the steel; else the catalogue's, else S350GD")
    .option('--json', 'print one JSON object')
    .action(async (name: string, { catalogue = [], grade, set, sheet, json }: SectionOptions) => {
      if (sheet !== undefined) throw new Error('--sheet chooses a worksheet of a schedule, and section reads none');
      const catalogues = await loadCatalogues(catalogue);
      const properties = sectionProperties(name, catalogues, { ...set, ...(grade !== undefined && { grade }) });
      process.exitCode = properties.status === 'ok' ? 0 : 1;
      await (json ? writeJsonLines([properties]) : writeOut(sectionText(properties)));
    });
}
