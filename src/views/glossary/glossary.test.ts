import { expect, test } from 'vitest';
import { typeset } from '../common/typeset.ts';
import { GLOSSARY } from './glossary.ts';

test.each(Object.values(GLOSSARY))(
  '$name is a sentence whose formulas typeset',
  ({ definition }) => {
    const parts = definition.split('$');
    expect(parts.length % 2).toBe(1);
    expect(definition).toMatch(/\.$/);
    for (const tex of parts.filter((_, k) => k % 2)) expect(typeset(tex, false)).toContain('katex');
  },
);
