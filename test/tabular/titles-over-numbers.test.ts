import { expect, test } from 'vitest';
import { kinds } from '../../kinds/registry.ts';
import { read, size } from './support.ts';

const list = (text) => text.trim().split(/\s*[|\n]\s*/);
const inMember = (title, cell = '6') => `id;kind;length_m;axial_kn;${title}\npost;member;3;5;${cell}\n`;
const inBeam = (title, cell = '6') => `id;spans_m;uls_kn_m;restraint;${title}\nP1;4;1;full;${cell}\n`;

const REFUSED = list(`
  N | Nmax | N max | Max N | N_min | Nc | Nt | Nd | N* | NSd | Nc,Ed | N (ULS) | Design N | Column N | N1 | P | Pu | Pf
  Pmax | Pu gravity | FX | Fx | Fy | FZ | F | Fd | F_Ed | C | R | Rz | Reaction | Axial | Thrust | Tension | Normalkraft
  Siła osiowa | M | M2 | M3 | M33 | M3 i | Max M3 | M top | Mmax | Mu | Mux | MEd | Md | M+ | Mx | MX | Mt | My,max | BM
  Node moment | Floor moment | Hogging | Bending moment | V | V2 | V3 | Vy | Vu | VEd | Vmax | SF | Qz | End shear | Tu
  Torque | Torsional moment | Stress | w | wu | wd | W | qEd | q_d | q | gd | G | Sk | pd | qp | Services
  Le | Le [m] | Le (mm) | le_m | Lex | Ly | Lz | Lx | Ly [m] | Leff | L_eff | Lb | Lb [ft] | Lcr | Lcr,x | Lk | L0 | Lu | Lc
  Lp [m] | LLT | KL | KLx | K | Ky | k_z | K factor | β | beta | Cb | Cm | Effective length factor | Effective length
  Eff. length [m] | Effective height | Buckling length [m] | Buckling factor | Unbraced length | Unbraced height [m]
  Unsupported length | Unrestrained length [m] | Restraint spacing | Top flange restraint [m] | Bracing spacing
  Knicklänge [m] | Długość wyboczeniowa [m] | Longueur de flambement | Slenderness | Max slenderness | λ
  max_deflection_mm | Max deflection | Deflection [mm] | Floor deflection | variable_deflection_limit | Live defl.
  δmax | wmax | w_lim | umax | Sway | Drift [mm] | Displacement | min_frequency_hz | Frequency [Hz] | Floor frequency
  f1 | fn | Vibration | Limit | Height limit | Allowable | Max UC | Model factor | Reduction | Required Iy
  web_opening_mm | Web opening | Opening height [mm] | Openings | Hole | Hole dia | Hole position [m] | No. of holes
  Service hole [mm] | d0 | Notch | Notch depth [mm] | Cut-out | Cutout length | Cope | Slot | Perforation [%] | Otwór
  Corrosion | Corrosion allowance [mm] | Section loss [%] | Net area [mm2] | Temperature [°C]
  e | ey | e0 | ez [mm] | Ecc | Load eccentricity | Eccentricity y [mm] | Offset [mm] | Imperfection | Bow [mm]
  Rotation [deg] | Extra [m] | Gap [mm] | Lap length | Min thickness | Max length
  Ndes | Msup | wDL | Lunb | Ra | maxDeflection | EffLength | Web cut [mm] | Lever arm | Seismic | Settlement
  sleeve_m | max_profiles | max_piece_m | fyb_mpa | fu_mpa | line_loads
`);

