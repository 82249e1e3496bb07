import { expect, test } from 'vitest';
import { explainUnknown } from '../../web/figure/unknown.ts';

const catalogue = { figures: { 'gap/boom': {}, 'gap/roc': {}, 'levy/taxes': {} } };

test('a misspelt figure is offered only those of its own lesson', () => {
  expect(explainUnknown(catalogue, 'gap/bom')).toBe(
    'There is no figure "gap/bom". That lesson has: gap/boom, gap/roc.',
  );
});

test('a misspelt or missing lesson is offered the lessons', () => {
  expect(explainUnknown(catalogue, 'gapp/boom')).toMatch(/"gapp\/boom".* one of: gap, levy\.$/);
  expect(explainUnknown(catalogue, '')).toMatch(/^No figure is named\..* one of: gap, levy\.$/);
});
