import {
  ANNEXES,
  type ActionFactors,
  type AnnexName,
  type ImposedCategory,
  type MaterialFactors,
} from '../../engine/actions/annex.ts';
import { choiceColumn, numberColumn, withDefault, type Column, type RowOf } from '../../tabular/column.ts';
import { RowError } from '../../tabular/errors.ts';
import { WITH_CHARACTERISTIC_LOADS } from './load-columns.ts';

const factorColumn = (meaning: string, min: number, max: number): Column<number | undefined> =>
  numberColumn({ meaning, min, max, whenEmpty: "the annex's value" });

const loadFactorColumn = (meaning: string, min: number, max: number): Column<number | undefined> => ({
  ...factorColumn(meaning, min, max),
  only: WITH_CHARACTERISTIC_LOADS,
});

export const annexColumn = {
  annex: withDefault(
    'EN',
    choiceColumn({
      meaning: 'The set of national parameters; EN has the recommended values. Other columns override single values',
      aliases: ['national_annex'],
      choices: Object.keys(ANNEXES) as AnnexName[],
    }),
  ),
};

/** For members: cross-sections and buckling. */
export const materialFactorColumns = {
  ...annexColumn,
  gamma_m0: factorColumn('Partial factor for the resistance of cross-sections', 1, 2),
  gamma_m1: factorColumn('Partial factor for buckling and web crippling', 1, 2),
};

/** For fasteners, welds and net sections. */
export const fractureFactorColumns = {
  ...annexColumn,
  gamma_m2: factorColumn('Partial factor for joints and net sections', 1, 2),
};

/** For kinds that combine characteristic loads. */
export const actionFactorColumns = {
  ...annexColumn,
  uls_equation: choiceColumn({
    meaning: 'The combination of EN 1990: 6.10, or 6.10ab for the more onerous of 6.10a and 6.10b',
    choices: ['6.10', '6.10ab'],
    synonyms: { '6.1': '6.10', '6,1': '6.10', '6,10': '6.10', '6,10ab': '6.10ab', '6.10a/b': '6.10ab' },
    whenEmpty: "the annex's choice",
    only: WITH_CHARACTERISTIC_LOADS,
  }),
  gamma_g: loadFactorColumn('Partial factor for unfavourable dead load', 1, 2),
  gamma_g_inf: loadFactorColumn('Partial factor for favourable dead load', 0, 1),
  gamma_q: loadFactorColumn('Partial factor for imposed load, snow and wind', 1, 2),
  xi: loadFactorColumn('Reduction of unfavourable dead load in 6.10b', 0.7, 1),
  psi0_imposed: loadFactorColumn('Combination factor for imposed load', 0, 1),
  psi0_snow: loadFactorColumn('Combination factor for snow', 0, 1),
  psi0_wind: loadFactorColumn('Combination factor for wind', 0, 1),
};

type MaterialRow = RowOf<typeof annexColumn> &
  Partial<RowOf<typeof materialFactorColumns & typeof fractureFactorColumns>>;

/** A row that overrides nothing gets the annex's own record. */
export function materialFactorsOf(row: MaterialRow): MaterialFactors {
  const { material } = ANNEXES[row.annex];
  if ((row.gamma_m0 ?? row.gamma_m1 ?? row.gamma_m2) === undefined) return material;
  return {
    gammaM0: row.gamma_m0 ?? material.gammaM0,
    gammaM1: row.gamma_m1 ?? material.gammaM1,
    gammaM2: row.gamma_m2 ?? material.gammaM2,
  };
}

export function actionFactorsOf(row: RowOf<typeof actionFactorColumns>, category: ImposedCategory): ActionFactors {
  const annex = ANNEXES[row.annex].actions[category];
  const gamma = row.gamma_g ?? row.gamma_g_inf ?? row.gamma_q;
  const psi0 = row.psi0_imposed ?? row.psi0_snow ?? row.psi0_wind;
  if ((row.uls_equation ?? row.xi ?? gamma ?? psi0) === undefined) return annex;

  const equation = row.uls_equation ?? annex.equation;
  if (equation === '6.10' && row.xi !== undefined && row.xi !== 1) {
    throw new RowError('xi', `${row.xi} has no effect in equation 6.10; set uls_equation to 6.10ab or leave xi empty`);
  }
  return {
    equation,
    gammaG: row.gamma_g ?? annex.gammaG,
    gammaGInf: row.gamma_g_inf ?? annex.gammaGInf,
    gammaQ: row.gamma_q ?? annex.gammaQ,
    xi: row.xi ?? annex.xi,
    psi0Imposed: row.psi0_imposed ?? annex.psi0Imposed,
    psi0Snow: row.psi0_snow ?? annex.psi0Snow,
    psi0Wind: row.psi0_wind ?? annex.psi0Wind,
  };
}
