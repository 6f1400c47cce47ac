import { describe, expect, it } from 'vitest';
import { CandidateLists } from '../../kinds/shared/candidate-lists.ts';

const entries = (count) => new Array(count).fill('C150');

describe('the lists of candidates', () => {
  it('give up only the oldest when they are full', () => {
    const lists = new CandidateLists(3500);
    const choices = ['a', 'b', 'c', 'd', 'e'];
    for (const choice of choices) lists.keep(choice, entries(1000));
    expect(choices.filter((choice) => lists.recall(choice))).toEqual(['c', 'd', 'e']);
  });

  it('count a list by its own length, so that many given profiles fit beside a long one', () => {
    const lists = new CandidateLists(3500);
    const long = lists.keep('all', entries(1000));
    for (let index = 0; index < 100; index++) lists.keep(`profile ${index}`, entries(1));
    expect(lists.recall('all')).toBe(long);
  });

  it('stay bounded even where every list is empty', () => {
    const lists = new CandidateLists(3500);
    for (let index = 0; index < 3500; index++) lists.keep(`depth ${index}`, []);
    expect(lists.recall('depth 0')).toBeUndefined();
  });
});
