import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { resultColumns } from '../../jobs/schedule/result-columns.ts';
import { scheduleColumns } from '../../jobs/schedule/row-poser.ts';
import { kinds } from '../../kinds/registry.ts';
import { callerFolder } from '../support/installed.ts';

const { folder, installed } = callerFolder();
const caller = join(folder, 'caller.mts');
let source = '';
let version = 0;

// A caller's strictest settings, and no types of Node's.
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    exactOptionalPropertyTypes: true,
    types: [],
  }),
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [caller],
  getScriptVersion: (file) => (file === caller ? String(version) : ''),
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(file === caller ? source : readFileSync(file, 'utf8')),
});

beforeAll(() => {
  const declare = ['-p', 'tsconfig.build.json', '--noCheck', '--outDir', join(installed, 'dist/types')];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...declare]);
});

function edit(text) {
  source = text;
  version++;
}

/** What an editor offers at the `|`. */
function completions(code) {
  const text = `import { size, table, type Row, type StrictRow } from 'lightspan'; ${code}`;
  edit(text.replace('|', ''));
  return service
    .getCompletionsAtPosition(caller, text.indexOf('|'), {})
    .entries.map(({ name }) => name)
    .sort();
}

const namesOf = (each) => [...new Set(kinds.flatMap(each))].sort();

it.each(['released.mts', 'typed-rows.mts'])('%s compiles against the built declarations', (file) => {
  edit(readFileSync(new URL(`callers/${file}`, import.meta.url), 'utf8'));
  const program = service.getProgram();
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder));
  expect(ours.length).toBeGreaterThan(1);
  const faults = ours.flatMap((each) => ts.getPreEmitDiagnostics(program, each));
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => '\n' };
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

it.each(['size([{ | }])', 'size("a.csv", { set: { | } })', 'const row: StrictRow = { | }'])(
  'every column of a schedule is offered in %s',
  (code) => expect(completions(code)).toEqual(namesOf((kind) => Object.keys(scheduleColumns(kind)))),
);

it.each(['table([{ | }])', 'const row: Row = { | }'])("a request's columns are offered in %s", (code) => {
  expect(completions(code)).toEqual(expect.arrayContaining(['restraint', 'span_count', 'table_spacings_m']));
});

it.each([
  ["size([{ restraint: '|' }])", ['full', 'none', 'sheeting']],
  ["const row: Row = { restraint: '|' }", ['full', 'none', 'sheeting']],
  ["const row: StrictRow<'beam'> = { restraint: '|' }", ['full', 'none', 'sheeting']],
  ["size([{ kind: '|' }])", namesOf(({ name }) => name)],
  ["size([{ bearing_mm: '|' }])", ['cleat']],
])('the choices are offered in %s', (code, choices) => expect(completions(code)).toEqual(choices));

it('every column of a result is offered', () => {
  const { names } = resultColumns(kinds, [], true);
  expect(completions('(await size([])).results[0].|')).toEqual(names.toSorted());
});
