/* global document, window */
// The console's editor. The build bundles it with CodeMirror; without it, the form's text area serves.
import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { adql, insertion } from './editor-language.js';

const area = document.querySelector('textarea#query');
const outcome = document.querySelector('#outcome');
const staleNote = Object.assign(document.createElement('p'), {
  className: 'notice warning',
  textContent: 'The query has been edited since it gave what follows. Run it again.',
  hidden: true,
});
if (outcome.querySelector('#result, .empty, .error') !== null) outcome.before(staleNote);

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.number, color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

const THEME = EditorView.theme({
  '&': { border: '1px solid var(--edge)', borderRadius: '0.4rem', background: 'var(--surface)', maxHeight: '60vh' },
  '&.cm-focused': { outline: '2px solid var(--accent)' },
  '.cm-scroller': { font: '0.85rem/1.5 var(--mono)', borderRadius: 'inherit' },
  '.cm-content': { minHeight: '9rem', caretColor: 'var(--text)' },
  '.cm-gutters': { border: '0', background: 'var(--sunken)', color: 'var(--muted)' },
  '.cm-tooltip': { border: '1px solid var(--edge)', background: 'var(--surface)' },
  '.cm-tooltip-autocomplete > ul > li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
});

function run() {
  area.form.requestSubmit();
  return true;
}

/** Chromium would keep the colours of the replaced text in inline styles, which the policy forbids. */
function typeOverSelection(event, editor) {
  const selection = editor.root.getSelection?.();
  const range = selection?.rangeCount > 0 ? selection.getRangeAt(0) : undefined;
  if (event.inputType !== 'insertText' || event.data === null || range === undefined || range.collapsed) return false;
  const from = editor.posAtDOM(range.startContainer, range.startOffset);
  const changes = editor.state.changes({
    from,
    to: editor.posAtDOM(range.endContainer, range.endOffset),
    insert: event.data,
  });
  editor.dispatch({
    changes,
    selection: { anchor: from + editor.state.toText(event.data).length },
    userEvent: 'input.type',
  });
  return true;
}

// In a shadow root CodeMirror adopts its style sheets. In the document it would write them inline, against the policy.
const host = Object.assign(document.createElement('div'), { id: 'editor' });
area.after(host);
const view = new EditorView({
  doc: area.value,
  parent: host.attachShadow({ mode: 'open' }),
  extensions: [
    adql(document.querySelector('.schema')),
    autocompletion({ icons: false }),
    history(),
    lineNumbers(),
    bracketMatching(),
    highlightSpecialChars({ addSpecialChars: /\u200c|\u200d|\u2060/ }),
    syntaxHighlighting(COLOURS),
    THEME,
    EditorState.tabSize.of(2),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Query', tabindex: '0' }),
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Ctrl-Enter', run },
      { key: 'Tab', run: acceptCompletion },
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged) return;
      area.value = state.doc.toString();
      staleNote.hidden = area.value === area.defaultValue;
    }),
  ],
});
area.labels[0].append(' (Ctrl+Enter runs it, Ctrl+Space completes)');
area.labels[0].addEventListener('click', () => view.focus());
area.hidden = true;

let hasCaret = false;
view.contentDOM.addEventListener('focus', () => (hasCaret = true));

for (const name of document.querySelectorAll('.insertable')) {
  const { textContent } = name;
  const properties = { type: 'button', className: 'insertable', textContent, title: 'Put it into the query' };
  const button = Object.assign(document.createElement('button'), properties);
  button.addEventListener('click', () => {
    const changes = insertion(view.state, textContent, hasCaret);
    const selection = { anchor: changes.from + changes.insert.trimEnd().length };
    view.dispatch({ changes, selection, scrollIntoView: true, annotations: isolateHistory.of('full') });
    view.focus();
    host.scrollIntoView({ block: 'nearest' });
  });
  name.replaceWith(button);
}

const fault = outcome.querySelector('mark.fault');
if (fault !== null && area.value === area.defaultValue) {
  const { line, column, length } = fault.dataset;
  const { from, text } = view.state.doc.line(Number(line));
  const anchor = from + [...text].slice(0, Number(column) - 1).join('').length;
  view.dispatch({ selection: { anchor, head: anchor + Number(length) }, scrollIntoView: true });
  view.focus();
}

// Back can bring this page again as it was left: with the next query above this one's result.
let wasRun = false;
area.form.addEventListener('submit', () => (wasRun = true));
window.addEventListener('pageshow', ({ persisted }) => {
  if (!persisted) return;
  if (wasRun) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: area.defaultValue } });
  area.value = view.state.doc.toString();
  wasRun = false;
});
