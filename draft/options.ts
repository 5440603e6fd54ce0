import type { KindName } from './kinds.js';
import type { TimeFormat } from './values/times.js';

/** What the user says about the data. Columns are given by name. */
export interface DataOptions {
  readonly type?: KindName;
  readonly order: number;
  /** In days. */
  readonly timeGap: number;
  readonly ra?: string;
  readonly dec?: string;
  readonly glon?: string;
  readonly glat?: string;
  readonly raUnit?: 'deg' | 'h' | 'rad';
  /** One column, or those of start and end; likewise `spectral`. */
  readonly time?: readonly string[];
  readonly timeFormat?: TimeFormat;
  /** The Julian Date that times count from. */
  readonly timeOrigin?: number;
  readonly spectral?: readonly string[];
  readonly spectralUnit?: string;
  readonly band?: string;
  /** The telescope or instrument, which settles what the name of a filter means. */
  readonly facility?: string;
  /** The path of a sheet. */
  readonly columns?: string;
  /** The name of the one table in a TAP service. */
  readonly tapTable?: string;
  readonly delimiter?: string;
  readonly decimal?: 'point' | 'comma';
}
