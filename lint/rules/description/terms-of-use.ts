import { eachDescription } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const OPENINGS = [
  /^(?:if|when|before|by) (?:you )?(?:use|using|publish|publishing|download|downloading|accessing|make use)\b.*\b(?:cite|acknowledg|agree|accept|credit|permission|terms)/i,
  /^(?:please|you must|users? (?:\w+ ){0,5}?(?:must|should|agree|(?:asked|requested|required) to)) (?:\w+ ){0,2}?(?:cite|acknowledge|credit|agree)\b/i,
  /^(?:the |any )?(?:use|usage) of (?:th|our|data).*\b(?:permission|acknowledg|licen[cs]e|subject to|terms|cit(?:e|ation))/i,
  /^(?:any |all )?(?:publications?|papers?) .*\b(?:should|must|requested to) (?:cite|acknowledge|include)/i,
  /^(?:th(?:is|ese|e) \w+ (?:is|are) )(?:\w+ ){0,2}?(?:licensed|copyright|under (?:the|a) .*licen[cs]e)/i,
  /^(?:©|\(c\) \d|copyright\b|all rights reserved|licensed under|(?:terms|conditions) of use|(?:licen[cs]e|acknowledge?ments?|disclaimer|data policy) ?:)/i,
];

export const rule: RecordRule = {
  name: 'description/terms-of-use',
  severity: 'warning',
  summary: 'A description that opens with terms of use',
  reason: 'Lists of results show only the first words, and these then say nothing about the data.',
  hint: 'Start with what the resource holds. Put licence and acknowledgement into the rights element.',
  good: '<description>Flares of red dwarfs. If you use them, please cite the patrol.</description>',
  bad: '<description>If you use these data, please cite the patrol. They are flares of red dwarfs.</description>',
  check: eachDescription((description) => {
    const [value = ''] = description
      .slice(0, 300)
      .replace(/\s+/g, ' ')
      .split(/(?<=\.) /, 1);
    return OPENINGS.some((opening) => opening.test(value))
      ? { value, message: 'The description opens with terms of use.' }
      : undefined;
  }),
};
