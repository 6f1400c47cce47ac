import type { Point } from '../../figure.ts';
import type { Worksheet } from '../../worksheet.ts';
import { STEEL_DENSITY } from '../material.ts';
import { coreThickness, type Profile } from '../profile.ts';
import { developedWidth, roundedLine } from './centre-line.ts';
import { sumOf } from './geometry.ts';
import { outlineOf } from './outline.ts';
import { plasticModulusOf, type Wall } from './strips.ts';
import { thinWalledProperties, type GrossProperties } from './thin-walled.ts';

function wallsAlong(line: readonly Point[], thickness: number): Wall[] {
  return line.slice(1).map((to, index) => ({ from: line[index], to, thickness }));
}

export function centreLinesOf(profile: Profile): Point[][] {
  return outlineOf(profile).map((legs) => roundedLine(profile, legs));
}

/** How many outlines make the section: the pitches in a metre of sheet, else 1. */
export function repeatsOf(profile: Profile): number {
  return profile.shape === 'sheet' ? 1000 / profile.pitch : 1;
}

/** kg/m from the nominal thickness. */
export function nominalMass(profile: Profile): number {
  const width = sumOf(outlineOf(profile), (legs) => developedWidth(profile, legs));
  return width * profile.t * repeatsOf(profile) * STEEL_DENSITY * 1e-6;
}

/** The centre line of a single web, above and below a level on that web. */
function cutAt(line: readonly Point[], level: number): { readonly top: Point[]; readonly bottom: Point[] } {
  const index = line.findIndex(([, z], at) => at > 0 && z <= level && line[at - 1][1] > level);
  const [[y0, z0], [y1, z1]] = [line[index - 1], line[index]];
  const cut: Point = [y0 + ((y1 - y0) * (level - z0)) / (z1 - z0), level];
  return { top: [...line.slice(0, index), cut], bottom: [cut, ...line.slice(index)] };
}

/** Fastened webs warp as one, so both are laid on the axis of symmetry. Each keeps its own thickness for It. */
function backToBackWalls(channels: readonly Point[][], level: number, t: number): Wall[] {
  const [right, left] = channels.map((line) => {
    const halves = cutAt(line, level);
    const [top, bottom] = [halves.top.slice(0, -1), halves.bottom.slice(1)];
    const [upper, lower] = [top[top.length - 1], bottom[0]];
    const web: Point[] = [
      [0, upper[1]],
      [0, lower[1]],
    ];
    const walls = [
      ...wallsAlong(top, t),
      ...wallsAlong([upper, web[0]], 0),
      ...wallsAlong(web, t),
      ...wallsAlong([web[1], lower], 0),
      ...wallsAlong(bottom, t),
    ];
    return { top, web, bottom, walls };
  });
  const wayBack = [...left.top, ...right.web, ...right.bottom].reverse();
  return [...right.walls, ...wallsAlong(wayBack, 0), ...left.walls];
}

/** Of a sheet, for a metre of width, only what concerns bending about y has a meaning. */
export function grossProperties(profile: Profile): GrossProperties {
  const lines = centreLinesOf(profile);
  const t = coreThickness(profile);
  if (profile.shape === '2C') {
    // The webs lie on either side of the plastic axis, not on it.
    const WplZ = plasticModulusOf(
      lines.flatMap((line) => wallsAlong(line, t)),
      [1, 0],
    );
    return { ...thinWalledProperties(backToBackWalls(lines, (profile.h - profile.t) / 2, t)), WplZ };
  }
  if (profile.shape !== 'sheet') return thinWalledProperties(wallsAlong(lines[0], t));
  const metre = thinWalledProperties(wallsAlong(lines[0], t * repeatsOf(profile)));
  return { ...metre, It: (metre.A * t ** 2) / 3, Iyz: 0, principal: { ...metre, angle: 0 } };
}

/** A flange with its lip and `webShare` of the web's height, as the free flange of 10.1.4.1. Of a 2C, one channel's. */
export function flangeProperties(profile: Profile, flange: 'top' | 'bottom', webShare: number): GrossProperties {
  if (profile.shape === 'hat' || profile.shape === 'sheet') throw new RangeError('a single web is needed');
  const level = (profile.h - profile.t) * (flange === 'top' ? 1 - webShare : webShare);
  return thinWalledProperties(wallsAlong(cutAt(centreLinesOf(profile)[0], level)[flange], coreThickness(profile)));
}

/** The properties that mean something for the shape. */
export function writeGrossProperties(sheet: Worksheet, gross: GrossProperties, isSheeting: boolean): void {
  const { A, Iy, Iz, Iyz, It, Iw, WelY, WelZ, ys, zs, principal } = gross;
  const per = isSheeting ? ', for a metre of width' : '';
  sheet.given('A', A, 'mm2', `Gross area, with rounded corners and the core thickness${per}`);
  sheet.given('I_y', Iy, 'mm4', `Second moment about the axis along the flanges${per}`);
  sheet.given('W_el,y', WelY, 'mm3', `Elastic modulus, to the farthest centre line${per}`);
  if (isSheeting) return;
  sheet.given('I_z', Iz, 'mm4', 'Second moment about the axis across the flanges');
  sheet.given('W_el,z', WelZ, 'mm3', 'Elastic modulus, to the farthest centre line');
  if (Iyz !== 0) {
    sheet.given('I_yz', Iyz, 'mm4', 'Product moment');
    sheet.given('α', (principal.angle * 180) / Math.PI, 'deg', 'From y to the principal axis u, anticlockwise');
    sheet.given('I_u', principal.Iy, 'mm4', 'Principal second moment');
    sheet.given('I_v', principal.Iz, 'mm4', 'Principal second moment');
  }
  sheet.given('I_t', It, 'mm4', 'Torsion constant');
  sheet.given('I_w', Iw, 'mm6', 'Warping constant');
  if (ys !== 0) sheet.given('y_0', ys, 'mm', 'Shear centre, to the right of the centroid');
  if (zs !== 0) sheet.given('z_0', zs, 'mm', 'Shear centre, above the centroid');
}
