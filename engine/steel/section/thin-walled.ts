import type { Point } from '../../figure.ts';
import { cross, lengthOf, sumOf } from './geometry.ts';
import { plasticModulusOf, type Wall } from './strips.ts';

/** A point of the centre line, from the centroid. */
export interface Fibre {
  readonly y: number;
  readonly z: number;
  /** Sectorial coordinate about the shear centre, with a mean of zero; it grows as the radius turns from y to z. */
  readonly omega: number;
}

/** Properties in one pair of centroidal axes. */
export interface AxisProperties {
  /** ∫z² dA. */
  readonly Iy: number;
  /** ∫y² dA. */
  readonly Iz: number;
  /** The shear centre, from the centroid. */
  readonly ys: number;
  readonly zs: number;
  /** Monosymmetry: zj = zs − ∫z (y² + z²) dA / 2Iy, positive where the larger flange is on top. */
  readonly yj: number;
  readonly zj: number;
  /** To the farthest point of the centre line. */
  readonly WelY: number;
  readonly WelZ: number;
  readonly fibres: readonly Fibre[];
}

/** In axes along the flanges (y) and upward (z). */
export interface GrossProperties extends AxisProperties {
  readonly A: number;
  /** In the coordinates of the outline. */
  readonly centroid: Point;
  /** ∫yz dA. */
  readonly Iyz: number;
  readonly It: number;
  readonly Iw: number;
  /** Polar radius of gyration about the shear centre. */
  readonly i0: number;
  readonly WplY: number;
  readonly WplZ: number;
  /** In the principal axes nearest to y and z, which lie `angle` radians anticlockwise of them. */
  readonly principal: AxisProperties & { readonly angle: number };
}

/** The ends of the walls, and the area of the wall that leads to each. */
interface Chain {
  readonly nodes: readonly Fibre[];
  readonly areas: readonly number[];
}

type Integrals = Record<'y' | 'z' | 'w' | 'yy' | 'zz' | 'yz' | 'yw' | 'zw' | 'ww' | 'yrr' | 'zrr', number>;

/** ∫ dA of each product, w being ω and rr being y² + z². Simpson's rule is exact for all of them. */
function integrals({ nodes, areas }: Chain): Integrals {
  const sums = { y: 0, z: 0, w: 0, yy: 0, zz: 0, yz: 0, yw: 0, zw: 0, ww: 0, yrr: 0, zrr: 0 };
  function add(weight: number, y: number, z: number, w: number): void {
    sums.y += weight * y;
    sums.z += weight * z;
    sums.w += weight * w;
    sums.yy += weight * y * y;
    sums.zz += weight * z * z;
    sums.yz += weight * y * z;
    sums.yw += weight * y * w;
    sums.zw += weight * z * w;
    sums.ww += weight * w * w;
    sums.yrr += weight * y * (y * y + z * z);
    sums.zrr += weight * z * (y * y + z * z);
  }
  nodes.forEach((b, index) => {
    add((areas[index] + (areas.at(index + 1) ?? 0)) / 6, b.y, b.z, b.omega);
    if (index === 0) return;
    const a = nodes[index - 1];
    add((4 * areas[index]) / 6, (a.y + b.y) / 2, (a.z + b.z) / 2, (a.omega + b.omega) / 2);
  });
  return sums;
}

function chainOf(walls: readonly Wall[]): Chain {
  let omega = 0;
  const ends = walls.map(({ from, to }) => ({ y: to[0], z: to[1], omega: (omega += cross(from, to)) }));
  return {
    nodes: [{ y: walls[0].from[0], z: walls[0].from[1], omega: 0 }, ...ends],
    areas: [0, ...walls.map((wall) => lengthOf(wall) * wall.thickness)],
  };
}

function axisProperties({ nodes, areas }: Chain, sums: Integrals, ys: number, zs: number): AxisProperties {
  const fibres = nodes.filter((_, index) => areas[index] > 0 || areas[index + 1] > 0);
  return {
    Iy: sums.zz,
    Iz: sums.yy,
    ys,
    zs,
    yj: ys - sums.yrr / (2 * sums.yy),
    zj: zs - sums.zrr / (2 * sums.zz),
    WelY: sums.zz / fibres.reduce((most, { z }) => Math.max(most, Math.abs(z)), 0),
    WelZ: sums.yy / fibres.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0),
    fibres,
  };
}

/** Rounding noise would make a symmetric section look unsymmetric. */
function snapped(value: number, scale: number): number {
  return Math.abs(value) < 1e-9 * scale ? 0 : value;
}

function principalProperties(chain: Chain, axes: AxisProperties, Iyz: number): GrossProperties['principal'] {
  if (Iyz === 0) return { angle: 0, ...axes };
  const angle = Math.atan((2 * Iyz) / (axes.Iz - axes.Iy)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = ({ y, z, omega }: Fibre): Fibre => ({ y: y * cos + z * sin, z: z * cos - y * sin, omega });
  const turned = { nodes: chain.nodes.map(turn), areas: chain.areas };
  const centre = turn({ y: axes.ys, z: axes.zs, omega: 0 });
  return { angle, ...axisProperties(turned, integrals(turned), centre.y, centre.z) };
}

/** EN 1993-1-3 Annex C. Each wall starts where the last ended; walls without thickness lead back to a branch. */
export function thinWalledProperties(walls: readonly Wall[]): GrossProperties {
  const raw = chainOf(walls);
  const A = sumOf(raw.areas, (area) => area);
  const about = integrals(raw);
  const [yc, zc, omegaMean] = [about.y / A, about.z / A, about.w / A];
  const [Iy, Iz] = [about.zz - A * zc * zc, about.yy - A * yc * yc];
  const [Iyw, Izw] = [about.yw - A * yc * omegaMean, about.zw - A * zc * omegaMean];
  const Iyz = snapped(about.yz - A * yc * zc, Iy + Iz);
  const determinant = Iy * Iz - Iyz ** 2;
  const [ysc, zsc] = [(Izw * Iz - Iyw * Iyz) / determinant, (Izw * Iyz - Iyw * Iy) / determinant];
  const central = ({ y, z, omega }: Fibre): Fibre => ({
    y: y - yc,
    z: z - zc,
    omega: omega - omegaMean + zsc * (y - yc) - ysc * (z - zc),
  });
  const chain = { nodes: raw.nodes.map(central), areas: raw.areas };
  const sums = integrals(chain);
  const [ys, zs] = [snapped(ysc - yc, Math.sqrt(A)), snapped(zsc - zc, Math.sqrt(A))];
  const axes = axisProperties(chain, sums, ys, zs);
  return {
    A,
    centroid: [yc, zc],
    Iyz,
    It: sumOf(walls, (wall) => (lengthOf(wall) * wall.thickness ** 3) / 3),
    Iw: sums.ww,
    i0: Math.sqrt((Iy + Iz) / A + ys ** 2 + zs ** 2),
    WplY: plasticModulusOf(walls, [0, 1]),
    WplZ: plasticModulusOf(walls, [1, 0]),
    principal: principalProperties(chain, axes, Iyz),
    ...axes,
  };
}
