import { attribute, children, text } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { standardInterfaces } from '../../record/capabilities.js';
import type { RecordRule } from '../../record/subject.js';

const TAP_ENDPOINT = /\/(?:a?sync|capabilities|tables)\/?(?:\?.*)?$/;
const ADDED_BY_CLIENTS: ReadonlyMap<string, RegExp> = new Map([
  ['ivo://ivoa.net/std/tap', TAP_ENDPOINT],
  ['ivo://ivoa.net/std/tap#aux', TAP_ENDPOINT],
  ['ivo://ivoa.net/std/conesearch', /[?&](?:RA|DEC|SR)=/i],
  ['ivo://ivoa.net/std/sia', /[?&](?:POS|SIZE)=/i],
  ['ivo://ivoa.net/std/ssa', /[?&](?:POS|SIZE)=/i],
]);

export const rule: RecordRule = {
  name: 'capability/base-url',
  severity: 'warning',
  fixes: 'safe',
  summary: 'An access URL with parts that clients add themselves',
  reason: "Clients append the protocol's path or parameters, which are then there twice.",
  hint: 'Give the base URL alone. A sample query belongs in testQuery.',
  good: `<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://example.org/tap</accessURL></interface>
</capability>`,
  bad: `<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://example.org/tap/sync</accessURL></interface>
</capability>`,
  *check({ root }) {
    for (const capability of children(root, 'capability')) {
      const pattern = ADDED_BY_CLIENTS.get(attribute(capability, 'standardID')?.toLowerCase() ?? '');
      if (pattern === undefined) continue;
      for (const at of standardInterfaces(capability).flatMap((intf) => children(intf, 'accessURL'))) {
        const value = text(at) ?? '';
        const surplus = pattern.exec(value);
        if (surplus === null) continue;
        const fix = pattern === TAP_ENDPOINT ? value.slice(0, surplus.index) : undefined;
        yield { at, value, fix, message: `The access URL has ${quote(surplus[0])}, which clients add themselves.` };
      }
    }
  },
};
