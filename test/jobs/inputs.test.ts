import { expect, test } from 'vitest';
import { describeInputs } from '../../jobs/rows/describe-inputs.ts';
import { requireKind } from '../../kinds/row-columns.ts';
import { readValues } from '../../tabular/read/row-reader.ts';

test("a sheet's inputs give the annex's factors as numbers", () => {
  const { columns } = requireKind('beam');
  const cells = { spans_m: '5', imposed_kn_m: '1', imposed_category: 'E', gamma_q: '1.6' };
  const inputs = describeInputs(columns, readValues(columns, cells), (name) => cells[name] ?? '');
  // The recommended values of EN 1990 Tables A1.1 and A1.2(B), and of EN 1993-1-3 2(3).
  expect(Object.fromEntries(inputs.map(({ column, value }) => [column, value]))).toMatchObject({
    ...{ uls_equation: '6.10', gamma_g: '1.35', gamma_g_inf: '1', gamma_q: '1.6' },
    ...{ psi0_imposed: '1', psi0_snow: '0.5', psi0_wind: '0.6', gamma_m0: '1', gamma_m1: '1' },
  });
});
