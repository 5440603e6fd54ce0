import { escapeAttribute } from '../escape.js';
import { leaf } from '../markup.js';
import { Mender, RepairLog } from '../repair.js';
import type { Edit } from './edit.js';
import { marginOf, outline, type Span, startOfBlanks } from './outline.js';
import { replaceText } from './replace-text.js';
import type { Source, Splice } from './source.js';

function endOfName({ start, prefix, name }: Span): number {
  return start + '<'.length + prefix.length + name.length;
}

function setAttribute(text: string, span: Span, name: string, value: string): Splice {
  const old = span.attributes.get(name);
  const escaped = escapeAttribute(value);
  if (old !== undefined) return { ...old, text: text[old.end] === "'" ? escaped.replaceAll("'", '&apos;') : escaped };
  const last = [...span.attributes.values()].at(-1);
  const at = last === undefined ? endOfName(span) : last.end + 1;
  return { start: at, end: at, text: ` ${name}="${escaped}"` };
}

/** On a line of its own if the sibling has one, and then after the comment that ends the sibling's line. */
function insertElement(text: string, sibling: Span, edit: Extract<Edit, { kind: 'insert-element' }>): Splice {
  const { name, text: value, isUnqualified = false } = edit;
  const markup = isUnqualified ? leaf(name, value) : leaf(sibling.prefix + name, value, sibling.scope);
  const margin = marginOf(text, sibling);
  const rest = /^[ \t]*(?:<!--(?:(?!--).)*-->[ \t]*)?(?=[\r\n])/.exec(text.slice(sibling.end, sibling.end + 1000))?.[0];
  if (margin === undefined || rest === undefined) return { start: sibling.end, end: sibling.end, text: markup };
  const at = sibling.end + rest.length;
  return { start: at, end: at, text: `\n${margin}${markup}` };
}

function renameElement(span: Span, name: string): Splice[] {
  const { start, contentEnd, end, prefix } = span;
  const tags = contentEnd === end ? [start + '<'.length] : [start + '<'.length, contentEnd + '</'.length];
  return tags.map((at) => ({ start: at + prefix.length, end: at + prefix.length + span.name.length, text: name }));
}

/** An element that starts its line takes the line end before it along. */
function removeElement(text: string, span: Span): Splice {
  const margin = marginOf(text, span);
  const isAlone = margin !== undefined && /^[ \t]*[\r\n]/.test(text.slice(span.end, span.end + 200));
  if (!isAlone) return { start: span.start, end: span.end, text: '' };
  const blanks = text.slice(startOfBlanks(text, span.start), span.start);
  return { start: span.start - blanks.length + blanks.search(/(?:\r\n?|\n)[ \t]*$/), end: span.end, text: '' };
}

function repairCharacters(text: string, { start, end }: Span): Splice[] {
  const mender = new Mender(new RepairLog(), 1);
  // A vertical tab or a form feed becomes a blank, and mending keeps all other separators, so the pieces pair up.
  const separator = /([<> \t\r\n\v\f])/;
  const old = text.slice(start, end);
  const mended = mender.references(mender.characters(old), new Set());
  const [before, after] = [old.split(separator), mended.split(separator)];
  if (before.length !== after.length) return [{ start, end, text: mended }];
  let at = start;
  return before.flatMap((piece, index) => {
    at += piece.length;
    return piece === after[index] ? [] : { start: at - piece.length, end: at, text: after[index] ?? '' };
  });
}

/** What an edit changes in the text, in order. Undefined if its target is not there, or has no plain text to replace. */
export function splicesOf(source: Source, edit: Edit): Splice[] | undefined {
  const { text } = source;
  const span = outline(text, edit.target.start);
  if (span?.start !== edit.target.start || span.end !== edit.target.end || span.name !== edit.target.name) {
    return undefined;
  }
  switch (edit.kind) {
    case 'replace-text':
      return span.children.length > 0 ? undefined : replaceText(source, span, edit.text);
    case 'set-attribute':
      return [setAttribute(text, span, edit.name, edit.value)];
    case 'insert-element':
      return [insertElement(text, span, edit)];
    case 'rename-element':
      return renameElement(span, edit.name);
    case 'remove-element':
      return [removeElement(text, span)];
    case 'repair-characters':
      return repairCharacters(text, span);
  }
}