const ACCEPTED = list(`
  level | Level [m] | Lvl | Floor level [m] | Max level [m] | elevation | Elevation [m] | Elev. | Top elevation [mm]
  Top of steel [m] | TOS | FFL [m] | RL | EL [m] | Eaves height [m] | Storey height [m] | Height [m] | Chainage [m] | Station [m]
  grid | Grid X | Grid offset [mm] | Axis | storey | Story | floor | Floor no | bay no | Bay | Row | Wall | Frame | Truss
  Block | Block M | Zone | Room | Unit | Side | Member | Member no | Beam | Column | Purlin | Purlin no | Element | Bar | Stud no
  Node | Node 1 | Node i | Start node | End node | Nodes | i | j | X | Y | Z | x [m] | Z [m] | X1 | y2 [mm] | Start X [m]
  Coordinate X [m] | Easting | From [m] | To [m] | Start | End
  drawing | Drawing no | Dwg | Sheet no | Detail | Hole drawing | Moment connection ref | Page | phase | Stage | Step
  revision | Rev | Rev. | Version | mark | Mk. | Piece mark | item | Item no. | No. | No | Nr | Nr. | S.No | N° | № | # | Pos | Pos.
  Position | Index | Seq | Ref | Tag | Code | SKU | PN | Part no | Serial | Priority | Task | Work | Risk | Roll | Whole pieces | Job | job_number | project | WBS
  price | Price per m | Unit price | price_per_kg | carbon_per_kg | cost | Cost/m | Total cost | Cost of holes | Rate | VAT | EUR
  order number | Order no. | PO | Lot | Batch | Bundle | Pack | Pcs | Spare | Qty required | Waste factor | Bolts | Cleats
  Weight [kg] | Weight | Wt | Mass [t] | kg | Total | Total weight [kg] | Net weight | Area [m2] | m² | Paint area | Volume m3
  cut length | Cut length [mm] | Stock length [m] | Total length [m] | Cut angle [deg] | Camber [mm] | Insulation [mm]
  date | Delivery date | Delivery slot | Due | Week | Year | Lead time | Fire rating [min] | Corrosion class | Progress [%]
  load_case | Load case | LC | L/C | Combination | Load combination | Wind zone | Wind direction [deg] | Utilisation
  Lp. | L.p. | Lp | Poz. | Poziom | Poziom [m] | Rzędna [m] | Długość [mm] | Oś | Szt. | Ilość | Cena | Masa [kg] | Nr rys.
  Ebene | Geschoss | Höhe [m] | Achse | Stk. | Anzahl | Gewicht [kg] | Lfd. Nr. | Niveau [m] | Repère | Étage | Nivel [m]
  Отметка, м | Поз. | № п/п | Этаж | Ks | note: Nmax | Note Le [m] | Comment on deflection | Extra
`);

test.each(REFUSED)('%s over a number is refused, in a member and in a beam', async (title) => {
  for (const file of [inMember(title), inBeam(title)]) await expect(read(file)).rejects.toThrow(`column E, "${title}"`);
});

test.each(ACCEPTED)("%s over a number is the user's own, in a member and in a beam", async (title) => {
  for (const file of [inMember(title), inBeam(title)])
    expect((await read(file)).headings[4]).toEqual({ title, index: 4, scale: 1 });
});

test.each(['beam', 'member'].flatMap((name) => kinds.find((kind) => kind.name === name).checks))(
  'numbers under the name of the check %s never give ok',
  async (check) => {
    const outcome = await size(inBeam(check)).then(
      ([{ status }]) => status,
      ({ name }) => name,
    );
    expect(['invalid', 'FileError']).toContain(outcome);
  },
);

test.each(['6 m', '-6', '1 200,5', 'Ø80', '2x50', '50 x 100 mm', 'L/300', '<10', '10%', 'd=80', '#REF!'])(
  '%s counts as a number',
  (cell) => expect(read(inMember('Opening', cell))).rejects.toThrow(`holds "${cell}"`),
);

test.each(['', '-', 'door', 'D1', '2026-05-07', '7.5.2026'])('%j does not', async (cell) => {
  expect((await read(inMember('Opening', cell))).rows).toHaveLength(1);
});

test.each([
  ['distortional', 'strips'],
  ['end_bays', 'heavier'],
  ['objective', 'cost'],
  ['line_loads', 'snow:2.6~0.5@0..6'],
])('%s, which is not offered, is refused over %s', (title, cell) =>
  expect(read(inBeam(title, cell))).rejects.toThrow(`"${title}"`),
);

test.each([
  ['Nmax', '', '60'],
  ['Le [m]', '-', '6'],
  ['Opening', 'none', '80'],
  ['Crane load', 'none', '5'],
  ['Extra', '', '2 kN'],
  ['Material', '', 'S280GD'],
])('%s is refused when thousands of %j come before %s', async (title, early, late) => {
  const row = (cell) => `post;member;3;5;${cell}\n`;
  const file = inMember(title, early) + row(early).repeat(7000) + row(late);
  await expect(size(file)).rejects.toThrow(`line 7003: column E, "${title}"`);
});

test('N may count the rows, however many there are', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => `${index + 1},4\n`);
  expect((await read(`N,spans_m\n${rows.join('')}`)).rows).toHaveLength(3000);
});
