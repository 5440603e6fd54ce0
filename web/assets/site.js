/* global document, navigator, setTimeout */
// Conveniences only: every page works without this script.

function button(text, className, onClick) {
  const element = Object.assign(document.createElement('button'), { type: 'button', textContent: text, className });
  element.addEventListener('click', () => onClick(element));
  return element;
}

async function copy(source, trigger) {
  try {
    await navigator.clipboard.writeText(source.textContent);
    trigger.textContent = 'Copied';
  } catch {
    // The clipboard is closed to pages that came by plain HTTP.
    document.getSelection().selectAllChildren(source);
    trigger.textContent = 'Selected';
  }
  setTimeout(() => (trigger.textContent = 'Copy'), 2000);
}

for (const box of document.querySelectorAll('.copyable')) {
  const trigger = button('Copy', 'quiet', (element) => copy(box.firstElementChild, element));
  trigger.setAttribute('aria-live', 'polite');
  box.append(trigger);
}

// Empty fields would clutter the address that people bookmark.
document.querySelector('#search')?.addEventListener('formdata', ({ formData }) => {
  const entries = [...formData];
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) if (value.trim() !== '') formData.append(name, value);
});

// After Back, the browser still holds what was typed for the next search, and it would filter the one after.
document.defaultView.addEventListener('pageshow', ({ persisted }) => {
  if (persisted) document.querySelector('form#search')?.reset();
});

function enhanceLintForm({ dataset, elements: { xml, file } }) {
  // Refused here, too much costs no upload, and nothing that was typed is lost.
  const tooLarge = `This has more than ${dataset.limit}, the limit of this form. The command "spica lint" takes more.`;
  const measure = () => {
    xml.setCustomValidity(xml.value.length > Number(dataset.bytes) ? tooLarge : '');
    file.setCustomValidity(file.files[0]?.size > Number(dataset.bytes) ? tooLarge : '');
  };
  file.addEventListener('change', measure);
  xml.addEventListener('input', () => {
    // After Back, the browser still holds the file that was checked before.
    file.value = '';
    measure();
  });
}

const lintForm = document.querySelector('form#lint');
if (lintForm !== null) enhanceLintForm(lintForm);
