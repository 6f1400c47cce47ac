import { scaledOutput } from './scaled-output.ts';

export const reactionOutputs = [
  scaledOutput(
    'reactions_down_kn',
    'reactionsDown',
    1000,
    2,
    'Greatest downward design force on each support, from the left',
  ),
  scaledOutput('reactions_up_kn', 'reactionsUp', 1000, 2, 'Greatest design uplift on each support, from the left'),
];
