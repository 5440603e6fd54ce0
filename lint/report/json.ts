import type { PublisherReport, Report } from './report.js';

export function formatJson({ findings, skipped }: Report, publisher?: PublisherReport): string {
  return `${JSON.stringify({ findings, skipped, publisher }, undefined, 2)}\n`;
}
