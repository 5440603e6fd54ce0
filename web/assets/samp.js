/* global document, DOMParser, fetch, location, URL */
// Sends a table or a resource to the programs on the visitor's machine, by the Web Profile of SAMP 1.3 (section 5).

const HUB = 'http://localhost:21012/';
const ANSWER_SECONDS = '120';

/** SAMP's values are strings, lists and maps; we send no lists. */
function toXmlRpc(value) {
  const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  if (typeof value === 'string') return `<value><string>${escaped(value)}</string></value>`;
  const member = ([name, inner]) => `<member><name>${escaped(name)}</name>${toXmlRpc(inner)}</member>`;
  return `<value><struct>${Object.entries(value).map(member).join('')}</struct></value>`;
}

function fromXmlRpc(value) {
  if (value.firstElementChild?.localName !== 'struct') return value.textContent;
  const entry = (member) => [member.querySelector('name').textContent, fromXmlRpc(member.querySelector('value'))];
  return Object.fromEntries([...value.firstElementChild.children].map(entry));
}

async function callHub(method, ...values) {
  const params = values.map((value) => `<param>${toXmlRpc(value)}</param>`).join('');
  const body = `<?xml version="1.0"?><methodCall><methodName>samp.webhub.${method}</methodName><params>${params}</params></methodCall>`;
  const response = await fetch(HUB, { method: 'POST', headers: { 'content-type': 'text/xml' }, body }).catch(() => {
    throw new Error('No SAMP hub answers. Start TOPCAT or Aladin, and let the browser reach it if it asks.');
  });
  const answer = new DOMParser().parseFromString(await response.text(), 'text/xml');
  const value = answer.querySelector('value');
  if (value !== null && answer.querySelector('fault') === null) return fromXmlRpc(value);
  throw new Error(`The SAMP hub refused: ${value === null ? response.status : fromXmlRpc(value).faultString}`);
}

/** Each program gets the first of these that it understands. */
function messagesFor({ votable, name, ivoid }) {
  const table = ['table.load.votable', { url: new URL(votable, location.href).href, name }];
  return ivoid === undefined ? [table] : [['voresource.loadlist', { ids: { [ivoid]: '' }, name }], table];
}

/** Waits for the program's answer, so that "Sent" means that it was taken. */
async function deliver(key, client, [mtype, params]) {
  const name = (await callHub('getMetadata', key, client))['samp.name'] ?? client;
  try {
    const message = { 'samp.mtype': mtype, 'samp.params': params };
    const answer = await callHub('callAndWait', key, client, message, ANSWER_SECONDS);
    if (answer['samp.status'] !== 'samp.error') return `Sent to ${name}.`;
    return `${name} could not load it: ${answer['samp.error']?.['samp.errortxt'] ?? 'it gave no reason'}`;
  } catch (error) {
    return `${name} did not confirm it. ${error.message}`;
  }
}

async function sendBySamp(subject) {
  const { 'samp.private-key': key } = await callHub('register', { 'samp.name': 'Spica' });
  try {
    await callHub('declareMetadata', key, { 'samp.name': 'Spica', 'samp.description.text': 'A VO registry' });
    const recipients = new Map();
    for (const message of messagesFor(subject).reverse()) {
      for (const client of Object.keys(await callHub('getSubscribedClients', key, message[0]))) {
        recipients.set(client, message);
      }
    }
    if (recipients.size === 0) return 'A SAMP hub runs, but no program on it takes tables.';
    return (await Promise.all([...recipients].map(([client, message]) => deliver(key, client, message)))).join(' ');
  } finally {
    await callHub('unregister', key);
  }
}

// The hub is asked only on a click.
for (const place of document.querySelectorAll('.samp')) {
  const status = Object.assign(document.createElement('span'), { className: 'muted' });
  status.setAttribute('role', 'status');
  const properties = { type: 'button', className: 'quiet', textContent: 'Send to TOPCAT or Aladin' };
  const trigger = Object.assign(document.createElement('button'), properties);
  trigger.addEventListener('click', async () => {
    trigger.disabled = true;
    status.textContent = 'Sending. The SAMP hub may ask for your consent.';
    status.textContent = await sendBySamp(place.dataset).catch((error) => error.message);
    trigger.disabled = false;
  });
  place.append(trigger, status);
}
