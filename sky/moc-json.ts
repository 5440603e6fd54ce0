import { MocError } from './moc.js';

const ENTRY = /\s*"(\d+)"\s*:\s*\[([\d\s,]*)\]\s*(?:,|$)/y;

function ordersToAscii(text: string): string {
  const inner = text.slice(1, -1).trim();
  const orders: string[] = [];
  const refusal = new MocError('A MOC in JSON must be an object of orders, each with a list of cells.');
  if (!text.startsWith('{') || !text.endsWith('}')) throw refusal;
  for (ENTRY.lastIndex = 0; ENTRY.lastIndex < inner.length;) {
    const [, order, cells] = ENTRY.exec(inner) ?? [];
    if (cells === undefined) throw refusal;
    orders.push(`${order}/${cells.replace(/[\s,]+/g, ' ').trim()}`);
  }
  return orders.join(' ');
}

/**
 * Turns a MOC in JSON into the ASCII form of its sky: an object of orders and lists of cells, or those that MOC 2.0
 * puts under the key "s". JSON.parse would round the numbers of cells from order 25 on.
 */
export function mocJsonToAscii(json: string): string {
  const text = json.trim();
  const [, ...skies] = text.split(/"s"\s*:\s*/);
  const isWhole = /^\{.*\}\s*\}$|^\[.*\}\s*\]$/s.test(text);
  if (skies.length === 0 || !isWhole) return ordersToAscii(text);
  return skies.map((sky) => ordersToAscii(sky.slice(0, sky.indexOf('}') + 1))).join(' ');
}
