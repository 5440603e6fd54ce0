/** Queries of the kinds that people write by hand. */
import { DEGREE, toPosition } from '../sky/sphere.js';

const covering = (condition: string): string => `SELECT ivoid FROM rr.stc_spatial WHERE 1 = ${condition}`;
const withColumn = (condition: string): string => `SELECT DISTINCT ivoid FROM rr.table_column WHERE ${condition}`;

export const HAND_QUERIES: Readonly<Record<string, string>> = {
  'counts by UCD': 'SELECT ucd, COUNT(*) AS n FROM rr.table_column GROUP BY ucd',
  'counts by unit': 'SELECT unit, COUNT(*) AS n FROM rr.table_column GROUP BY unit',
  'a pattern in descriptions': "SELECT ivoid FROM rr.resource WHERE res_description ILIKE '%quasar%'",
  'a pattern in table descriptions': "SELECT ivoid FROM rr.res_table WHERE table_description ILIKE '%quasar%'",
  'a phrase that no column has': withColumn("column_description ILIKE '%proper motion%'"),
  'a phrase in column descriptions': withColumn("column_description ILIKE '%mean velocity%'"),
  'a pattern in UCDs': withColumn("ucd LIKE '%redshift%'"),
  'overlap with a MOC of 20 degrees': covering('INTERSECTS(MOC(6, CIRCLE(150, 20, 20)), coverage)'),
  'within a MOC of 20 degrees': covering('CONTAINS(coverage, MOC(6, CIRCLE(150, 20, 20)))'),
};

/** The corners lie on a wavy line, between 16 and 20 degrees from the circle's centre. */
function polygon(vertices: number): string {
  const [sin, cos] = [Math.sin(20 * DEGREE), Math.cos(20 * DEGREE)];
  const corners = Array.from({ length: vertices }, (_, place) => {
    const bearing = (2 * Math.PI * place) / vertices;
    const radius = Math.tan((18 + 2 * Math.cos(8 * bearing)) * DEGREE);
    const north = radius * Math.cos(bearing);
    const { ra, dec } = toPosition([cos - north * sin, radius * Math.sin(bearing), sin + north * cos]);
    return `${((150 + ra) % 360).toFixed(4)}, ${dec.toFixed(4)}`;
  });
  return covering(`INTERSECTS(POLYGON(${corners.join(', ')}), coverage)`);
}

export const ENCLOSING_CIRCLE = covering('INTERSECTS(CIRCLE(150, 20, 20), coverage)');

export const POLYGON_QUERIES: Readonly<Record<string, string>> = Object.fromEntries(
  [4, 30, 100, 300].map((vertices) => [`a polygon of ${vertices} vertices`, polygon(vertices)]),
);
