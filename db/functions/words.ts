/** What counts as a word in a text. Stored columns and indexes hold its results, and are made again when it changes. */
export const WORD_VECTOR_FUNCTIONS = `
-- A text vector cannot exceed 1 MB, and a huge description must not cost its record.
-- PostgreSQL would take optical/infrared for one file name, and drop what stands in angle brackets.
-- translate() goes character by character, and is slower than this.
CREATE OR REPLACE FUNCTION spica.words(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN to_tsvector('english'::regconfig, replace(replace(replace(left($1, 100000), '/', ' '), '<', ' '), '>', ' '));
`;
