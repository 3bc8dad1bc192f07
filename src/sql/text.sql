
-- Values as laboratories type them, and the audit of a printed figure.

CREATE FUNCTION fccrf.quantity(text text, unit text)
    RETURNS float8 LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100
    AS 'MODULE_PATHNAME', 'fccrf_quantity';
COMMENT ON FUNCTION fccrf.quantity IS
    'One typed value, such as 2.4 GHz or 4,36 dBd, in the given unit; NULL if it is blank';

CREATE FUNCTION fccrf.parse_source(freq text, power text, gain text, distance text,
                                   duty text DEFAULT NULL)
    RETURNS fccrf.source LANGUAGE c IMMUTABLE PARALLEL SAFE COST 300
    AS 'MODULE_PATHNAME', 'fccrf_parse_source';
COMMENT ON FUNCTION fccrf.parse_source IS
    'A source from typed cells; bare numbers are MHz, dBm, dBi, cm and %';

CREATE FUNCTION fccrf.check_figure(printed text, computed float8, unit text DEFAULT 'ratio',
                                   tolerance float8 DEFAULT 0.005,
                                   OUT agrees boolean, OUT printed_value float8,
                                   OUT difference_pct float8, OUT hint text)
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 150
    AS 'MODULE_PATHNAME', 'fccrf_check_figure';
COMMENT ON FUNCTION fccrf.check_figure IS
    'Whether a printed figure agrees with the computed one, and the likely slip if it does not';
