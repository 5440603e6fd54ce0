import { XmlError } from './error.js';
import { normaliseLineEnds } from './lines.js';
import { SourceOffsets } from './offsets.js';
import { readPlainXml } from './plain-reader.js';
import { Mender, RepairLog } from './repair.js';
import type { XmlContext } from './tree-assembler.js';
import { TreeBuilder } from './tree-builder.js';
import type { Repair, XmlElement } from './tree.js';

export interface ParsedXml {
  readonly root: XmlElement;
  readonly repairs: readonly Repair[];
}

/** Parses one document, mending the faults whose meaning is certain. Throws an `XmlError` for the rest. */
export function parseXml(source: string, context: XmlContext = {}): ParsedXml {
  const textLog = new RepairLog();
  const mender = new Mender(textLog, context.firstLine ?? 1, (mended, offset) =>
    new SourceOffsets(mended, source, context.firstOffset).tagStart(offset),
  );
  const text = mender.characters(normaliseLineEnds(source));

  let treeLog = new RepairLog();
  const plain = readPlainXml(text, context, treeLog, source);
  if (plain !== undefined) return { root: plain, repairs: [...textLog.list(), ...treeLog.list()] };

  treeLog = new RepairLog();
  const builder = new TreeBuilder(text, context, treeLog, source);
  let root: XmlElement;
  try {
    root = builder.build();
  } catch (error) {
    if (!(error instanceof XmlError) || error.code !== 'malformed-xml') throw error;
    // Few records need their references mended, so only those that fail pay for the search.
    const mended = mender.references(text, new Set([...(context.dtdEntities ?? []), ...builder.dtdEntities]));
    if (mended === text) throw error;
    treeLog = new RepairLog();
    root = new TreeBuilder(mended, context, treeLog, source).build();
  }
  return { root, repairs: [...textLog.list(), ...treeLog.list()] };
}
