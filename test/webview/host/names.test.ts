import { expect, it } from 'vitest';
import { distinctNames } from '../../../src/extension/panels/names';

it('tells files of one name apart by their folders, or else by a count', () => {
  const paths = ['/a/x.pwp-result.json', '/b/x.pwp-result.json', '/a/y.pwp-result.json', '/c/b/x.pwp-result.json'];
  expect(distinctNames(paths)).toEqual(['a/x', 'b/x (2)', 'y', 'b/x (4)']);
});
