import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, get, play, print, testProject } from '#nodes/testing.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { applyEdit } from '../edit.ts';
import { renameAsset } from './rename.ts';

const curves = { C_Rise: { kind: 'curve', type: 'float' }, C_Path: { kind: 'curve', type: 'vector' } };
const projectWith = (name) =>
  testProject(
    blueprint({ variables: [{ name: 'Curve', type: 'CurveFloat', default: name }] }, beginPlay(print(get('Curve')))),
    curves,
  );

test('a reference holds the name of its asset, and follows a rename', async () => {
  const { project } = applyEdit(projectWith('C_Rise'), renameAsset('C_Rise', 'C_Up'));
  expect((await play(project)).prints).toEqual(['C_Up']);
});

test.each(['C_Gone', 'C_Path'])('a reference to %s, which is no float curve, is an error', (name) => {
  expect(compileProject(projectWith(name), library).problems).toMatchObject([
    {
      member: 'Curve',
      message: expect.stringContaining(`the name of a CurveFloat asset, or None, but found "${name}"`),
    },
  ]);
});
