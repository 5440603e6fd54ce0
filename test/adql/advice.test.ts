import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { AdqlError } from '../../adql/errors.js';

const where = (condition: string) => `SELECT ivoid FROM rr.resource NATURAL JOIN rr.interface WHERE ${condition}`;

// ¶ stands before the place that must be marked.
it.each([
  [where('intf_role = ¶"std"'), /Double quotes make a name\. .*single quotes: 'std'\.$/],
  [where('intf_role = ¶std'), /'std'\. If you mean the text, put it in single quotes: 'std'\.$/],
  [where("intf_role IN ('a', ¶std)"), /single quotes: 'std'/],
  [where('res_type = ¶catalog'), /single quotes: 'catalog'\.$/],
  [where('res_type = ¶vs:catalogservice'), /single quotes: 'vs:catalogservice'/],
  [where('res_title LIKE ¶%star%'), /single quotes: '%star%'/],
  [where('res_title = ¶phot.mag'), /single quotes: 'phot.mag'/],
  [where('res_title = ¶short_nam'), /Did you mean short_name\?/],
  [where("intf_role = 'std¶’"), /’ does not close this string/],
  [where("intf_role = 'std¶’ AND res_type = 'vs:catalogservice'"), /does not close this string/],
  [where("res_title = 'Barnard’s star' AND intf_role = ¶'std"), /no closing '/],
  [where('cap_index > ¶−5'), /plain -/],
  [where('cap_index > ¶–5'), /plain -/],
  [where('cap_¶\u200bindex > 5'), /invisible character U\+200B.*Delete it/],
  [where('1 = cap_index ¶% 2'), /MOD/],
  ['SELECT * FROM rr.resource ¶TOP 10', /TOP goes right after SELECT/],
  ['SELECT * FROM ¶TOP 10 rr.resource', /TOP goes right after SELECT/],
  ['SELECT * FROM rr.resource ¶LIMIT 10', /SELECT TOP n/],
  ['SELECT ¶size FROM rr.resource', /double quotes: "size"/],
  ['SELECT ¶"IVOID" FROM rr.resource', /Did you mean ivoid\? In double quotes/],
  ['SELECT ¶publisher FROM rr.resource', /role_name in rr.res_role, where base_role = 'publisher'/],
  ['SELECT ¶subjects FROM rr.resource', /res_subject in rr.res_subject/],
  ['SELECT ¶identifier FROM rr.resource', /Did you mean ivoid\?/],
  ['SELECT ¶titel FROM rr.capability', /res_title in rr.resource/],
  ['SELECT ¶url FROM rr.interface', /Did you mean access_url\?/],
  ['SELECT ¶url FROM rr.resource', /reference_url\? Or access_url in rr.interface/],
  ['SELECT ¶acces_url FROM rr.resource', /access_url in rr.interface/],
])('%s', (marked, advice) => {
  const compile = () => compileAdql(marked.replace('¶', ''));
  expect(compile).toThrow(advice);
  expect(compile).toThrow(`column ${marked.indexOf('¶') + 1}:`);
});

it('takes any text in plain quotes, curly ones too, and answers any other with an AdqlError', () => {
  const text = fc.string({ unit: fc.constantFrom(..."a %:=(,’‘”\u200b−'") });
  fc.assert(
    fc.property(text, (value) => {
      expect(compileAdql(where(`res_title = '${value.replaceAll("'", "''")}'`)).parameters).toContain(value);
      expect(() => compileAdql(where(`res_title = ${value} ¶`))).toThrow(AdqlError);
    }),
    { seed: 21, numRuns: 200 },
  );
});
