
-- Files as laboratories save them.

CREATE FUNCTION fccrf.read_sources(file bytea)
    RETURNS TABLE (line int, device text, radio text, label text, source fccrf.source,
                   problem text, extra jsonb)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 100
    AS 'MODULE_PATHNAME', 'fccrf_read_sources';
COMMENT ON FUNCTION fccrf.read_sources IS
    'The rows of a CSV or TSV file, each with its source or the reason why it has none';

CREATE FUNCTION fccrf.read_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, device text, rules text, radio text, label text,
                   source fccrf.source, problem text, extra jsonb)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 100
    AS 'MODULE_PATHNAME', 'fccrf_read_sheet';
COMMENT ON FUNCTION fccrf.read_sheet IS
    'The sources of a CSV or TSV file; given says what the file leaves open';

CREATE FUNCTION fccrf.describe_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, heading text, read_as text, note text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 20
    AS 'MODULE_PATHNAME', 'fccrf_describe_sheet';
COMMENT ON FUNCTION fccrf.describe_sheet IS
    'How read_sheet takes each column and given value, and which rows it passes over';

CREATE FUNCTION fccrf.audit_sheet(file bytea, given jsonb DEFAULT '{}')
    RETURNS TABLE (sheet_row int, heading text, printed text, computed float8, unit text,
                   agrees boolean, hint text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000 ROWS 200
    AS 'MODULE_PATHNAME', 'fccrf_audit_sheet';
COMMENT ON FUNCTION fccrf.audit_sheet IS
    'Each result that a sheet prints, compared with the computed one';
