import { expect, it } from 'vitest';
import { readCatalogue } from '../../catalogue/read.ts';
import { memorySource } from '../../tabular/source.ts';

function withColumn(title, cell) {
  const rows = ['A,C,200,60,60,20,20,2,3,', `B,C,150,60,60,20,20,2,3,${cell}`];
  const text = [`name,shape,h_mm,b1_mm,b2_mm,c1_mm,c2_mm,t_mm,r_mm,${title}`, ...rows].join('\n');
  return readCatalogue('own', memorySource('own.csv', text));
}

it.each([
  ['tested_by', 'ITB'],
  ['tested_by', '1488'],
  ['tested_on', '2024-05-07'],
  ['tested_on', '45419'],
  ['Tested', 'yes'],
  ['tested_specimens', '3'],
  ['tested_in_bending', 'yes'],
  ['tested_in_bending', '2024-05-07'],
  ['tested_stiffness_year', '2024'],
  ['tested_moment', ''],
  ['note tested_moment', '5'],
])('a column %s over "%s" changes no profile', async (title, cell) => {
  expect((await withColumn(title, cell)).hash).toBe((await withColumn('note', '')).hash);
});

it.each([
  ['tested_moment', '5'],
  ['Tested shear resistance', '12.5'],
  ['tested_m_rd', '5.2'],
  ['tested MRk', '5.2'],
  ['tested EI', '410'],
  ['tested_i_cm4', '310'],
  ['TestedStiffness', '1.2e3'],
])('a column %s over "%s" is refused', async (title, cell) => {
  await expect(withColumn(title, cell)).rejects.toThrow(`"${title}" is not read; resistances are calculated`);
});
