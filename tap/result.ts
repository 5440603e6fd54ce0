export type { ResultColumn, ResultTable as QueryResult, Row } from '../votable/write/format.js';
