import { expect, it } from 'vitest';
import { findProfile } from '../../catalogue/catalogue.ts';
import { fromRows, fromText } from './support.ts';

const { hash } = await fromRows({});

it.each([
  'ID,Shape,H,B,C,T,R\nA,C,200,60,20,2,3',
  'Designation,Shape,Depth [mm],Flange width [cm],Lip [mm],Thickness,Radius\nA,C,200,6,20,2,3',
  'ID,Shape,h,b,c,t,r\n,,mm,mm,mm,mm,mm\nA,C,200,60,20,2,3',
  'name,shape,h,b1,b2,c,t,r\nA,C,200,60,60,20,2,3',
  'ID,Shape,H,B,C,T,R,A [cm2],Iy [cm4],Wy,iz [mm],e [mm],G\nA,C,200,60,20,2,3,6.9,400,40,22,16,5.4',
  'ID,name,shape,h,b1,b2,c1,c2,t,r,B,C\n17,A,C,200,60,60,20,20,2,3,99,9',
])('%j is the same channel', async (text) => {
  expect((await fromText(text)).hash).toBe(hash);
});

it('a plain channel leaves the one lip empty', async () => {
  expect(findProfile(await fromText('ID,Shape,H,B,C,T,R\nA,U,100,40,,2,3'), 'A')).toMatchObject({ b2: 40, c1: 0 });
});

it.each([
  ['ID,Shape,H,B,B2,C,T,R\nA,Z,200,68,60,20,2,3', 'needs the columns b1_mm'],
  ["ID,Shape,H,B,B',C,T,R\nA,Z,200,68,60,20,2,3", 'repeats'],
  ['ID,Shape,H,B,T,R\nA,hat,60,40,1,2', '"B" cannot be both widths of a hat'],
  ['ID,Shape,H,B,C,T,R,tested_moment\nA,C,200,60,20,2,3,5', 'tested ones are not used'],
  ['ID,Shape,H,B,C,T,R,Web opening\nA,C,200,60,20,2,3,50', 'not covered'],
])('%j is refused', (text, message) => expect(fromText(text)).rejects.toThrow(message));
