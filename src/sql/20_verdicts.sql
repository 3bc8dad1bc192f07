
-- Verdicts on one source.

CREATE TYPE fccrf.assessment AS (
    verdict text,
    method text,
    freq_mhz float8,
    value float8,
    limit_value float8,
    unit text,
    ratio float8,
    margin_db float8,
    citation text,
    reason text
);
COMMENT ON TYPE fccrf.assessment IS
    'A verdict, with its method, figures, paragraph and reason';

CREATE FUNCTION fccrf.routes(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS SETOF fccrf.assessment LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 400 ROWS 6
    AS 'MODULE_PATHNAME', 'fccrf_routes';
COMMENT ON FUNCTION fccrf.routes IS
    'One assessment for each method of the rule set, whether or not it applies';

CREATE FUNCTION fccrf.assess(s fccrf.source, rules text DEFAULT 'fcc_2021')
    RETURNS fccrf.assessment LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 50
    AS 'MODULE_PATHNAME', 'fccrf_assess';
COMMENT ON FUNCTION fccrf.assess IS
    'The verdict on one source that transmits alone';
