import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { criticalForces, writeCriticalForces } from '../../engine/steel/en1993/6.2-buckling/critical-forces.ts';
import { reduction } from '../../engine/steel/en1993/6.2-buckling/curves.ts';
import { criticalMoment, writeCriticalMoment } from '../../engine/steel/en1993/6.2-buckling/lateral-torsional.ts';
import { expectSoundSteps } from './support.ts';

const steel = { E: 210000, G: 81000 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

describe('buckling curves', () => {
  it.each([
    ['a', 0.21],
    ['b', 0.34],
    ['c', 0.49],
  ])('curve %s solves the Ayrton-Perry equation', (curve, alpha) => {
    for (const lambda of [0.21, 0.5, 1, 2, 5]) {
      const { chi } = reduction(lambda, curve);
      expect((1 - chi) * (1 - chi * lambda ** 2)).toBeCloseTo(alpha * (lambda - 0.2) * chi, 12);
      expect(chi).toBeLessThan(Math.min(1, 1 / lambda ** 2));
    }
  });

  it('run from 1 on the plateau to 0', () => {
    expect([0, 0.2, Infinity].map((lambda) => reduction(lambda, 'b').chi)).toEqual([1, 1, 0]);
  });

  it('stay below the Euler curve with the longer plateau', () => {
    expect([0.4, 4].map((lambda) => reduction(lambda, 'b', 0.4, 0.75).chi)).toEqual([1, 1 / 16]);
  });
});

describe('critical forces', () => {
  const strut = { ...steel, Iy: 4e6, Iz: 3e5, It: 900, Iw: 2.6e9, y0: 0, z0: 0, i0: Math.sqrt(4.3e6 / 700) };
  const lengths = { y: 3000, z: 3000, torsion: 3000 };

  it('are those of Euler and Wagner where the shear centre is the centroid', () => {
    const { NcrY, NcrZ, NcrTF, coupling } = criticalForces(strut, lengths);
    expect([NcrY, NcrZ, NcrTF].map(Math.round)).toEqual([921163, 69087, 109339]);
    expect(coupling).toBe('none');
  });

  it('give the first force at which the stiffness matrix stops being positive definite', () => {
    const offset = fc.oneof(fc.constant(0), between(1, 90), between(-90, -1));
    const length = between(200, 12000);
    fc.assert(
      fc.property(offset, offset, length, length, length, (y0, z0, y, z, torsion) => {
        const i0 = Math.hypot(strut.i0, y0, z0);
        const forces = criticalForces({ ...strut, y0, z0, i0 }, { y, z, torsion });
        const { NcrY, NcrZ, NcrT, NcrTF } = forces;
        const isStable = (N) =>
          N < NcrY && N < NcrZ && i0 ** 2 * (NcrT - N) > (N * y0) ** 2 / (NcrY - N) + (N * z0) ** 2 / (NcrZ - N);
        const lowest = Math.min(NcrY, NcrZ, NcrTF);
        expect([isStable(lowest * (1 - 1e-7)), isStable(lowest * (1 + 1e-7))]).toEqual([true, false]);
        expectSoundSteps(writeCriticalForces, forces);
      }),
    );
  });

  it('leave out a mode whose length is 0', () => {
    const channel = { ...strut, y0: -42 };
    const held = criticalForces(channel, { ...lengths, y: 0 });
    expect([held.NcrY, held.NcrTF]).toEqual([Infinity, held.NcrT]);
    expect(criticalForces(channel, { ...lengths, torsion: 0 }).NcrTF).toBe(Infinity);
    expectSoundSteps(writeCriticalForces, held);
  });
});

describe('the critical moment', () => {
  const beam = { ...steel, Iz: 8e5, It: 840, Iw: 1.3e10, length: 4000, C1: 1, C2: 0, C3: 1, zg: 0, zj: 0 };

  it.each([0, 60, -60])('under uniform moment solves the classical equation, with zj = %d', (zj) => {
    const found = criticalMoment({ ...beam, zj });
    const wave = (Math.PI / 4000) ** 2;
    const twisting = 81000 * 840 + 210000 * 1.3e10 * wave + 2 * zj * found.Mcr;
    expect(found.Mcr ** 2 / (210000 * 8e5 * wave * twisting)).toBeCloseTo(1, 12);
    expectSoundSteps(writeCriticalMoment, found);
  });

  it('falls as the load moves up', () => {
    const [below, centre, above] = [-125, 0, 125].map((zg) => criticalMoment({ ...beam, C2: 0.454, zg }).Mcr);
    expect(above).toBeLessThan(centre);
    expect((above * below) / centre ** 2).toBeCloseTo(1, 12);
  });
});
