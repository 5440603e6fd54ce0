import { detailsOf, type Problem } from '../problem.js';

/** Chat services cut long messages, and a stranger's error text can be long. */
const MAX_LINE_LENGTH = 500;
const SHOWN_ITEMS = 5;

export interface Message {
  readonly event: 'started' | 'ended' | 'test';
  /** One line. */
  readonly subject: string;
  readonly lines: readonly string[];
  /** The title of the registry that sends it. */
  readonly registry: string;
  /** When it happened, which a late delivery does not change. */
  readonly time: string;
  readonly problem: Problem | null;
}

/** Who is speaking. */
export interface Sender {
  readonly title: string;
  readonly baseUrl?: string | undefined;
}

function oneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
  return line.length > MAX_LINE_LENGTH ? `${[...line].slice(0, MAX_LINE_LENGTH).join('')}…` : line;
}

function compose(
  sender: Sender,
  subject: string,
  lines: readonly string[],
): Pick<Message, 'subject' | 'lines' | 'registry'> {
  const link = sender.baseUrl === undefined ? [] : [`Status: ${sender.baseUrl}/status`];
  return {
    subject: oneLine(`[${sender.title}] ${subject}`),
    lines: [...lines, ...link].map(oneLine),
    registry: sender.title,
  };
}

function headline({ summary, source }: Problem): string {
  return source === null ? summary : `${summary} at ${source}`;
}

export function startMessage(sender: Sender, problem: Problem, start: Date): Message {
  const time = start.toISOString();
  const lines = detailsOf({ ...problem, items: problem.items.slice(0, SHOWN_ITEMS) }).flatMap(([label, texts]) =>
    texts.map((text, index) =>
      index === 0 ? `${label.charAt(0).toUpperCase()}${label.slice(1)}: ${text}` : `- ${text}`,
    ),
  );
  return {
    event: 'started',
    time,
    problem,
    ...compose(sender, `Problem: ${headline(problem)}`, [...lines, `Since: ${time}`]),
  };
}

export function endMessage(sender: Sender, problem: Problem, start: Date, end: Date): Message {
  const time = end.toISOString();
  const lines = [`This needed attention from ${start.toISOString()} to ${time}.`];
  return { event: 'ended', time, problem, ...compose(sender, `Problem ended: ${headline(problem)}`, lines) };
}

export function testMessage(sender: Sender): Message {
  const lines = ['Alerts arrive here: one when a problem starts, and one when it ends.'];
  return {
    event: 'test',
    time: new Date().toISOString(),
    problem: null,
    ...compose(sender, 'A test of the alerts', lines),
  };
}
