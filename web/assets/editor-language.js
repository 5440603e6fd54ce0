// What the editor knows of ADQL. The names come from the page's schema browser.
import { ifNotIn } from '@codemirror/autocomplete';
import { LanguageSupport } from '@codemirror/language';
import { keywordCompletionSource, schemaCompletionSource, SQLDialect } from '@codemirror/lang-sql';

const KEYWORDS = `all and as asc between by case cast cross desc distinct else end except exists from full group having
ilike in inner intersect is join left like natural not null offset on or order outer right select then top union using
when where with`.replace(/\s+/g, ' ');

const DIALECT = SQLDialect.define({ keywords: KEYWORDS, types: '', builtin: '', caseInsensitiveIdentifiers: true });

function readTables(browser) {
  return [...browser.querySelectorAll('[data-table]')].map((entry) => ({
    name: entry.dataset.table,
    columns: [...entry.querySelectorAll('li .insertable')].map(({ textContent }) => textContent),
  }));
}

/** Completes what has no table or schema before it, which CodeMirror's own source leaves out. */
function bareNames(tables, functions) {
  return (context) => {
    const word = context.matchBefore(/[\w.]*/);
    if (word.text.includes('.') || /^\d/.test(word.text) || (word.text === '' && !context.explicit)) return null;
    const found = (options) => ({ from: word.from, options, validFor: /^\w*$/ });
    if (/\b(from|join)\s+$/i.test(context.state.sliceDoc(0, word.from))) {
      return found(tables.map(({ name }) => ({ label: name, boost: 2 })));
    }
    const mentioned = new Set(
      context.state.doc
        .toString()
        .toLowerCase()
        .match(/\w+\.\w+/g),
    );
    const named = tables.filter(({ name }) => mentioned.has(name.toLowerCase()));
    const homes = new Map();
    for (const { name, columns } of named.length > 0 ? named : tables) {
      for (const column of columns) if (!homes.has(column)) homes.set(column, name);
    }
    return found([
      ...[...homes].map(([label, detail]) => ({ label, detail, boost: 1 })),
      ...functions.map((label) => ({ label, detail: 'function', apply: `${label}(` })),
    ]);
  };
}

export function adql(browser) {
  const tables = readTables(browser);
  const schema = Object.fromEntries(tables.map(({ name, columns }) => [name, columns.map((label) => ({ label }))]));
  const sources = [
    bareNames(tables, browser.dataset.functions.split(' ')),
    schemaCompletionSource({ dialect: DIALECT, schema }),
    keywordCompletionSource(DIALECT, true),
  ].map((source) => ifNotIn(['String', 'LineComment'], source));
  const { language } = DIALECT;
  return new LanguageSupport(
    language,
    sources.map((autocomplete) => language.data.of({ autocomplete })),
  );
}

/** The change that puts a column at the caret or, if none has been set, at the end of the select list. */
export function insertion(state, name, hasCaret) {
  const text = state.doc.toString();
  let { from, to } = state.selection.main;
  if (!hasCaret || to === 0) from = to = /\s+FROM\b/i.exec(text)?.index ?? text.length;
  else if (from === to) from = to += /\w/.test(text.charAt(to - 1)) ? /^\w*/.exec(text.slice(to))[0].length : 0;
  const [before, after] = [text.slice(0, from), text.slice(to)];
  const isList = /^(select|by)$/i.test(before.match(/\b(select|from|where|by|having|on)\b/gi)?.at(-1) ?? '');
  const awaitsValue = /(\b(select|distinct|all|by|top\s+\d+)|[,(.|=<>+/-])\s*$/i.test(before);
  const lead = isList && !awaitsValue ? ', ' : /[^\s(.]$/.test(before) ? ' ' : '';
  const meetsValue = isList && /^\s*(?!(from|as|asc|desc|having|order|offset)\b)[\w*"]/i.test(after);
  const trail = (meetsValue ? ',' : '') + (/^[\w*"']/.test(after) ? ' ' : '');
  return { from, to, insert: lead + name + trail };
}
