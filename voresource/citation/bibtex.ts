export interface Work {
  readonly ivoid: string;
  readonly title: string;
  readonly creators: readonly string[];
  readonly publisher: string | undefined;
  readonly year: number | undefined;
  readonly version: string | undefined;
  readonly doi: string | undefined;
  readonly url: string;
}

/** BibTeX counts even escaped braces, so they go by their names. */
const NAMED: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '{': 'textbraceleft',
  '}': 'textbraceright',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
};

function tex(text: string): string {
  const escape = (character: string): string => (character in NAMED ? `{\\${NAMED[character]}}` : `\\${character}`);
  return text.replace(/\s+/g, ' ').replace(/[\\{}~^<>&%$#_]/g, escape);
}

/** For the fields that styles set as they are. */
function verbatim(text: string): string {
  return text.replace(/[\\{}\s]/g, encodeURIComponent);
}

/** BibTeX takes a name apart, and wants the surname last or before a comma. */
function author(written: string): string {
  const name = written.replace(/^([^,]+?) ((?:\p{Lu}\p{Ll}?\.[ -]?)+)$/u, '$1, $2');
  const isPerson = /^[^,]+,[^,]+$|^(?:\p{Lu}\S* )?(?:\p{Lu}\.[ -]?)+[^,]+$/u.test(name) && !/\band\b/i.test(name);
  return isPerson ? tex(name) : `{${tex(name)}}`;
}

export function bibtex({ ivoid, title, creators, publisher, year, version, doi, url }: Work): string {
  const authors = creators.length > 0 || publisher === undefined ? creators : [publisher];
  const fields = Object.entries({
    author: authors.length > 0 ? authors.map(author).join(' and ') : undefined,
    // Styles change the case of a title that has no braces of its own.
    title: `{${tex(title)}}`,
    year,
    publisher: publisher && tex(publisher),
    version: version && tex(version),
    howpublished: `VO resource ${tex(ivoid)}`,
    doi: doi && verbatim(doi),
    url: verbatim(url),
  }).flatMap(([name, value]) => (value === undefined ? [] : [`  ${name} = {${value}}`]));
  const key = ivoid.replace(/^ivo:\/\//i, '').replace(/[^\w.+-]+/g, ':');
  return `@misc{${key},\n${fields.join(',\n')}\n}`;
}
