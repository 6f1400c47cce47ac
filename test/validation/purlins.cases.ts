import { BMOD, KH, sheetedPurlin, unrestrainedC, unrestrainedZ } from '../restraints/by-hand.ts';
import { assessed } from '../restraints/rows.ts';
import type { ValidationCase } from './case.ts';

const chapter = 'Lateral buckling, torsion and purlins';
const departure = 'The hand calculation has sharp corners; with no inner radius, the centre line still has one of t/2.';
const within = (percent, name, unit, expected, ours) => ({ name, unit, expected, ours, tolerance: { percent } });

async function purlinCase(cells, place) {
  const hand = sheetedPurlin({ CD: 600, ...place });
  const { u, value } = await assessed({ restraint: 'sheeting', cd_knm_m: 0.6, ...cells });
  return [
    within(0.1, 'K', 'N/mm2', hand.K, value('free_flange', 'K')),
    within(3, 'R', '', hand.R, value('free_flange', 'R')),
    within(3, 'Mfz', 'kNm', hand.Mfz / 1e6, value('free_flange', 'M_fz,Ed') / 1e6),
    within(1, 'Buckling length', 'mm', hand.length, value('free_flange', 'l_fz')),
    within(2, 'Utilisation of the free flange', '', hand.utilisation, u.free_flange),
  ];
}

export default [
  {
    chapter,
    title: 'Sheeted Z on a simple span of 5 m under uplift, against a separate calculation to clause 10.1',
    departure,
    compare: () =>
      purlinCase(
        { profile: 'sharpZ', spans_m: 5, uls_kn_m: -1 },
        {
          My: 5000 ** 2 / 8,
          q: 1,
          kh: KH.zUplift,
          La: 5000,
          share: 1 / 8,
          kappa: [-0.0225, 1.013],
          eta: [0.694, 5.45, 1.27, -0.168],
        },
      ),
  },
  {
    chapter,
    title: 'Sheeted C on that span with one anti-sag bar, against a separate calculation',
    departure,
    compare: () =>
      purlinCase(
        { profile: 'sharpC', spans_m: 5, uls_kn_m: -1, braces: 1 },
        {
          My: 5000 ** 2 / 8,
          q: 1,
          kh: KH.cUplift,
          La: 2500,
          share: 1 / 8,
          kappa: [0.0314, 0.396],
          eta: [0.8, 6.75, 1.49, -0.155],
        },
      ),
  },
  {
    chapter,
    title: 'Sheeted Z over two spans of 5 m under gravity, against a separate calculation',
    departure,
    compare: () =>
      purlinCase(
        { profile: 'sharpZ', spans_m: '2x5', uls_kn_m: 1 },
        {
          My: 5000 ** 2 / 8,
          q: 1,
          kh: KH.zGravity,
          La: 5000,
          share: 1 / 8,
          kappa: [0.0314, 0.396],
          eta: [0.414, 1.72, 1.11, -0.178],
        },
      ),
  },
  {
    chapter,
    title: 'Sheeted C over two spans of 5 m under gravity, with the sheet bearing at its web',
    departure,
    compare: () =>
      purlinCase(
        { profile: 'sharpC', spans_m: '2x5', uls_kn_m: 1 },
        {
          My: 5000 ** 2 / 8,
          q: 1,
          kh: KH.cGravity,
          bmod: BMOD.web,
          La: 5000,
          share: 1 / 8,
          kappa: [0.0314, 0.396],
          eta: [0.414, 1.72, 1.11, -0.178],
        },
      ),
  },
  {
    chapter,
    title:
      'Unrestrained C on 3 m, loaded over its web, against the three-factor formula and the closed form of torsion',
    departure,
    async compare() {
      const hand = unrestrainedC(3000, 1.5);
      const { u, value } = await assessed({ profile: 'sharpC', spans_m: 3, uls_kn_m: 1.5 });
      return [
        within(2, 'Mcr', 'kNm', hand.Mcr / 1e6, value('ltb', 'M_cr') / 1e6),
        within(2, 'Utilisation in lateral-torsional buckling', '', hand.ltb, u.ltb),
        within(2, 'Bimoment', 'kNm2', hand.bimoment / 1e9, value('torsion', 'B_Ed') / 1e9),
        within(2, 'Utilisation in bending and torsion', '', hand.torsion, u.torsion),
      ];
    },
  },
  {
    chapter,
    title: 'Unrestrained Z on 3 m, against a separate calculation in its principal axes',
    departure,
    async compare() {
      const hand = unrestrainedZ(3000, 1);
      const { u, value } = await assessed({ profile: 'sharpZ', spans_m: 3, uls_kn_m: 1 });
      return [
        within(2, 'Mcr', 'kNm', hand.Mcr / 1e6, value('ltb', 'M_cr') / 1e6),
        within(2, 'Utilisation in biaxial bending', '', hand.bending, u.bending),
        within(2, 'Utilisation in lateral-torsional buckling', '', hand.ltb, u.ltb),
      ];
    },
  },
  {
    chapter: 'Steel guide',
    title: 'Example 5.2 as a beam row: two channels back to back, unrestrained on 4 m',
    departure:
      "The guide's warping constant is more than six times too large, and it leaves out the height of the load. The beam fails.",
    async compare() {
      const { u, value } = await assessed({ profile: '2Cguide', spans_m: 4, uls_kn_m: 7.5 });
      return [
        { ...within(5, 'Mb,Rd, load on the top flange', 'kNm', 7.6, value('ltb', 'M_b,Rd') / 1e6), printed: 15.54 },
        { ...within(5, 'Utilisation', '', 15 / 7.6, u.ltb), printed: 0.965 },
      ];
    },
  },
] satisfies ValidationCase[];
