--
-- PostgreSQL database dump
--

-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: fccrf; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA fccrf;

--
-- Name: rf; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA rf;

--
-- Name: fccrf; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS fccrf WITH SCHEMA fccrf;

--
-- Name: EXTENSION fccrf; Type: COMMENT; Schema: -; Owner: -
--

COMMENT ON EXTENSION fccrf IS 'RF exposure compliance: ERP, MPE ratios, exemptions and simultaneous sums';

--
-- Name: _filed_row; Type: TYPE; Schema: rf; Owner: -
--

CREATE TYPE rf._filed_row AS (
	sheet_row integer,
	radio text,
	mode text,
	source fccrf.source,
	problem text
);

--
-- Name: TYPE _filed_row; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TYPE rf._filed_row IS 'A row of fccrf.read_sheet';

--
-- Name: _note; Type: TYPE; Schema: rf; Owner: -
--

CREATE TYPE rf._note AS (
	kind text,
	radio text,
	mode text,
	detail text
);

--
-- Name: TYPE _note; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TYPE rf._note IS 'A finding, without its product';

--
-- Name: _after_write(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._after_write() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $_$
#variable_conflict use_variable
DECLARE
    keys text[];
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF TG_OP = 'TRUNCATE' THEN
        IF TG_TABLE_NAME = 'sheet' THEN
            DELETE FROM rf._filing;
        ELSIF TG_TABLE_NAME IN ('product', 'market') THEN
            UPDATE rf._filing SET detached = true WHERE rules IS NOT NULL OR TG_TABLE_NAME = 'product';
        END IF;
        keys := rf._all_products();
    ELSE
        EXECUTE format('SELECT array_agg(DISTINCT key) FROM (%s) AS written (key)',
                       format(CASE TG_OP WHEN 'INSERT' THEN 'SELECT %1$I FROM new_rows'
                                         WHEN 'DELETE' THEN 'SELECT %1$I FROM old_rows'
                                         ELSE 'SELECT %1$I FROM old_rows UNION ALL SELECT %1$I FROM new_rows' END, TG_ARGV[0]))
        INTO keys;

        IF TG_ARGV[0] = 'module' THEN
            keys := ARRAY(SELECT r.product FROM rf.radio AS r WHERE r.module = ANY (keys));
        ELSIF TG_ARGV[0] = 'antenna' THEN
            keys := ARRAY(SELECT r.product FROM rf.radio AS r WHERE r.antenna = ANY (keys));
        END IF;
    END IF;

    CALL rf._refresh(keys, true);
    RETURN NULL;
END $_$;

--
-- Name: FUNCTION _after_write(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._after_write() IS 'Trigger: computes the products that a statement touched';

--
-- Name: _layout; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf._layout AS
 SELECT 1 AS version;

--
-- Name: VIEW _layout; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf._layout IS 'The version of the registry''s layout, for later releases to migrate from';

--
-- Name: _schema(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._schema() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN (SELECT (n.nspname)::text AS nspname FROM (pg_type t JOIN pg_namespace n ON ((n.oid = t.typnamespace))) WHERE (t.oid = (pg_typeof(NULL::rf._layout))::oid));

--
-- Name: FUNCTION _schema(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._schema() IS 'The name of this schema';

--
-- Name: _outdated(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._outdated() RETURNS text
    LANGUAGE sql STABLE PARALLEL SAFE
    RETURN format('Another version of fccrf computed this: run CALL fccrf.install_registry(%L).'::text, rf._schema());

--
-- Name: FUNCTION _outdated(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._outdated() IS 'The reason that stands in for what another library computed';

--
-- Name: _range_problem(text, double precision, text, double precision); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._range_problem(column_name text, value double precision, like_field text DEFAULT NULL::text, from_mhz double precision DEFAULT NULL::double precision) RETURNS text
    LANGUAGE sql IMMUTABLE
    RETURN regexp_replace(CASE COALESCE(like_field, column_name) WHEN 'freq_mhz'::text THEN fccrf.source_problem(COALESCE(value, (1)::double precision), (0)::double precision, (0)::double precision, (0)::double precision) WHEN 'power_dbm'::text THEN fccrf.source_problem((1)::double precision, COALESCE(value, (0)::double precision), (0)::double precision, (0)::double precision) WHEN 'gain_dbi'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, COALESCE(value, (0)::double precision), (0)::double precision) WHEN 'distance_cm'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, COALESCE(value, (0)::double precision)) WHEN 'freq_hi_mhz'::text THEN fccrf.source_problem(COALESCE(from_mhz, value, (1)::double precision), (0)::double precision, (0)::double precision, (0)::double precision, freq_hi_mhz => value) WHEN 'tolerance_db'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, (0)::double precision, tolerance_db => value) WHEN 'duty_pct'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, (0)::double precision, duty_pct => value) WHEN 'loss_db'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, (0)::double precision, loss_db => value) WHEN 'sar'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, (0)::double precision, measured_sar_w_kg => value) WHEN 'density'::text THEN fccrf.source_problem((1)::double precision, (0)::double precision, (0)::double precision, (0)::double precision, measured_mw_cm2 => value) ELSE NULL::text END, '^\w+'::text, column_name);

--
-- Name: FUNCTION _range_problem(column_name text, value double precision, like_field text, from_mhz double precision); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._range_problem(column_name text, value double precision, like_field text, from_mhz double precision) IS 'Why a column cannot have a value; NULL if it can';

--
-- Name: _refuse(text, text[], text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._refuse(table_name text, key text[], problem text) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    RAISE invalid_parameter_value USING
        MESSAGE = format('%s (%s): %s', table_name, array_to_string(key, ', '), problem),
        TABLE = table_name;
END $$;

--
-- Name: FUNCTION _refuse(table_name text, key text[], problem text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._refuse(table_name text, key text[], problem text) IS 'Raises an error that names a row and its problem';

--
-- Name: _rules_problem(text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._rules_problem(rules text) RETURNS text
    LANGUAGE plpgsql IMMUTABLE STRICT
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    PERFORM fccrf.sar_limit_w_kg(false, false, rules);
    RETURN NULL;
EXCEPTION WHEN invalid_parameter_value THEN
    RETURN SQLERRM;
END $$;

--
-- Name: FUNCTION _rules_problem(rules text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._rules_problem(rules text) IS 'Why the engine does not know these rules; NULL if it does';

--
-- Name: _span(double precision, double precision); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._span(freq_mhz double precision, freq_hi_mhz double precision) RETURNS numrange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN numrange((freq_mhz)::numeric, (COALESCE(freq_hi_mhz, freq_mhz))::numeric, '[]'::text);

--
-- Name: FUNCTION _span(freq_mhz double precision, freq_hi_mhz double precision); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._span(freq_mhz double precision, freq_hi_mhz double precision) IS 'A band, with both its edges';

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: _filing; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._filing (
    file_name text NOT NULL,
    given_rules text NOT NULL,
    device text NOT NULL,
    read_under text NOT NULL,
    product text NOT NULL,
    rules text,
    detached boolean NOT NULL,
    library text NOT NULL,
    filed_rows rf._filed_row[] NOT NULL,
    slips rf._note[]
);

--
-- Name: TABLE _filing; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._filing IS 'One device of one sheet, as it was read';

--
-- Name: COLUMN _filing.device; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.device IS 'Its name in the sheet, or an empty string';

--
-- Name: COLUMN _filing.read_under; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.read_under IS 'Its rules in the sheet, or an empty string if they could not be read';

--
-- Name: COLUMN _filing.product; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.product IS 'It follows a new name';

--
-- Name: COLUMN _filing.rules; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.rules IS 'Its market. Rows whose rules could not be read have NULL, and stop every market';

--
-- Name: COLUMN _filing.detached; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.detached IS 'Its product or market was deleted. If that is entered again, it gets no pass';

--
-- Name: COLUMN _filing.library; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.library IS 'The version of fccrf that read it';

--
-- Name: COLUMN _filing.slips; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._filing.slips IS 'The printed figures with which fccrf.audit_sheet disagrees';

--
-- Name: market; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.market (
    product text NOT NULL,
    rules text NOT NULL,
    CONSTRAINT valid CHECK (rf._refuse('market'::text, ARRAY[product, rules], rf._rules_problem(rules)))
);

--
-- Name: TABLE market; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.market IS 'A rule set that a product must meet';

--
-- Name: COLUMN market.rules; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.market.rules IS 'One of fccrf.rule_sets(), which may state a method, as in fcc_2021/mpe';

--
-- Name: product; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.product (
    product text NOT NULL,
    fcc_id text,
    distance_cm double precision,
    must_pass boolean DEFAULT false NOT NULL,
    details jsonb,
    owner text DEFAULT 'RF team'::text,
    CONSTRAINT valid CHECK (rf._refuse('product'::text, ARRAY[product], COALESCE(rf._range_problem('distance_cm'::text, distance_cm),
CASE
    WHEN ((jsonb_typeof(details) <> 'object'::text) OR (details @? 'strict $.*?(@.type() == "object" || @.type() == "array")'::jsonpath)) THEN format('details %s is not a flat object'::text, "left"((details)::text, 60))
    ELSE NULL::text
END)))
);

--
-- Name: TABLE product; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.product IS 'A product: its radios, its filed sheets, or both';

--
-- Name: COLUMN product.distance_cm; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.product.distance_cm IS 'From its antennas to people, as its user''s manual states';

--
-- Name: COLUMN product.must_pass; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.product.must_pass IS 'If true, a transaction whose change of design opens one of its verdicts fails';

--
-- Name: COLUMN product.details; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.product.details IS 'For its exhibit, as in {"Applicant": "Example Ltd"}';

--
-- Name: _filed_source; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf._filed_source AS
 SELECT f.product,
    k.rules,
        CASE
            WHEN (sheets.tag IS NULL) THEN r.radio
            WHEN (r.radio = 'one'::text) THEN sheets.tag
            ELSE (((r.radio || ' ('::text) || sheets.tag) || ')'::text)
        END AS radio,
    COALESCE(r.mode, ('row '::text || r.sheet_row)) AS mode,
        CASE
            WHEN (fault.problem IS NULL) THEN r.source
            ELSE NULL::fccrf.source
        END AS source,
    fault.problem,
    f.file_name,
    r.sheet_row
   FROM ((((rf._filing f
     LEFT JOIN rf.market k ON (((k.product = f.product) AND (k.rules = COALESCE(f.rules, k.rules)))))
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (count(*) > 1) THEN format('%s #%s'::text, f.file_name, count(*) FILTER (WHERE (ROW(o.file_name, o.given_rules, o.device, o.read_under) <= ROW(f.file_name, f.given_rules, f.device, f.read_under))))
                    ELSE NULL::text
                END AS "case"
           FROM rf._filing o
          WHERE ((o.product = f.product) AND COALESCE((o.rules = k.rules), true))) sheets(tag))
     CROSS JOIN LATERAL unnest(f.filed_rows) r(sheet_row, radio, mode, source, problem))
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (f.library <> fccrf._library_version()) THEN rf._outdated()
                    WHEN f.detached THEN format('Sheet "%s" was filed before this product or market was deleted: load it again, or withdraw it.'::text, f.file_name)
                    WHEN (r.problem IS NOT NULL) THEN format('Sheet "%s"%s: %s'::text, f.file_name, (', row '::text || r.sheet_row), r.problem)
                    WHEN (split_part(f.read_under, '/'::text, 1) IS DISTINCT FROM split_part(k.rules, '/'::text, 1)) THEN format('Sheet "%s" was read under %s: withdraw it, and load it with these rules given.'::text, f.file_name, f.read_under)
                    ELSE NULL::text
                END AS "case") fault(problem))
  WHERE ((EXISTS ( SELECT
           FROM rf.product p
          WHERE (p.product = f.product))) AND ((k.rules IS NOT NULL) OR (f.rules IS NULL)));

--
-- Name: VIEW _filed_source; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf._filed_source IS 'Each row of a sheet, in its product and market';

--
-- Name: antenna_band; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.antenna_band (
    antenna text NOT NULL,
    freq_mhz double precision NOT NULL,
    freq_hi_mhz double precision,
    gain_dbi double precision,
    CONSTRAINT valid CHECK (rf._refuse('antenna_band'::text, ARRAY[antenna, (freq_mhz)::text], COALESCE(rf._range_problem('freq_mhz'::text, freq_mhz), rf._range_problem('freq_hi_mhz'::text, freq_hi_mhz, from_mhz => freq_mhz), rf._range_problem('gain_dbi'::text, gain_dbi))))
);

--
-- Name: TABLE antenna_band; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.antenna_band IS 'An antenna''s gain in a band. A mode has the highest gain of the bands that it touches, and none unless they cover it';

--
-- Name: COLUMN antenna_band.freq_hi_mhz; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.antenna_band.freq_hi_mhz IS 'The top of the band; NULL for a single frequency';

--
-- Name: mode; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.mode (
    module text NOT NULL,
    mode text NOT NULL,
    freq_mhz double precision,
    freq_hi_mhz double precision,
    power_dbm double precision,
    tolerance_db double precision DEFAULT 0,
    duty_pct double precision DEFAULT 100,
    max_gain_dbi double precision,
    CONSTRAINT valid CHECK (rf._refuse('mode'::text, ARRAY[module, mode], COALESCE(rf._range_problem('freq_mhz'::text, freq_mhz), rf._range_problem('freq_hi_mhz'::text, freq_hi_mhz, from_mhz => freq_mhz), rf._range_problem('power_dbm'::text, power_dbm), rf._range_problem('tolerance_db'::text, tolerance_db), rf._range_problem('duty_pct'::text, duty_pct), rf._range_problem('max_gain_dbi'::text, max_gain_dbi, 'gain_dbi'::text))))
);

--
-- Name: TABLE mode; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.mode IS 'The modes of a module, which take turns';

--
-- Name: COLUMN mode.freq_hi_mhz; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.mode.freq_hi_mhz IS 'The top of the band; NULL for a single frequency';

--
-- Name: COLUMN mode.power_dbm; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.mode.power_dbm IS 'Conducted power, without the tolerance';

--
-- Name: COLUMN mode.tolerance_db; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.mode.tolerance_db IS 'Tune-up tolerance, added to the power. NULL is unknown, and gives no pass';

--
-- Name: COLUMN mode.duty_pct; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.mode.duty_pct IS 'Source-based duty cycle. NULL counts as 100';

--
-- Name: COLUMN mode.max_gain_dbi; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.mode.max_gain_dbi IS 'The highest gain, less the loss, that the module''s grant allows';

--
-- Name: module; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.module (
    module text NOT NULL,
    fcc_id text,
    min_distance_cm double precision,
    may_colocate boolean DEFAULT true,
    CONSTRAINT valid CHECK (rf._refuse('module'::text, ARRAY[module], rf._range_problem('min_distance_cm'::text, min_distance_cm, 'distance_cm'::text)))
);

--
-- Name: TABLE module; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.module IS 'One transmitter that products share, and the conditions of its grant. A part whose bands can be on together is two modules with one fcc_id';

--
-- Name: COLUMN module.min_distance_cm; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.module.min_distance_cm IS 'The least distance from people that its grant allows';

--
-- Name: COLUMN module.may_colocate; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.module.may_colocate IS 'Does its grant let it be on together with a radio of another fcc_id?';

--
-- Name: power_setting; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.power_setting (
    product text NOT NULL,
    rules text NOT NULL,
    radio text NOT NULL,
    mode text NOT NULL,
    backoff_db double precision DEFAULT 0,
    enabled boolean DEFAULT true,
    CONSTRAINT valid CHECK (rf._refuse('power_setting'::text, ARRAY[product, rules, radio, mode], rf._range_problem('backoff_db'::text, backoff_db, 'loss_db'::text)))
);

--
-- Name: TABLE power_setting; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.power_setting IS 'A mode that has less power in one market, or is off there';

--
-- Name: COLUMN power_setting.backoff_db; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.power_setting.backoff_db IS 'Taken off the mode''s power. NULL counts as 0';

--
-- Name: COLUMN power_setting.enabled; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.power_setting.enabled IS 'Only false turns the mode off';

--
-- Name: radio; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.radio (
    product text NOT NULL,
    radio text NOT NULL,
    module text,
    antenna text,
    loss_db double precision DEFAULT 0,
    CONSTRAINT valid CHECK (rf._refuse('radio'::text, ARRAY[product, radio], rf._range_problem('loss_db'::text, loss_db)))
);

--
-- Name: TABLE radio; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.radio IS 'A module and its antenna in a product. All radios are on at once, unless scenario_radio says otherwise';

--
-- Name: COLUMN radio.loss_db; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.radio.loss_db IS 'Between the module and the antenna. NULL counts as 0';

--
-- Name: scenario; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.scenario (
    product text NOT NULL,
    scenario text NOT NULL,
    distance_cm double precision,
    occupational boolean DEFAULT false,
    limb boolean DEFAULT false,
    CONSTRAINT valid CHECK (rf._refuse('scenario'::text, ARRAY[product, scenario], COALESCE(
CASE
    WHEN (scenario = 'filed'::text) THEN 'the name "filed" is reserved for the rows of sheets'::text
    WHEN (scenario !~ '\S'::text) THEN 'the name is blank'::text
    ELSE NULL::text
END, rf._range_problem('distance_cm'::text, distance_cm))))
);

--
-- Name: TABLE scenario; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.scenario IS 'A combination of radios, a position, or both. A product that has none is one scenario. The name "filed" is reserved';

--
-- Name: COLUMN scenario.distance_cm; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.scenario.distance_cm IS 'NULL for the product''s';

--
-- Name: COLUMN scenario.occupational; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.scenario.occupational IS 'Controlled exposure of trained people';

--
-- Name: COLUMN scenario.limb; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.scenario.limb IS 'Exposure of a hand, wrist, foot or ankle alone';

--
-- Name: scenario_radio; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.scenario_radio (
    product text NOT NULL,
    scenario text NOT NULL,
    radio text NOT NULL
);

--
-- Name: TABLE scenario_radio; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.scenario_radio IS 'The radios that are on. A radio that no scenario lists is on in every one, and a scenario that lists no radio has them all on';

--
-- Name: _mode_in_use; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf._mode_in_use AS
 SELECT p.product,
    k.rules,
    s.scenario,
    r.radio,
    m.mode,
    r.module,
    r.antenna,
    m.freq_mhz,
    (m.power_dbm - COALESCE(setting.backoff_db, (0)::double precision)) AS power_dbm,
    band.gain_dbi,
    COALESCE(s.distance_cm, p.distance_cm) AS distance_cm,
    m.tolerance_db,
    COALESCE(m.duty_pct, (100)::double precision) AS duty_pct,
    COALESCE(r.loss_db, (0)::double precision) AS loss_db,
    used.high AS freq_hi_mhz,
    (s.occupational IS TRUE) AS occupational,
    (s.limb IS TRUE) AS limb,
    m.max_gain_dbi,
    part.min_distance_cm
   FROM ((((((((rf.product p
     LEFT JOIN rf.market k ON ((k.product = p.product)))
     LEFT JOIN rf.scenario s ON ((s.product = p.product)))
     JOIN rf.radio r ON ((r.product = p.product)))
     LEFT JOIN rf.module part ON ((part.module = r.module)))
     LEFT JOIN rf.mode m ON ((m.module = r.module)))
     LEFT JOIN rf.power_setting setting ON (((setting.product = p.product) AND (setting.rules = k.rules) AND (setting.radio = r.radio) AND (setting.mode = m.mode))))
     CROSS JOIN LATERAL ( SELECT m.freq_mhz,
            COALESCE(m.freq_hi_mhz, m.freq_mhz) AS "coalesce") used(low, high))
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN ((count(b.gain_dbi) = count(*)) AND (bool_or(((b.freq_mhz <= used.low) AND (used.high <= COALESCE(b.freq_hi_mhz, b.freq_mhz)))) OR ((count(*) > 1) AND ( SELECT (range_agg(rf._span(a.freq_mhz, a.freq_hi_mhz)) @> rf._span(used.low, used.high))
                       FROM rf.antenna_band a
                      WHERE (a.antenna = r.antenna))))) THEN max(b.gain_dbi)
                    ELSE NULL::double precision
                END AS "case"
           FROM rf.antenna_band b
          WHERE ((b.antenna = r.antenna) AND (b.freq_mhz <= used.high) AND (used.low <= COALESCE(b.freq_hi_mhz, b.freq_mhz)))) band(gain_dbi))
  WHERE ((setting.enabled IS NOT FALSE) AND ((s.scenario IS NULL) OR ( SELECT COALESCE((bool_or(((l.scenario = s.scenario) AND (l.radio = r.radio))) OR (NOT bool_or((l.radio = r.radio))) OR (NOT bool_or((l.scenario = s.scenario)))), true) AS "coalesce"
           FROM rf.scenario_radio l
          WHERE (l.product = p.product))));

--
-- Name: VIEW _mode_in_use; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf._mode_in_use IS 'The design alone: each mode that is on, in each market and scenario';

--
-- Name: _against_filings(text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._against_filings(of_product text) RETURNS SETOF rf._note
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT slip.kind,
     slip.radio,
     slip.mode,
     slip.detail
    FROM rf._filing f,
     LATERAL unnest(f.slips) slip(kind, radio, mode, detail)
   WHERE ((f.product = _against_filings.of_product) AND (NOT f.detached))
 UNION ALL
  SELECT 'beyond_filing'::text,
     u.radio,
     u.mode,
     format('Under %s, no filed row in its band has as much power and EIRP at as short a distance.'::text, string_agg(DISTINCT u.rules, ' and '::text ORDER BY u.rules)) AS format
    FROM rf._mode_in_use u
   WHERE ((u.product = _against_filings.of_product) AND
         CASE
             WHEN (fccrf.source_problem(u.freq_mhz, u.power_dbm, u.gain_dbi, u.distance_cm) IS NULL) THEN ( SELECT ((count(*) > 0) AND (bool_or((((f.source).freq_mhz <= u.freq_hi_mhz) AND (u.freq_mhz <= (f.source).freq_hi_mhz) AND (fccrf.average_power_mw(part.*) <= (fccrf.average_power_mw(f.source) * fccrf.db_to_ratio(((0.05 + 0.000000001))::double precision))) AND (fccrf.eirp_mw(part.*) <= (fccrf.eirp_mw(f.source) * fccrf.db_to_ratio(((0.05 + 0.000000001))::double precision))) AND ((f.source).distance_cm <= (u.distance_cm + (0.000000001)::double precision)))) IS NOT TRUE))
                FROM fccrf.source(u.freq_mhz, u.power_dbm, u.gain_dbi, u.distance_cm, u.tolerance_db, u.duty_pct, u.loss_db) part(freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz, reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2),
                 rf._filed_source f
               WHERE ((f.product = _against_filings.of_product) AND (f.rules = u.rules)))
             ELSE NULL::boolean
         END)
   GROUP BY u.radio, u.mode;
END;

--
-- Name: FUNCTION _against_filings(of_product text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._against_filings(of_product text) IS 'The findings printed_figure and beyond_filing of a product';

--
-- Name: _stored_verdict; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._stored_verdict (
    product text NOT NULL,
    rules text NOT NULL,
    verdict text NOT NULL,
    passes boolean NOT NULL,
    open boolean NOT NULL,
    headroom_db double precision,
    ratio double precision,
    method text,
    citation text,
    scenario text,
    radio text,
    mode text,
    reason text,
    evidence_lapsed boolean NOT NULL,
    open_under_fcc_2021 boolean NOT NULL,
    library text NOT NULL
);

--
-- Name: TABLE _stored_verdict; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._stored_verdict IS 'Behind the view verdict. Triggers keep it right';

--
-- Name: COLUMN _stored_verdict.rules; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._stored_verdict.rules IS 'An empty string if the product has no market';

--
-- Name: COLUMN _stored_verdict.library; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._stored_verdict.library IS 'The version of fccrf that computed it';

--
-- Name: _all_products(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._all_products() RETURNS text[]
    LANGUAGE sql STABLE
    RETURN ARRAY(SELECT product.product FROM rf.product UNION SELECT _stored_verdict.product FROM rf._stored_verdict);

--
-- Name: FUNCTION _all_products(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._all_products() IS 'The products that there are, and those that still have a verdict';

--
-- Name: _identity(text, text, double precision[], boolean, boolean); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._identity(module text, antenna text, figures double precision[], occupational boolean, limb boolean) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    SET extra_float_digits TO '-3'
    RETURN (ROW(module, antenna, figures, occupational, limb))::text;

--
-- Name: FUNCTION _identity(module text, antenna text, figures double precision[], occupational boolean, limb boolean); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._identity(module text, antenna text, figures double precision[], occupational boolean, limb boolean) IS 'What a measurement or evidence remembers of one source';

--
-- Name: _was_entered_for(jsonb, text, text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._was_entered_for(entered_for jsonb, rules text, identity text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN COALESCE(((entered_for ->> rules) = identity), (identity IN (SELECT jsonb_each_text.value FROM jsonb_each_text(_was_entered_for.entered_for) jsonb_each_text(key, value))));

--
-- Name: FUNCTION _was_entered_for(entered_for jsonb, rules text, identity text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._was_entered_for(entered_for jsonb, rules text, identity text) IS 'Does a measurement hold for this source, in this market?';

--
-- Name: measurement; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.measurement (
    product text NOT NULL,
    scenario text NOT NULL,
    radio text NOT NULL,
    mode text NOT NULL,
    sar_1g_w_kg double precision,
    sar_10g_w_kg double precision,
    density_mw_cm2 double precision,
    confirmed_at timestamp with time zone,
    entered_for jsonb,
    CONSTRAINT valid CHECK (rf._refuse('measurement'::text, ARRAY[product, scenario, radio, mode], COALESCE(rf._range_problem('sar_1g_w_kg'::text, sar_1g_w_kg, 'sar'::text), rf._range_problem('sar_10g_w_kg'::text, sar_10g_w_kg, 'sar'::text), rf._range_problem('density_mw_cm2'::text, density_mw_cm2, 'density'::text))))
);

--
-- Name: TABLE measurement; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.measurement IS 'What was measured of a mode in a scenario. It lapses if the source, module or antenna changes';

--
-- Name: COLUMN measurement.sar_1g_w_kg; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.measurement.sar_1g_w_kg IS 'Reported SAR over 1 g. It serves wherever the 10 g one does not';

--
-- Name: COLUMN measurement.sar_10g_w_kg; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.measurement.sar_10g_w_kg IS 'Reported SAR over 10 g. It serves under eu_1999, and for a limb';

--
-- Name: COLUMN measurement.confirmed_at; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.measurement.confirmed_at IS 'Change it to say that the figures hold for the product as it is now';

--
-- Name: COLUMN measurement.entered_for; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.measurement.entered_for IS 'Filled in by a trigger: the source that it holds for, in each market';

--
-- Name: _measured_mode; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf._measured_mode AS
 SELECT u.product,
    u.rules,
    u.scenario,
    u.radio,
    u.mode,
    u.module,
    u.antenna,
    u.freq_mhz,
    u.power_dbm,
    u.gain_dbi,
    u.distance_cm,
    u.tolerance_db,
    u.duty_pct,
    u.loss_db,
    u.freq_hi_mhz,
    u.occupational,
    u.limb,
    u.max_gain_dbi,
    u.min_distance_cm,
    now.identity,
    state.lapsed,
    COALESCE(state.sar_w_kg, (0)::double precision) AS measured_sar_w_kg,
    COALESCE(x.density_mw_cm2, (0)::double precision) AS measured_mw_cm2,
        CASE
            WHEN (u.rules IS NULL) THEN 'The product has no market: add its rule set to market.'::text
            WHEN (u.module IS NULL) THEN format('Radio "%s" has no module.'::text, u.radio)
            WHEN (u.mode IS NULL) THEN format('Module "%s" of radio "%s" has no mode.'::text, u.module, u.radio)
            WHEN (num_nulls(u.freq_mhz, u.power_dbm, u.tolerance_db) > 0) THEN format('Mode "%s" of module "%s" has no %s.'::text, u.mode, u.module,
            CASE
                WHEN (u.freq_mhz IS NULL) THEN 'frequency (freq_mhz)'::text
                WHEN (u.power_dbm IS NULL) THEN 'power_dbm'::text
                ELSE 'tolerance_db'::text
            END)
            WHEN (u.antenna IS NULL) THEN format('Radio "%s" has no antenna.'::text, u.radio)
            WHEN (u.gain_dbi IS NULL) THEN format('Antenna "%s" has no band with a gain that covers mode "%s" of radio "%s", from %s to %s MHz.'::text, u.antenna, u.mode, u.radio, u.freq_mhz, u.freq_hi_mhz)
            WHEN (u.distance_cm IS NULL) THEN 'The product has no distance: set its distance_cm, or that of its scenario.'::text
            WHEN (fccrf.source_problem(u.freq_mhz, u.power_dbm, (0)::double precision, (0)::double precision) IS NOT NULL) THEN format('With its back-off, mode "%s" of radio "%s" has no source: %s.'::text, u.mode, u.radio, fccrf.source_problem(u.freq_mhz, u.power_dbm, (0)::double precision, (0)::double precision))
            WHEN state.lapsed THEN format('The measurement of mode "%s" of radio "%s" has lapsed, since its source, module or antenna changed: measure again, or set its confirmed_at.'::text, u.mode, u.radio)
            WHEN ((x.sar_10g_w_kg > (0)::double precision) AND (state.sar_w_kg IS NULL)) THEN format('The 10 g SAR of mode "%s" of radio "%s" serves only under eu_1999 or for a limb: enter its sar_1g_w_kg.'::text, u.mode, u.radio)
            ELSE NULL::text
        END AS problem
   FROM (((rf._mode_in_use u
     LEFT JOIN rf.measurement x ON (((x.product = u.product) AND (x.scenario = u.scenario) AND (x.radio = u.radio) AND (x.mode = u.mode))))
     CROSS JOIN LATERAL ( SELECT rf._identity(u.module, u.antenna, ARRAY[u.freq_mhz, u.freq_hi_mhz, u.power_dbm, u.tolerance_db, u.duty_pct, u.gain_dbi, u.loss_db, u.distance_cm], u.occupational, u.limb) AS _identity) now(identity))
     CROSS JOIN LATERAL ( SELECT
                CASE
                    WHEN (GREATEST(x.sar_1g_w_kg, x.sar_10g_w_kg, x.density_mw_cm2) > (0)::double precision) THEN (NOT rf._was_entered_for(x.entered_for, u.rules, now.identity))
                    ELSE NULL::boolean
                END AS "case",
                CASE
                    WHEN ((x.sar_10g_w_kg > (0)::double precision) AND (u.limb OR (split_part(u.rules, '/'::text, 1) = 'eu_1999'::text))) THEN x.sar_10g_w_kg
                    ELSE NULLIF(x.sar_1g_w_kg, (0)::double precision)
                END AS "nullif") state(lapsed, sar_w_kg));

--
-- Name: VIEW _measured_mode; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf._measured_mode IS 'Each mode in use with its measurement, and the problem if it has no source';

--
-- Name: COLUMN _measured_mode.lapsed; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._measured_mode.lapsed IS 'NULL if it has no measurement';

--
-- Name: _source; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf._source AS
 SELECT _measured_mode.product,
    _measured_mode.rules,
    _measured_mode.scenario,
    _measured_mode.radio,
    _measured_mode.mode,
    _measured_mode.module,
    _measured_mode.antenna,
    _measured_mode.freq_mhz,
    _measured_mode.power_dbm,
    _measured_mode.gain_dbi,
    _measured_mode.distance_cm,
    _measured_mode.tolerance_db,
    _measured_mode.duty_pct,
    _measured_mode.loss_db,
    _measured_mode.freq_hi_mhz,
    (1)::double precision AS reflection,
    _measured_mode.occupational,
    _measured_mode.limb,
    _measured_mode.measured_sar_w_kg,
    _measured_mode.measured_mw_cm2,
        CASE
            WHEN (_measured_mode.problem IS NULL) THEN fccrf.source(_measured_mode.freq_mhz, _measured_mode.power_dbm, _measured_mode.gain_dbi, _measured_mode.distance_cm, _measured_mode.tolerance_db, _measured_mode.duty_pct, _measured_mode.loss_db, _measured_mode.freq_hi_mhz, (1)::double precision, _measured_mode.occupational, _measured_mode.limb, _measured_mode.measured_sar_w_kg, _measured_mode.measured_mw_cm2)
            ELSE NULL::fccrf.source
        END AS source,
    _measured_mode.problem,
    NULL::text AS file_name,
    NULL::integer AS sheet_row,
    _measured_mode.max_gain_dbi,
    _measured_mode.min_distance_cm,
    _measured_mode.lapsed
   FROM rf._measured_mode
UNION ALL
 SELECT _filed_source.product,
    _filed_source.rules,
    'filed'::text AS scenario,
    _filed_source.radio,
    _filed_source.mode,
    NULL::text AS module,
    NULL::text AS antenna,
    (_filed_source.source).freq_mhz AS freq_mhz,
    (_filed_source.source).power_dbm AS power_dbm,
    (_filed_source.source).gain_dbi AS gain_dbi,
    (_filed_source.source).distance_cm AS distance_cm,
    (_filed_source.source).tolerance_db AS tolerance_db,
    (_filed_source.source).duty_pct AS duty_pct,
    (_filed_source.source).loss_db AS loss_db,
    (_filed_source.source).freq_hi_mhz AS freq_hi_mhz,
    (_filed_source.source).reflection AS reflection,
    (_filed_source.source).occupational AS occupational,
    (_filed_source.source).limb AS limb,
    (_filed_source.source).measured_sar_w_kg AS measured_sar_w_kg,
    (_filed_source.source).measured_mw_cm2 AS measured_mw_cm2,
    _filed_source.source,
    _filed_source.problem,
    _filed_source.file_name,
    _filed_source.sheet_row,
    NULL::double precision AS max_gain_dbi,
    NULL::double precision AS min_distance_cm,
    NULL::boolean AS lapsed
   FROM rf._filed_source
UNION ALL
 SELECT missing.product,
    missing.rules,
    missing.scenario,
    missing.radio,
    missing.mode,
    NULL::text AS module,
    NULL::text AS antenna,
    (NULL::fccrf.source).freq_mhz AS freq_mhz,
    (NULL::fccrf.source).power_dbm AS power_dbm,
    (NULL::fccrf.source).gain_dbi AS gain_dbi,
    (NULL::fccrf.source).distance_cm AS distance_cm,
    (NULL::fccrf.source).tolerance_db AS tolerance_db,
    (NULL::fccrf.source).duty_pct AS duty_pct,
    (NULL::fccrf.source).loss_db AS loss_db,
    (NULL::fccrf.source).freq_hi_mhz AS freq_hi_mhz,
    (NULL::fccrf.source).reflection AS reflection,
    (NULL::fccrf.source).occupational AS occupational,
    (NULL::fccrf.source).limb AS limb,
    (NULL::fccrf.source).measured_sar_w_kg AS measured_sar_w_kg,
    (NULL::fccrf.source).measured_mw_cm2 AS measured_mw_cm2,
    NULL::fccrf.source AS source,
    missing.problem,
    NULL::text AS file_name,
    NULL::integer AS sheet_row,
    NULL::double precision AS max_gain_dbi,
    NULL::double precision AS min_distance_cm,
    NULL::boolean AS lapsed
   FROM ( SELECT x.product,
            k.rules,
            x.scenario,
            x.radio,
            x.mode,
            format('Radio "%s" has a measurement of mode "%s", which its module does not have.'::text, x.radio, x.mode) AS format
           FROM ((rf.measurement x
             JOIN rf.radio r ON (((r.product = x.product) AND (r.radio = x.radio))))
             LEFT JOIN rf.market k ON ((k.product = x.product)))
          WHERE (NOT (EXISTS ( SELECT
                   FROM rf.mode m
                  WHERE ((m.module = r.module) AND (m.mode = x.mode)))))
        UNION ALL
         SELECT p.product,
            k.rules,
            'filed'::text,
            NULL::text,
            NULL::text,
                CASE
                    WHEN (k.rules IS NULL) THEN 'The product has no market, no radio and no sheet.'::text
                    ELSE 'The product has no radio, and no sheet in this market.'::text
                END AS "case"
           FROM (rf.product p
             LEFT JOIN rf.market k ON ((k.product = p.product)))
          WHERE ((NOT (EXISTS ( SELECT
                   FROM rf.radio r
                  WHERE (r.product = p.product)))) AND (NOT (EXISTS ( SELECT
                   FROM rf._filing f
                  WHERE ((f.product = p.product) AND ((f.rules IS NULL) OR (f.rules = k.rules)))))))) missing(product, rules, scenario, radio, mode, problem);

--
-- Name: VIEW _source; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf._source IS 'The view transmitter, with what the findings need';

--
-- Name: _assess(rf._source[]); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._assess(sources rf._source[]) RETURNS TABLE(product text, rules text, scenario text, assessment fccrf.assessment, headroom_db double precision, fails_fcc_2021 boolean, radio text, mode text, problem text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT d.product,
     d.rules,
     d.scenario,
     d.assessment,
     d.headroom_db,
     d.fails_fcc_2021,
     d.radios[s.n] AS radios,
     d.modes[s.n] AS modes,
     d.problems[s.n] AS problems
    FROM (( SELECT ordered.product,
             ordered.rules,
             ordered.scenario,
             fccrf.assess_device(ordered.source, ordered.radio, ordered.rules) AS assessment,
             fccrf.headroom_db(ordered.source, ordered.radio, ordered.rules) AS headroom_db,
             (starts_with(ordered.rules, 'fcc_kdb_v06'::text) AND (NOT fccrf.passes(fccrf.assess_device(ordered.source, ordered.radio, 'fcc_2021'::text) FILTER (WHERE starts_with(ordered.rules, 'fcc_kdb_v06'::text))))) AS fails_fcc_2021,
             array_agg(ordered.source) AS sources,
             array_agg(ordered.radio) AS radios,
             array_agg(ordered.mode) AS modes,
             array_agg(ordered.problem) AS problems
            FROM ( SELECT unnest.product,
                     unnest.rules,
                     unnest.scenario,
                     unnest.radio,
                     unnest.mode,
                     unnest.source,
                     unnest.problem
                    FROM unnest(_assess.sources) unnest(product, rules, scenario, radio, mode, module, antenna, freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz, reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2, source, problem, file_name, sheet_row, max_gain_dbi, min_distance_cm, lapsed)
                   ORDER BY unnest.product, unnest.rules, unnest.scenario, unnest.file_name, unnest.sheet_row, unnest.radio, unnest.mode) ordered
           GROUP BY ordered.product, ordered.rules, ordered.scenario) d
      LEFT JOIN LATERAL fccrf.shares(d.sources, d.radios, d.rules) s(n, method, share, counts, limiting) ON (s.limiting));
END;

--
-- Name: FUNCTION _assess(sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._assess(sources rf._source[]) IS 'Each scenario in each market, as the engine assesses it, with its limiting row';

--
-- Name: _before_write(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._before_write() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);
    CALL rf._take_turn();
    RETURN NULL;
END $$;

--
-- Name: FUNCTION _before_write(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._before_write() IS 'Trigger: takes the writer''s turn';

--
-- Name: _caller(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._caller() RETURNS text
    LANGUAGE sql STABLE
    RETURN COALESCE(NULLIF(current_setting('role'::text), 'none'::text), (SESSION_USER)::text);

--
-- Name: FUNCTION _caller(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._caller() IS 'The role of SET ROLE, or else the session''s user';

--
-- Name: _check_table(name, name); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._check_table(table_schema name, table_name name) RETURNS void
    LANGUAGE plpgsql
    AS $$
BEGIN
    IF table_schema <> rf._schema()
       OR table_name NOT IN ('module', 'mode', 'antenna', 'antenna_band', 'product', 'market', 'radio', 'power_setting',
                             'scenario', 'scenario_radio', 'measurement', 'evidence', 'sheet', '_guarded') THEN
        RAISE object_not_in_prerequisite_state USING
            MESSAGE = format('this trigger belongs to the registry in schema "%s"', rf._schema()),
            HINT = 'If its schema or one of its tables was renamed, give it its name back.';
    END IF;
END $$;

--
-- Name: FUNCTION _check_table(table_schema name, table_name name); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._check_table(table_schema name, table_name name) IS 'Raises an error unless a trigger fired on one of the registry''s tables';

--
-- Name: _colocated(text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._colocated(of_product text) RETURNS SETOF rf._note
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH radio_on AS MATERIALIZED (
          SELECT DISTINCT u_1.rules,
             u_1.scenario,
             u_1.radio,
             u_1.module,
             m.fcc_id,
             m.may_colocate
            FROM (rf._mode_in_use u_1
              LEFT JOIN rf.module m ON ((m.module = u_1.module)))
           WHERE (u_1.product = _colocated.of_product)
         )
  SELECT 'not_to_colocate'::text,
     u.radio,
     NULL::text,
     format('Module "%s" %s be co-located, and is on together with radio "%s".'::text, u.module,
         CASE
             WHEN (u.may_colocate IS NULL) THEN 'is not known to be allowed to'::text
             ELSE 'may not'::text
         END, string_agg(DISTINCT other.radio, '", "'::text ORDER BY other.radio)) AS format
    FROM (radio_on u
      JOIN radio_on other ON ((NOT ((other.rules IS DISTINCT FROM u.rules) OR (other.scenario IS DISTINCT FROM u.scenario)))))
   WHERE ((u.module IS NOT NULL) AND (u.may_colocate IS NOT TRUE) AND (((other.module = u.module) OR (other.fcc_id = u.fcc_id)) IS NOT TRUE))
   GROUP BY u.radio, u.module, u.may_colocate;
END;

--
-- Name: FUNCTION _colocated(of_product text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._colocated(of_product text) IS 'The findings not_to_colocate of a product';

--
-- Name: _design(text, text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._design(of_product text, of_rules text) RETURNS bigint
    LANGUAGE plpgsql STABLE
    AS $$
#variable_conflict use_variable
BEGIN
    RETURN hashtextextended(ROW(
        (SELECT bit_xor(hashtextextended(u::text, 0))
         FROM (SELECT scenario, radio, mode, module, antenna, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db, duty_pct,
                      gain_dbi, loss_db, distance_cm, occupational, limb
               FROM rf._mode_in_use WHERE (product, rules) = (of_product, of_rules)) AS u),
        (SELECT ROW(e.reference, e.entered_for)::text
         FROM rf.evidence AS e WHERE (e.product, e.rules) = (of_product, of_rules)))::text, 0);
END $$;

--
-- Name: FUNCTION _design(of_product text, of_rules text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._design(of_product text, of_rules text) IS 'Changes with all that decides a verdict, but for measurements and sheets';

--
-- Name: sheet; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.sheet (
    file_name text NOT NULL,
    given jsonb DEFAULT '{}'::jsonb NOT NULL,
    file bytea NOT NULL,
    given_rules text DEFAULT ''::text NOT NULL
);

--
-- Name: TABLE sheet; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.sheet IS 'A laboratory''s sheet as it was filed. load_sheet writes it, and deleting the row withdraws it';

--
-- Name: COLUMN sheet.given; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.sheet.given IS 'What the file leaves open, as for fccrf.read_sheet';

--
-- Name: COLUMN sheet.given_rules; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.sheet.given_rules IS 'Filled in by a trigger: the rules in given, or an empty string';

--
-- Name: _devices_of(text, text, bytea); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._devices_of(sheet_name text, sheet_rules text, known_file bytea) RETURNS TABLE(device text, product text, rules text, detached boolean, is_current boolean, problem text)
    LANGUAGE sql STABLE SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    BEGIN ATOMIC
 SELECT f.device,
     f.product,
     f.rules,
     f.detached,
     ((NOT f.detached) AND (f.library = fccrf._library_version())),
     ( SELECT concat((('row '::text || r.sheet_row) || ': '::text), r.problem) AS concat
            FROM unnest(f.filed_rows) r(sheet_row, radio, mode, source, problem)
           WHERE (r.problem IS NOT NULL)
          LIMIT 1) AS concat
    FROM rf._filing f
   WHERE (((f.file_name = _devices_of.sheet_name) AND (f.given_rules = _devices_of.sheet_rules)) AND (EXISTS ( SELECT
            FROM rf.sheet s
           WHERE ((s.file_name = _devices_of.sheet_name) AND (s.given_rules = _devices_of.sheet_rules) AND (s.file = _devices_of.known_file)))))
   ORDER BY f.filed_rows[1].sheet_row;
END;

--
-- Name: FUNCTION _devices_of(sheet_name text, sheet_rules text, known_file bytea); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._devices_of(sheet_name text, sheet_rules text, known_file bytea) IS 'Part of load_sheet: the devices of a stored sheet';

--
-- Name: _figure(double precision); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._figure(value double precision) RETURNS text
    LANGUAGE sql IMMUTABLE
    RETURN (trim_scale(round((value)::numeric, 3)))::text;

--
-- Name: FUNCTION _figure(value double precision); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._figure(value double precision) IS 'A figure for a sentence';

--
-- Name: _file(text, bytea, jsonb, boolean); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._file(IN sheet_name text, IN file bytea, IN given jsonb, IN anew boolean)
    LANGUAGE plpgsql
    AS $_$
#variable_conflict use_variable
DECLARE
    sheet_rules text := rf._given_rules(given);
    stem text := regexp_replace(sheet_name, '(?<=.)\.[^./]*$', '');
    touched text[];
    devices bigint;
BEGIN
    WITH fresh AS MATERIALIZED (
        SELECT sheet_name AS file_name, sheet_rules AS given_rules, r.device, r.read_under,
               coalesce(was.product, nullif(r.device, ''), stem) AS product,
               CASE WHEN was.read_under = r.read_under THEN was.rules ELSE nullif(r.read_under, '') END AS rules,
               was.detached IS TRUE AND NOT anew AS detached,
               fccrf._library_version() AS library, r.filed_rows, r.slips
        FROM rf._read(sheet_name, file, given) AS r
             LEFT JOIN LATERAL (SELECT * FROM rf._filing AS f
                                WHERE (f.file_name, f.given_rules, f.device) = (sheet_name, sheet_rules, r.device)
                                ORDER BY f.read_under <> r.read_under LIMIT 1) AS was ON true),
    stored AS (
        INSERT INTO rf._filing AS kept SELECT * FROM fresh
        ON CONFLICT (file_name, given_rules, device, read_under) DO UPDATE
        SET (product, rules, detached, library, filed_rows, slips)
          = (excluded.product, excluded.rules, excluded.detached, excluded.library, excluded.filed_rows, excluded.slips)
        WHERE kept IS DISTINCT FROM excluded
        RETURNING kept.product),
    dropped AS (
        DELETE FROM rf._filing AS f
        WHERE (f.file_name, f.given_rules) = (sheet_name, sheet_rules)
          AND (f.device, f.read_under) NOT IN (SELECT device, read_under FROM fresh)
        RETURNING f.product)
    SELECT ARRAY(TABLE stored UNION TABLE dropped), (SELECT count(*) FROM fresh) INTO touched, devices;

    IF devices = 0 THEN
        RAISE invalid_text_representation USING MESSAGE = 'the sheet has headings, but no rows under them';
    END IF;

    WITH made AS (
        INSERT INTO rf.product (product)
        SELECT DISTINCT f.product FROM rf._filing AS f
        WHERE (f.file_name, f.given_rules) = (sheet_name, sheet_rules) AND NOT f.detached
          AND NOT EXISTS (SELECT FROM rf.product AS p WHERE p.product = f.product OFFSET 0))
    INSERT INTO rf.market (product, rules)
    SELECT DISTINCT f.product, f.rules FROM rf._filing AS f
    WHERE (f.file_name, f.given_rules) = (sheet_name, sheet_rules) AND NOT f.detached AND f.rules IS NOT NULL
      AND NOT EXISTS (SELECT FROM rf.market AS k WHERE (k.product, k.rules) = (f.product, f.rules) OFFSET 0);

    CALL rf._refresh(touched, true);
END $_$;

--
-- Name: PROCEDURE _file(IN sheet_name text, IN file bytea, IN given jsonb, IN anew boolean); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._file(IN sheet_name text, IN file bytea, IN given jsonb, IN anew boolean) IS 'Reads a sheet, and makes the products and markets that it lacks';

--
-- Name: _findings_in(rf._source[]); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._findings_in(sources rf._source[]) RETURNS TABLE(product text, kind text, radio text, mode text, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH found AS MATERIALIZED (
          SELECT tested.product,
             tested.rules,
             tested.scenario,
             tested.radio,
             tested.mode,
             tested.module,
             tested.antenna,
             tested.freq_mhz,
             tested.power_dbm,
             tested.gain_dbi,
             tested.distance_cm,
             tested.tolerance_db,
             tested.duty_pct,
             tested.loss_db,
             tested.freq_hi_mhz,
             tested.reflection,
             tested.occupational,
             tested.limb,
             tested.measured_sar_w_kg,
             tested.measured_mw_cm2,
             tested.source,
             tested.problem,
             tested.file_name,
             tested.sheet_row,
             tested.max_gain_dbi,
             tested.min_distance_cm,
             tested.lapsed,
             tested.over_gain,
             tested.too_close
            FROM ( SELECT unnest.product,
                     unnest.rules,
                     unnest.scenario,
                     unnest.radio,
                     unnest.mode,
                     unnest.module,
                     unnest.antenna,
                     unnest.freq_mhz,
                     unnest.power_dbm,
                     unnest.gain_dbi,
                     unnest.distance_cm,
                     unnest.tolerance_db,
                     unnest.duty_pct,
                     unnest.loss_db,
                     unnest.freq_hi_mhz,
                     unnest.reflection,
                     unnest.occupational,
                     unnest.limb,
                     unnest.measured_sar_w_kg,
                     unnest.measured_mw_cm2,
                     unnest.source,
                     unnest.problem,
                     unnest.file_name,
                     unnest.sheet_row,
                     unnest.max_gain_dbi,
                     unnest.min_distance_cm,
                     unnest.lapsed,
                     ((unnest.gain_dbi - unnest.loss_db) > (unnest.max_gain_dbi + (0.000000001)::double precision)) AS over_gain,
                     (unnest.distance_cm < unnest.min_distance_cm) AS too_close
                    FROM unnest(_findings_in.sources) unnest(product, rules, scenario, radio, mode, module, antenna, freq_mhz, power_dbm, gain_dbi, distance_cm, tolerance_db, duty_pct, loss_db, freq_hi_mhz, reflection, occupational, limb, measured_sar_w_kg, measured_mw_cm2, source, problem, file_name, sheet_row, max_gain_dbi, min_distance_cm, lapsed)) tested
           WHERE (tested.over_gain OR tested.too_close OR tested.lapsed)
         )
  SELECT found.product,
     'over_granted_gain'::text,
     found.radio,
     found.mode,
     format('Antenna "%s" has %s dBi after the loss. The grant of module "%s" allows %s dBi.'::text, found.antenna, rf._figure((found.gain_dbi - found.loss_db)), found.module, rf._figure(found.max_gain_dbi)) AS format
    FROM found
   WHERE found.over_gain
 UNION ALL
  SELECT found.product,
     'under_granted_distance'::text,
     found.radio,
     NULL::text,
     format('Module "%s" is on at %s cm. Its grant asks for %s cm.'::text, found.module, rf._figure(min(found.distance_cm)), rf._figure(found.min_distance_cm)) AS format
    FROM found
   WHERE found.too_close
   GROUP BY found.product, found.radio, found.module, found.min_distance_cm
 UNION ALL
  SELECT found.product,
     'lapsed'::text,
     found.radio,
     found.mode,
     format('The measurement in scenario "%s" was entered for another source, module or antenna.'::text, found.scenario) AS format
    FROM found
   WHERE found.lapsed;
END;

--
-- Name: FUNCTION _findings_in(sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._findings_in(sources rf._source[]) IS 'The findings that a row of transmitter shows by itself';

--
-- Name: _follow(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._follow() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF TG_OP = 'DELETE' THEN
        IF TG_TABLE_NAME = 'market' THEN
            UPDATE rf._filing SET detached = true WHERE (product, rules) = (OLD.product, OLD.rules);
        ELSE
            UPDATE rf._filing SET detached = true WHERE product = OLD.product;
        END IF;
        RETURN OLD;
    END IF;

    IF TG_TABLE_NAME = 'market' THEN
        UPDATE rf._filing SET (product, rules) = (NEW.product, NEW.rules) WHERE (product, rules) = (OLD.product, OLD.rules);
        RETURN NEW;
    END IF;

    -- A new name reaches a measurement or a setting by several foreign keys, one after the other. If
    -- another product had just given that name up, the second would take the row along to that one.
    IF EXISTS (SELECT FROM rf._stored_verdict AS v WHERE v.product = NEW.product)
       AND NOT EXISTS (SELECT FROM rf.product AS p WHERE p.product = NEW.product) THEN
        RAISE feature_not_supported USING
            MESSAGE = format('product "%s" cannot take the name "%s" in the statement that frees it', OLD.product, NEW.product),
            HINT = 'Use one statement for each, in one transaction.';
    END IF;
    UPDATE rf._filing SET product = NEW.product WHERE product = OLD.product;
    UPDATE rf._guarded SET product = NEW.product WHERE product = OLD.product;
    RETURN NEW;
END $$;

--
-- Name: FUNCTION _follow(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._follow() IS 'Trigger: takes filings and the guard along when a key changes or goes';

--
-- Name: _fresh_findings(text[], rf._source[]); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._fresh_findings(products text[], sources rf._source[]) RETURNS TABLE(product text, kind text, radio text, mode text, detail text)
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 SELECT _findings_in.product,
     _findings_in.kind,
     _findings_in.radio,
     _findings_in.mode,
     _findings_in.detail
    FROM rf._findings_in(_fresh_findings.sources) _findings_in(product, kind, radio, mode, detail)
 UNION
  SELECT r.product,
     f.kind,
     f.radio,
     f.mode,
     f.detail
    FROM ( SELECT DISTINCT r_1.product
            FROM rf.radio r_1
           WHERE ((r_1.product = ANY (_fresh_findings.products)) AND ( SELECT (module.may_colocate IS NOT TRUE)
                    FROM rf.module
                   WHERE (module.module = r_1.module)))) r,
     LATERAL ( SELECT _colocated.kind,
             _colocated.radio,
             _colocated.mode,
             _colocated.detail
            FROM rf._colocated(r.product) _colocated(kind, radio, mode, detail)
          OFFSET 0) f
 UNION
  SELECT filed.product,
     f.kind,
     f.radio,
     f.mode,
     f.detail
    FROM ( SELECT DISTINCT _filing.product
            FROM rf._filing
           WHERE (_filing.product = ANY (_fresh_findings.products))) filed,
     LATERAL ( SELECT _against_filings.kind,
             _against_filings.radio,
             _against_filings.mode,
             _against_filings.detail
            FROM rf._against_filings(filed.product) _against_filings(kind, radio, mode, detail)
          OFFSET 0) f
 UNION
  SELECT _stored_verdict.product,
     'open_under_fcc_2021'::text,
     NULL::text,
     NULL::text,
     'It passes under fcc_kdb_v06, and the same sources would not pass under fcc_2021.'::text
    FROM rf._stored_verdict
   WHERE ((_stored_verdict.product = ANY (_fresh_findings.products)) AND _stored_verdict.open_under_fcc_2021)
 UNION
  SELECT _stored_verdict.product,
     'lapsed'::text,
     NULL::text,
     NULL::text,
     format('The evidence under %s was entered for other sources, modules or antennas.'::text, _stored_verdict.rules) AS format
    FROM rf._stored_verdict
   WHERE ((_stored_verdict.product = ANY (_fresh_findings.products)) AND _stored_verdict.evidence_lapsed);
END;

--
-- Name: FUNCTION _fresh_findings(products text[], sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._fresh_findings(products text[], sources rf._source[]) IS 'The findings of some products, once their verdicts are stored';

--
-- Name: _is_over_a_limit(text, text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._is_over_a_limit(of_product text, of_rules text) RETURNS boolean
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RETURN EXISTS (
        SELECT
        FROM rf.transmitter AS t,
             fccrf.source(t.freq_mhz, 0, 0, 100, freq_hi_mhz => t.freq_hi_mhz, occupational => t.occupational) AS probe
        WHERE (t.product, t.rules) = (of_product, of_rules)
        GROUP BY t.scenario
        HAVING (fccrf.assess_device(t.source, t.radio, split_part(t.rules, '/', 1))).verdict = 'exceeds_limit'
            OR bool_or(t.measured_sar_w_kg > fccrf.sar_limit_w_kg(t.limb, t.occupational, t.rules))
            OR bool_or(t.measured_mw_cm2 > least(fccrf.mpe_limit_mw_cm2(t.freq_mhz, t.occupational, t.rules),
                                                 fccrf.mpe_limit_mw_cm2(t.freq_hi_mhz, t.occupational, t.rules),
                                                 -- the least limit inside the band
                                                 fccrf.density_mw_cm2(probe) / fccrf.mpe_ratio(probe, t.rules))));
END $$;

--
-- Name: FUNCTION _is_over_a_limit(of_product text, of_rules text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._is_over_a_limit(of_product text, of_rules text) IS 'Is a market beyond what evidence can settle?';

--
-- Name: _sources_of(text, text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._sources_of(of_product text, of_rules text) RETURNS jsonb
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RETURN (
        SELECT coalesce(jsonb_agg(scenario ORDER BY scenario::text COLLATE "C"), '[]')
        FROM (SELECT jsonb_build_object(
                         CASE WHEN r.scenario IS NULL THEN 'always' WHEN r.scenario = 'filed' THEN 'filed' ELSE 'scenario' END,
                         jsonb_agg(r.modes ORDER BY r.modes::text COLLATE "C")) AS scenario
              FROM (SELECT t.scenario, jsonb_agg(identity ORDER BY identity COLLATE "C") AS modes
                    FROM rf.transmitter AS t,
                         rf._identity(t.module, t.antenna,
                                      ARRAY[t.freq_mhz, t.freq_hi_mhz, t.power_dbm, t.tolerance_db, t.duty_pct,
                                            t.gain_dbi, t.loss_db, t.distance_cm, t.reflection]
                                      || CASE WHEN t.scenario = 'filed' THEN ARRAY[t.measured_sar_w_kg, t.measured_mw_cm2] END,
                                      t.occupational, t.limb) AS identity
                    WHERE (t.product, t.rules) = (of_product, of_rules)
                    GROUP BY t.scenario, t.radio, t.file_name, CASE WHEN t.radio IS NULL THEN t.sheet_row END) AS r
              GROUP BY r.scenario) AS scenarios);
END $$;

--
-- Name: FUNCTION _sources_of(of_product text, of_rules text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._sources_of(of_product text, of_rules text) IS 'What evidence is entered for: the sources of a market, by scenario and radio';

--
-- Name: evidence; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.evidence (
    product text NOT NULL,
    rules text NOT NULL,
    reference text,
    confirmed_at timestamp with time zone,
    entered_for jsonb
);

--
-- Name: TABLE evidence; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.evidence IS 'An evaluation made elsewhere, which settles evaluation_required. It lapses if a source, module or antenna changes';

--
-- Name: COLUMN evidence.reference; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.evidence.reference IS 'Such as the number of a laboratory''s report. Without one, the row settles nothing';

--
-- Name: COLUMN evidence.confirmed_at; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.evidence.confirmed_at IS 'Change it to say that the evaluation holds for the product as it is now';

--
-- Name: COLUMN evidence.entered_for; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.evidence.entered_for IS 'Filled in by a trigger: the sources that it holds for, by scenario and radio';

--
-- Name: _fresh_verdicts(text[], rf._source[]); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._fresh_verdicts(products text[], sources rf._source[]) RETURNS SETOF rf._stored_verdict
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH scenario AS (
          SELECT _assess.product,
             _assess.rules,
             _assess.scenario,
             _assess.assessment,
             _assess.headroom_db,
             _assess.fails_fcc_2021,
             _assess.radio,
             _assess.mode,
             _assess.problem
            FROM rf._assess(_fresh_verdicts.sources) _assess(product, rules, scenario, assessment, headroom_db, fails_fcc_2021, radio, mode, problem)
         UNION ALL
          SELECT touched.touched,
             k.rules,
             NULL::text,
             NULL::fccrf.assessment,
             'Infinity'::double precision,
             false,
             NULL::text,
             NULL::text,
             'Every mode is off in this market: enable one, or delete the market.'::text
            FROM unnest(_fresh_verdicts.products) touched(touched),
             LATERAL ( SELECT market.rules
                    FROM rf.market
                   WHERE (market.product = touched.touched)
                  OFFSET 0) k
         ), worst AS (
          SELECT DISTINCT ON (scenario.product, scenario.rules) scenario.product,
             scenario.rules,
             scenario.scenario,
             scenario.assessment,
             scenario.headroom_db,
             scenario.fails_fcc_2021,
             scenario.radio,
             scenario.mode,
             scenario.problem,
                 CASE
                     WHEN bool_and((scenario.headroom_db IS NOT NULL)) OVER market THEN min(scenario.headroom_db) OVER market
                     ELSE NULL::double precision
                 END AS least_headroom_db,
             bool_or(scenario.fails_fcc_2021) OVER market AS any_fails_fcc_2021
            FROM scenario
           WINDOW market AS (PARTITION BY scenario.product, scenario.rules)
           ORDER BY scenario.product, scenario.rules, (array_position('{exceeds_limit,incomplete,evaluation_required,compliant,exempt}'::text[], (scenario.assessment).verdict)), scenario.headroom_db NULLS FIRST, scenario.scenario NULLS FIRST
         )
  SELECT w.product,
     COALESCE(w.rules, ''::text) AS "coalesce",
     COALESCE((w.assessment).verdict, 'incomplete'::text) AS "coalesce",
     fccrf.passes(w.assessment) AS passes,
         CASE
             WHEN (((w.assessment).verdict = 'evaluation_required'::text) AND (e.reference ~ '\S'::text) AND (NOT e.lapsed)) THEN rf._is_over_a_limit(w.product, w.rules)
             ELSE (NOT fccrf.passes(w.assessment))
         END AS "case",
     NULLIF(w.least_headroom_db, 'Infinity'::double precision) AS "nullif",
     NULLIF((w.assessment).ratio, 'Infinity'::double precision) AS "nullif",
     (w.assessment).method AS method,
     (w.assessment).citation AS citation,
     w.scenario,
     w.radio,
     w.mode,
     COALESCE(w.problem, (w.assessment).reason) AS "coalesce",
     (e.lapsed IS TRUE),
     (fccrf.passes(w.assessment) AND w.any_fails_fcc_2021),
     fccrf._library_version() AS _library_version
    FROM (worst w
      LEFT JOIN LATERAL ( SELECT evidence.reference,
             ((evidence.entered_for -> split_part(evidence.rules, '/'::text, 1)) IS DISTINCT FROM rf._sources_of(evidence.product, evidence.rules)) AS lapsed
            FROM rf.evidence
           WHERE ((evidence.product = w.product) AND (evidence.rules = w.rules))
          OFFSET 0) e ON (true));
END;

--
-- Name: FUNCTION _fresh_verdicts(products text[], sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._fresh_verdicts(products text[], sources rf._source[]) IS 'The verdicts of some products, from their sources. In each market the worst scenario decides';

--
-- Name: _given_rules(jsonb); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._given_rules(given jsonb) RETURNS text
    LANGUAGE sql IMMUTABLE
    RETURN lower((btrim(COALESCE((given ->> 'rules'::text), ''::text)) COLLATE "C"));

--
-- Name: FUNCTION _given_rules(given jsonb); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._given_rules(given jsonb) IS 'The half of a sheet''s key that is in given';

--
-- Name: _guard(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._guard() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
DECLARE
    first record;
    others text[];
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF (SELECT to_blame FROM rf._guarded WHERE (product, rules) = (NEW.product, NEW.rules)) THEN
        SELECT * INTO first FROM rf._stored_verdict WHERE (product, rules) = (NEW.product, NEW.rules);
        others := ARRAY(SELECT DISTINCT product FROM rf._guarded WHERE to_blame AND product <> first.product ORDER BY 1);
        RAISE check_violation USING
            MESSAGE = format('product "%s" must pass, and would be left %s %s', first.product, first.verdict,
                             coalesce('under ' || nullif(first.rules, ''), 'with no market')),
            DETAIL = concat(first.reason,
                            E'\nAlso left open: "' || nullif(array_to_string(others[:20], '", "'), '') || '"',
                            ', and ' || nullif(cardinality(others[21:]), 0) || ' more'),
            HINT = 'Make it pass, or enter evidence, in the same transaction. Or set its must_pass to false.',
            SCHEMA = TG_TABLE_SCHEMA, TABLE = 'product', CONSTRAINT = TG_NAME;
    END IF;
    RETURN NULL;
END $$;

--
-- Name: FUNCTION _guard(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._guard() IS 'Trigger: fails a transaction that is still to blame for an open verdict';

--
-- Name: _lower_rules(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._lower_rules() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
    NEW.rules := lower(NEW.rules COLLATE "C");
    RETURN NEW;
END $$;

--
-- Name: FUNCTION _lower_rules(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._lower_rules() IS 'Trigger: puts rules in lower case';

--
-- Name: _news(text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._news(of_product text) RETURNS bigint
    LANGUAGE sql STABLE
    RETURN hashtextextended((ROW((SELECT bit_xor(hashtextextended((ROW(measurement.scenario, measurement.radio, measurement.mode, measurement.sar_1g_w_kg, measurement.sar_10g_w_kg, measurement.density_mw_cm2))::text, (0)::bigint)) AS bit_xor FROM rf.measurement WHERE (measurement.product = _news.of_product)), (SELECT sum(hashtextextended((_filing.filed_rows)::text, (0)::bigint)) AS sum FROM rf._filing WHERE (_filing.product = _news.of_product))))::text, (0)::bigint);

--
-- Name: FUNCTION _news(of_product text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._news(of_product text) IS 'Changes with a product''s measurements and sheets';

--
-- Name: _read(text, bytea, jsonb); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._read(sheet_name text, file bytea, given jsonb) RETURNS TABLE(device text, read_under text, filed_rows rf._filed_row[], slips rf._note[])
    LANGUAGE sql STABLE
    BEGIN ATOMIC
 WITH line AS (
          SELECT r.sheet_row,
             r.n,
             COALESCE(r.device, ''::text) AS device,
             COALESCE(r.rules, ''::text) AS rules,
             r.radio,
             r.label,
             ROW(r.sheet_row, r.radio, r.label, r.source, r.problem)::rf._filed_row AS filed_row,
             NULL::text AS slip
            FROM fccrf.read_sheet(_read.file, _read.given) WITH ORDINALITY r(sheet_row, device, rules, radio, label, source, problem, extra, n)
         UNION ALL
          SELECT a.sheet_row,
             NULL::bigint,
             NULL::text,
             NULL::text,
             NULL::text,
             NULL::text,
             NULL::rf._filed_row,
             format('Sheet "%s", row %s, %s: printed %s, computed %s%s%s.'::text, _read.sheet_name, a.sheet_row, a.heading, a.printed,
                 CASE
                     WHEN ((abs(a.computed) >= (0.000000001)::double precision) AND (abs(a.computed) <= ('1000000000'::numeric)::double precision)) THEN (trim_scale(round((a.computed)::numeric, (3 - (floor(log(abs(a.computed))))::integer))))::text
                     ELSE (a.computed)::text
                 END, (' '::text || NULLIF(a.unit, 'ratio'::text)), ('; '::text || a.hint)) AS format
            FROM fccrf.audit_sheet(_read.file, _read.given) a(sheet_row, heading, printed, computed, unit, agrees, hint)
           WHERE (NOT a.agrees)
         ), numbered AS (
          SELECT line.sheet_row,
             line.n,
             line.device,
             line.rules,
             line.radio,
             line.label,
             line.filed_row,
             line.slip,
             GREATEST(count(line.n) OVER (ORDER BY line.sheet_row), (1)::bigint) AS owner
            FROM line
         ), owned AS (
          SELECT numbered.n,
             numbered.sheet_row,
             numbered.filed_row,
             numbered.slip,
             last_value(numbered.device) OVER own AS device,
             last_value(numbered.rules) OVER own AS rules,
             last_value(numbered.radio) OVER own AS radio,
             last_value(numbered.label) OVER own AS label
            FROM numbered
           WINDOW own AS (PARTITION BY COALESCE(numbered.n, numbered.owner) ORDER BY numbered.n NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)
         )
  SELECT owned.device,
     owned.rules,
     array_agg(owned.filed_row ORDER BY owned.n) FILTER (WHERE (owned.n IS NOT NULL)) AS array_agg,
     array_agg(ROW('printed_figure'::text, owned.radio, owned.label, owned.slip)::rf._note ORDER BY owned.sheet_row, owned.slip) FILTER (WHERE (owned.n IS NULL)) AS array_agg
    FROM owned
   GROUP BY owned.device, owned.rules;
END;

--
-- Name: FUNCTION _read(sheet_name text, file bytea, given jsonb); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._read(sheet_name text, file bytea, given jsonb) IS 'The devices of a file, each with its rows and its wrong printed figures';

--
-- Name: _record_history(rf._stored_verdict[], rf._stored_verdict[]); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._record_history(IN befores rf._stored_verdict[], IN afters rf._stored_verdict[])
    LANGUAGE plpgsql
    AS $$
DECLARE
    this_time timestamptz := rf._transaction_time();
    writer text := rf._caller();
    undone tid[];
BEGIN
    WITH noted AS (
        INSERT INTO rf._stored_history AS h
        SELECT this_time, writer, coalesce((after).product, (before).product), coalesce((after).rules, (before).rules),
               (before).verdict, (after).verdict, (before).open, (after).open, (before).headroom_db, (after).headroom_db,
               pg_current_xact_id()
        FROM (SELECT unnest(befores) AS before, unnest(afters) AS after) AS pairs
        WHERE ((before).verdict, (before).open, (before).headroom_db)
              IS DISTINCT FROM ((after).verdict, (after).open, (after).headroom_db)
        ON CONFLICT (product, rules, changed_at) DO UPDATE
        SET (changed_by, verdict, open, headroom_db) = (writer, excluded.verdict, excluded.open, excluded.headroom_db)
        RETURNING h.ctid, h.*)
    SELECT array_agg(ctid) INTO undone FROM noted
    WHERE (verdict_before, open_before, headroom_before_db) IS NOT DISTINCT FROM (verdict, open, headroom_db);

    DELETE FROM rf._stored_history WHERE ctid = ANY (undone);
END $$;

--
-- Name: PROCEDURE _record_history(IN befores rf._stored_verdict[], IN afters rf._stored_verdict[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._record_history(IN befores rf._stored_verdict[], IN afters rf._stored_verdict[]) IS 'Notes changed verdicts, and forgets those that are again as the transaction found them';

--
-- Name: _refresh(text[], boolean); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._refresh(IN products text[], IN may_blame boolean)
    LANGUAGE plpgsql
    AS $$
DECLARE
    batch text[];
    sources rf._source[];
BEGIN
    FOR batch IN
        SELECT array_agg(product)
        FROM (SELECT product, row_number() OVER (ORDER BY product) AS n
              FROM unnest(products) AS product WHERE product IS NOT NULL GROUP BY product) AS numbered
        GROUP BY n / 200
    LOOP
        sources := ARRAY(SELECT s.source FROM unnest(batch) AS touched,
                                LATERAL (SELECT t FROM rf._source AS t WHERE t.product = touched OFFSET 0) AS s (source));
        CALL rf._store_verdicts(batch, sources);
        CALL rf._store_findings(batch, sources);
        CALL rf._watch(batch, may_blame);
    END LOOP;
END $$;

--
-- Name: PROCEDURE _refresh(IN products text[], IN may_blame boolean); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._refresh(IN products text[], IN may_blame boolean) IS 'Brings all that is stored of these products up to date';

--
-- Name: _renew(); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._renew()
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
DECLARE
    filed record;
    touched text[];
BEGIN
    IF cardinality(rf._all_products()) = 0 AND NOT EXISTS (SELECT FROM rf.sheet) THEN
        RETURN;
    END IF;
    CALL rf._take_turn();

    DELETE FROM rf._filing AS f
    WHERE NOT EXISTS (SELECT FROM rf.sheet AS s WHERE (s.file_name, s.given_rules) = (f.file_name, f.given_rules) OFFSET 0);
    touched := rf._all_products();
    CALL rf._refresh(touched, false);

    FOR filed IN SELECT s.file_name, s.given_rules, s.file, s.given FROM rf.sheet AS s LOOP
        BEGIN
            CALL rf._file(filed.file_name, filed.file, filed.given, false);
        EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
            RAISE WARNING 'sheet "%" is refused: %', filed.file_name, SQLERRM;
            WITH refused AS (
                UPDATE rf._filing AS f
                SET library = fccrf._library_version(), slips = NULL,
                    filed_rows = ARRAY[ROW(NULL, NULL, NULL, NULL, SQLERRM)::rf._filed_row]
                WHERE (f.file_name, f.given_rules) = (filed.file_name, filed.given_rules)
                RETURNING f.product)
            SELECT array_agg(product) INTO touched FROM refused;
            CALL rf._refresh(touched, false);
        END;
    END LOOP;
END $$;

--
-- Name: PROCEDURE _renew(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._renew() IS 'Reads every sheet and computes every verdict anew';

--
-- Name: _sheet_written(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._sheet_written() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
DECLARE
    touched text[];
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF TG_WHEN = 'BEFORE' THEN
        NEW.given_rules := rf._given_rules(NEW.given);
        RETURN NEW;
    END IF;

    IF TG_OP = 'DELETE' THEN
        WITH withdrawn AS (
            DELETE FROM rf._filing AS f WHERE (f.file_name, f.given_rules) = (OLD.file_name, OLD.given_rules)
            RETURNING f.product)
        SELECT array_agg(product) INTO touched FROM withdrawn;
    ELSE
        WITH renamed AS (
            UPDATE rf._filing AS f SET (file_name, given_rules) = (NEW.file_name, NEW.given_rules)
            WHERE (f.file_name, f.given_rules) = (OLD.file_name, OLD.given_rules)
              AND (OLD.file_name, OLD.given_rules) <> (NEW.file_name, NEW.given_rules)
            RETURNING f.product)
        SELECT array_agg(product) INTO touched FROM renamed;
        CALL rf._file(NEW.file_name, NEW.file, NEW.given, TG_OP = 'UPDATE');
    END IF;
    CALL rf._refresh(touched, true);
    RETURN NULL;
END $$;

--
-- Name: FUNCTION _sheet_written(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._sheet_written() IS 'Trigger: files, replaces or withdraws a sheet';

--
-- Name: _stamp(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._stamp() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);

    IF TG_OP = 'INSERT' AND NEW.entered_for IS NOT NULL THEN
        RETURN NEW;
    END IF;

    IF TG_TABLE_NAME = 'measurement' THEN
        IF TG_OP = 'UPDATE' AND (NEW.sar_1g_w_kg, NEW.sar_10g_w_kg, NEW.density_mw_cm2, NEW.confirmed_at)
           IS NOT DISTINCT FROM (OLD.sar_1g_w_kg, OLD.sar_10g_w_kg, OLD.density_mw_cm2, OLD.confirmed_at) THEN
            NEW.entered_for := OLD.entered_for;
        ELSE
            NEW.entered_for := (
                SELECT coalesce(jsonb_object_agg(coalesce(m.rules, ''), m.identity), '{}')
                FROM rf._measured_mode AS m
                WHERE (m.product, m.scenario, m.radio, m.mode) = (NEW.product, NEW.scenario, NEW.radio, NEW.mode));
        END IF;
    ELSIF TG_OP = 'UPDATE' AND (NEW.reference, NEW.confirmed_at) IS NOT DISTINCT FROM (OLD.reference, OLD.confirmed_at) THEN
        NEW.entered_for := OLD.entered_for;
    ELSE
        NEW.entered_for := jsonb_build_object(split_part(NEW.rules, '/', 1), rf._sources_of(NEW.product, NEW.rules));
    END IF;
    RETURN NEW;
END $$;

--
-- Name: FUNCTION _stamp(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._stamp() IS 'Trigger: fills in entered_for when a row is new, or its figure, reference or confirmed_at changes';

--
-- Name: _store_findings(text[], rf._source[]); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._store_findings(IN products text[], IN sources rf._source[])
    LANGUAGE plpgsql
    AS $$
BEGIN
    WITH fresh AS (
        SELECT product, array_agg(note ORDER BY note) AS findings
        FROM (SELECT product, ROW(kind, radio, mode, detail)::rf._note AS note
              FROM rf._fresh_findings(products, sources)) AS notes
        GROUP BY product),
    stored AS (
        INSERT INTO rf._stored_finding AS kept TABLE fresh
        ON CONFLICT (product) DO UPDATE SET findings = excluded.findings WHERE kept.findings <> excluded.findings)
    DELETE FROM rf._stored_finding WHERE product = ANY (products) AND product NOT IN (SELECT product FROM fresh);
END $$;

--
-- Name: PROCEDURE _store_findings(IN products text[], IN sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._store_findings(IN products text[], IN sources rf._source[]) IS 'Computes the findings of these products, and stores those that changed';

--
-- Name: _store_verdicts(text[], rf._source[]); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._store_verdicts(IN products text[], IN sources rf._source[])
    LANGUAGE plpgsql
    AS $$
DECLARE
    befores rf._stored_verdict[];
    afters rf._stored_verdict[];
BEGIN
    SELECT array_agg(before), array_agg(after) INTO befores, afters
    FROM (SELECT (array_agg(v) FILTER (WHERE is_stored))[1], (array_agg(v) FILTER (WHERE NOT is_stored))[1]
          FROM (SELECT stored, true FROM rf._stored_verdict AS stored WHERE stored.product = ANY (products)
                UNION ALL
                SELECT fresh, false FROM rf._fresh_verdicts(products, sources) AS fresh) AS sides (v, is_stored)
          GROUP BY (v).product, (v).rules) AS pairs (before, after)
    WHERE before IS DISTINCT FROM after;

    IF befores IS NOT NULL THEN
        -- With IS TRUE it is one hashed lookup for each row, and no join.
        DELETE FROM rf._stored_verdict
        WHERE product = ANY (products) AND (product, rules) IN (SELECT product, rules FROM unnest(befores)) IS TRUE;
        INSERT INTO rf._stored_verdict SELECT * FROM unnest(afters) AS after WHERE after.product IS NOT NULL;

        CALL rf._record_history(befores, afters);
    END IF;
END $$;

--
-- Name: PROCEDURE _store_verdicts(IN products text[], IN sources rf._source[]); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._store_verdicts(IN products text[], IN sources rf._source[]) IS 'Computes the verdicts of these products, and stores those that changed';

--
-- Name: _turn; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._turn (
    taken boolean NOT NULL
);

--
-- Name: TABLE _turn; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._turn IS 'The one row that each writing transaction updates first';

--
-- Name: _take_turn(); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._take_turn()
    LANGUAGE sql
    BEGIN ATOMIC
 INSERT INTO rf._turn AS turn (taken)
   VALUES (true) ON CONFLICT(taken) DO UPDATE SET taken = true
   WHERE (turn.xmin <> (pg_current_xact_id())::xid);
END;

--
-- Name: PROCEDURE _take_turn(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._take_turn() IS 'Waits for the transaction that is writing to the registry';

--
-- Name: _transaction_time(); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf._transaction_time() RETURNS timestamp with time zone
    LANGUAGE plpgsql STABLE
    AS $$
BEGIN
    RETURN greatest(now(), (SELECT h.changed_at + CASE WHEN h.changed_in = pg_current_xact_id()
                                                       THEN interval '0' ELSE interval '1 microsecond' END
                            FROM rf._stored_history AS h ORDER BY h.changed_at DESC LIMIT 1));
END $$;

--
-- Name: FUNCTION _transaction_time(); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf._transaction_time() IS 'The changed_at of this transaction';

--
-- Name: _watch(text[], boolean); Type: PROCEDURE; Schema: rf; Owner: -
--

CREATE PROCEDURE rf._watch(IN products text[], IN may_blame boolean)
    LANGUAGE plpgsql
    AS $$
#variable_conflict use_variable
DECLARE
    this_time timestamptz := rf._transaction_time();
BEGIN
    INSERT INTO rf._guarded AS kept
    SELECT v.product, v.rules, now.guarded_in,
           coalesce(CASE WHEN v.open AND may_blame THEN was.design END, now.design),
           coalesce(CASE WHEN v.open AND may_blame THEN was.news END, now.news),
           v.open,
           CASE WHEN NOT v.open THEN false
                WHEN was.to_blame THEN true
                WHEN NOT may_blame THEN false
                -- news opened it in this transaction and is gone again, but a change of design is not
                WHEN was.open THEN now.found_open IS FALSE AND now.news = was.news AND now.design <> was.design
                WHEN now.is_first THEN true
                WHEN now.found_open AND now.guarded_in <> pg_current_xact_id() THEN false
                WHEN was.open IS NOT NULL THEN now.design <> was.design
                -- a new market, which is news if a sheet made it
                ELSE now.owed_a_market OR NOT EXISTS (
                         SELECT FROM rf._filing AS f
                         WHERE (f.product, f.rules, f.read_under) = (v.product, v.rules, v.rules) AND NOT f.detached)
           END
    FROM rf.product AS p
         CROSS JOIN LATERAL (SELECT * FROM rf._stored_verdict WHERE product = p.product OFFSET 0) AS v
         LEFT JOIN LATERAL (SELECT * FROM rf._guarded WHERE (product, rules) = (v.product, v.rules) OFFSET 0) AS was ON true
         CROSS JOIN LATERAL (
             SELECT coalesce(min(guarded_in), pg_current_xact_id()) AS guarded_in,
                    count(*) = 0 AS is_first, -- this statement set must_pass
                    count(*) FILTER (WHERE rules = '' AND to_blame) > 0 AS owed_a_market,
                    rf._design(v.product, v.rules) AS design, rf._news(v.product) AS news,
                    (SELECT CASE WHEN count(*) = 0 THEN v.open ELSE bool_or(open_before) END FROM rf._stored_history
                     WHERE (product, rules, changed_at) = (v.product, v.rules, this_time)) AS found_open
             FROM rf._guarded WHERE product = v.product
         ) AS now
    WHERE p.product = ANY (products) AND p.must_pass
    ON CONFLICT (product, rules) DO UPDATE
    SET (design, news, open, to_blame) = (excluded.design, excluded.news, excluded.open, excluded.to_blame)
    WHERE kept IS DISTINCT FROM excluded;

    DELETE FROM rf._guarded AS g
    WHERE g.product = ANY (products)
      AND (SELECT p.must_pass FROM rf.product AS p JOIN rf._stored_verdict AS v ON v.product = p.product
           WHERE (v.product, v.rules) = (g.product, g.rules)) IS NOT TRUE;
END $$;

--
-- Name: PROCEDURE _watch(IN products text[], IN may_blame boolean); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON PROCEDURE rf._watch(IN products text[], IN may_blame boolean) IS 'Notes which verdicts of these products the transaction is to blame for';

--
-- Name: load_sheet(text, bytea, jsonb); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf.load_sheet(file_name text, file bytea, given jsonb DEFAULT '{}'::jsonb) RETURNS TABLE(product text, rules text, action text, problem text)
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET standard_conforming_strings TO 'on'
    AS $$
#variable_conflict use_variable
DECLARE
    -- "wording" changes only messages, and the stored ones are in SQL's terms.
    facts jsonb := CASE jsonb_typeof(given) WHEN 'object' THEN given - 'wording' ELSE coalesce(given, '{}') END;
    sheet_rules text := rf._given_rules(facts);
    was record;
    earlier jsonb; -- for each device that the sheet had, whether it stays as it is
BEGIN
    IF file_name IS NULL OR file_name !~ '\S' OR file IS NULL THEN
        RAISE null_value_not_allowed USING MESSAGE = 'a sheet needs a file_name and a file';
    END IF;

    INSERT INTO rf.sheet (file_name, given, file) VALUES (file_name, facts, file) ON CONFLICT DO NOTHING;
    IF NOT FOUND THEN
        SELECT s.file, (s.file, s.given) = (file, facts) AS is_same INTO STRICT was
        FROM rf.sheet AS s WHERE (s.file_name, s.given_rules) = (file_name, sheet_rules);

        SELECT jsonb_object_agg(d.device, was.is_same AND d.is_current) FILTER (WHERE NOT d.detached),
               was.is_same AND bool_and(d.is_current)
        INTO earlier, was.is_same
        FROM rf._devices_of(file_name, sheet_rules, was.file) AS d;

        IF was.is_same IS NOT TRUE THEN
            UPDATE rf.sheet AS s SET file = file, given = facts WHERE (s.file_name, s.given_rules) = (file_name, sheet_rules);
        END IF;
    END IF;

    RETURN QUERY
    SELECT d.product, d.rules,
           CASE earlier ->> d.device WHEN 'true' THEN 'unchanged' WHEN 'false' THEN 'replaced' ELSE 'added' END, d.problem
    FROM rf._devices_of(file_name, sheet_rules, file) AS d;

EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
    action := 'refused';
    problem := SQLERRM;
    IF given <> facts THEN
        BEGIN
            PERFORM fccrf.read_sheet(file, given);
        EXCEPTION WHEN data_exception OR program_limit_exceeded THEN
            problem := SQLERRM;
        END;
    END IF;
    RETURN NEXT;
END $$;

--
-- Name: FUNCTION load_sheet(file_name text, file bytea, given jsonb); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf.load_sheet(file_name text, file bytea, given jsonb) IS 'Files a sheet, in place of the one with the same file_name and given rules. For each device: added, replaced or unchanged; or one row: refused';

--
-- Name: max_gains(text, text); Type: FUNCTION; Schema: rf; Owner: -
--

CREATE FUNCTION rf.max_gains(product text, radio text) RETURNS TABLE(mode text, max_gain_dbi double precision, limited_by text)
    LANGUAGE plpgsql STABLE STRICT SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET row_security TO 'off'
    SET extra_float_digits TO '1'
    SET standard_conforming_strings TO 'on'
    SET plan_cache_mode TO 'force_generic_plan'
    SET jit TO 'off'
    SET join_collapse_limit TO '1'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET enable_hashjoin TO 'off'
    SET enable_mergejoin TO 'off'
    SET enable_material TO 'off'
    SET enable_nestloop TO 'on'
    SET enable_indexscan TO 'on'
    SET enable_tidscan TO 'on'
    SET max_parallel_workers_per_gather TO '0'
    AS $$
#variable_conflict use_variable
DECLARE
    lowest constant float8 := -100;
    highest constant float8 := 100;
    answers jsonb := '{}';
    granted float8;
    allowed float8;
BEGIN
    IF NOT EXISTS (SELECT FROM pg_type AS t
                   WHERE t.oid IN (pg_typeof(NULL::rf.transmitter), pg_typeof(NULL::rf.share), pg_typeof(NULL::rf.radio))
                     AND has_table_privilege(rf._caller(), t.typrelid, 'SELECT')) THEN
        RAISE insufficient_privilege USING MESSAGE = 'permission denied for function max_gains',
            HINT = 'It answers a role that may read transmitter, share or radio.';
    END IF;

    IF NOT EXISTS (SELECT FROM rf.radio AS r WHERE (r.product, r.radio) = (product, radio)) THEN
        RAISE invalid_parameter_value USING MESSAGE = format('there is no product "%s" with a radio "%s"', product, radio);
    END IF;

    FOR mode, granted IN
        SELECT m.mode, m.max_gain_dbi + coalesce(r.loss_db, 0)
        FROM rf.radio AS r JOIN rf.mode AS m ON m.module = r.module
        WHERE (r.product, r.radio) = (product, radio)
        ORDER BY m.mode COLLATE "C"
    LOOP
        -- A measured mode stays as it is, since its measurement was of its antenna.
        WITH trial AS (
            SELECT u.rules, u.scenario, u.radio, (u.radio, u.mode) IS NOT DISTINCT FROM (radio, mode) AS varies,
                   CASE WHEN u.radio <> radio OR u.is_measured THEN u.source
                        WHEN u.tolerance_db IS NOT NULL AND fccrf.source_problem(u.freq_mhz, u.power_dbm, 0, 0) IS NULL THEN
                            fccrf.source(u.freq_mhz, u.power_dbm, coalesce((answers -> u.mode)::float8, lowest), u.distance_cm,
                                         u.tolerance_db, u.duty_pct, u.loss_db, u.freq_hi_mhz, 1, u.occupational, u.limb)
                   END AS source
            FROM (SELECT t.*, bool_or(t.lapsed IS NOT NULL)
                                  OVER (PARTITION BY t.radio, t.mode) AS is_measured
                  FROM rf._source AS t
                  WHERE t.product = product AND t.scenario IS DISTINCT FROM 'filed') AS u),
        limits AS (
            SELECT t.rules, lowest + fccrf.gain_headroom_db(t.source, t.radio, t.rules, t.varies) AS gain_dbi
            FROM trial AS t
            GROUP BY t.rules, t.scenario
            HAVING bool_or(t.varies)
            UNION ALL
            SELECT 'grant', granted WHERE granted IS NOT NULL
            UNION ALL
            SELECT 'none', 'Infinity')
        SELECT l.rules, l.gain_dbi INTO limited_by, allowed
        FROM limits AS l
        ORDER BY l.gain_dbi NULLS FIRST, l.rules <> 'none', l.rules COLLATE "C"
        LIMIT 1;

        max_gain_dbi := CASE WHEN allowed < 'Infinity' THEN floor(round(allowed::numeric, 12) * 10) / 10 END;
        IF allowed IS NOT NULL THEN
            answers := answers || jsonb_build_object(mode, least(max_gain_dbi, highest));
        END IF;
        RETURN NEXT;
    END LOOP;
END $$;

--
-- Name: FUNCTION max_gains(product text, radio text); Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON FUNCTION rf.max_gains(product text, radio text) IS 'The highest antenna gain for each mode of a radio, over all markets, scenarios and the grant. It does not check the ERP or EIRP limits of the radio''s service';

--
-- Name: _guarded; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._guarded (
    product text NOT NULL,
    rules text NOT NULL,
    guarded_in xid8 NOT NULL,
    design bigint NOT NULL,
    news bigint NOT NULL,
    open boolean NOT NULL,
    to_blame boolean NOT NULL
);

--
-- Name: TABLE _guarded; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._guarded IS 'Each verdict of a must_pass product, as the last statement left it';

--
-- Name: COLUMN _guarded.guarded_in; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._guarded.guarded_in IS 'The transaction that set must_pass';

--
-- Name: COLUMN _guarded.design; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._guarded.design IS 'A hash of the modes in use and the evidence, when the verdict was last not open';

--
-- Name: COLUMN _guarded.news; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._guarded.news IS 'The same for the measurements and the filed rows';

--
-- Name: COLUMN _guarded.to_blame; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._guarded.to_blame IS 'The running transaction opened it. No row commits with true';

--
-- Name: _stored_finding; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._stored_finding (
    product text NOT NULL,
    findings rf._note[] NOT NULL
);

--
-- Name: TABLE _stored_finding; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._stored_finding IS 'Behind the view finding. Triggers keep it right';

--
-- Name: _stored_history; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf._stored_history (
    changed_at timestamp with time zone NOT NULL,
    changed_by text NOT NULL,
    product text NOT NULL,
    rules text NOT NULL,
    verdict_before text,
    verdict text,
    open_before boolean,
    open boolean,
    headroom_before_db double precision,
    headroom_db double precision,
    changed_in xid8 NOT NULL
);

--
-- Name: TABLE _stored_history; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf._stored_history IS 'Behind the view history. Its owner may delete old rows';

--
-- Name: COLUMN _stored_history.changed_in; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf._stored_history.changed_in IS 'The transaction''s number, on the server where it ran';

--
-- Name: antenna; Type: TABLE; Schema: rf; Owner: -
--

CREATE TABLE rf.antenna (
    antenna text NOT NULL
);

--
-- Name: TABLE antenna; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON TABLE rf.antenna IS 'An antenna that products share. Its gains are in antenna_band';

--
-- Name: finding; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.finding AS
 SELECT stored.product,
    f.kind,
    f.radio,
    f.mode,
    f.detail
   FROM rf._stored_finding stored,
    LATERAL unnest(stored.findings) f(kind, radio, mode, detail);

--
-- Name: VIEW finding; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.finding IS 'Each thing that an auditor should look at, once for all the markets and scenarios that show it';

--
-- Name: COLUMN finding.kind; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.finding.kind IS 'over_granted_gain, under_granted_distance, not_to_colocate, printed_figure, beyond_filing, open_under_fcc_2021 or lapsed';

--
-- Name: COLUMN finding.detail; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.finding.detail IS 'A sentence for people: its words may change';

--
-- Name: history; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.history AS
 SELECT _stored_history.changed_at,
    _stored_history.changed_by,
    _stored_history.product,
    NULLIF(_stored_history.rules, ''::text) AS rules,
    _stored_history.verdict_before,
    _stored_history.verdict,
    _stored_history.open_before,
    _stored_history.open,
    _stored_history.headroom_before_db,
    _stored_history.headroom_db
   FROM rf._stored_history;

--
-- Name: VIEW history; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.history IS 'Each transaction and verdict in which it changed the verdict, open or the headroom';

--
-- Name: COLUMN history.changed_at; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.history.changed_at IS 'When the transaction began. All its rows have the same time, and no others do';

--
-- Name: COLUMN history.changed_by; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.history.changed_by IS 'The role of SET ROLE, or else the session''s user';

--
-- Name: COLUMN history.verdict_before; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.history.verdict_before IS 'NULL for a new verdict';

--
-- Name: COLUMN history.verdict; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.history.verdict IS 'NULL for a deleted verdict';

--
-- Name: part; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.part AS
 SELECT radio.product,
    radio.radio,
    radio.module,
    radio.antenna
   FROM rf.radio;

--
-- Name: VIEW part; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.part IS 'The modules and antennas of each product, for a dashboard''s filters';

--
-- Name: transmitter; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.transmitter AS
 SELECT _source.product,
    _source.rules,
    _source.scenario,
    _source.radio,
    _source.mode,
    _source.module,
    _source.antenna,
    _source.freq_mhz,
    _source.power_dbm,
    _source.gain_dbi,
    _source.distance_cm,
    _source.tolerance_db,
    _source.duty_pct,
    _source.loss_db,
    _source.freq_hi_mhz,
    _source.reflection,
    _source.occupational,
    _source.limb,
    _source.measured_sar_w_kg,
    _source.measured_mw_cm2,
    _source.source,
    _source.problem,
    _source.file_name,
    _source.sheet_row
   FROM rf._source;

--
-- Name: VIEW transmitter; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.transmitter IS 'Each mode that is on, in each market and scenario';

--
-- Name: COLUMN transmitter.scenario; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.scenario IS '"filed" for the rows of sheets; NULL if the product has no scenario';

--
-- Name: COLUMN transmitter.radio; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.radio IS 'Rows of one radio take turns. A filed row with NULL is a radio of its own';

--
-- Name: COLUMN transmitter.power_dbm; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.power_dbm IS 'Less the back-off of this market';

--
-- Name: COLUMN transmitter.measured_sar_w_kg; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.measured_sar_w_kg IS 'The SAR that serves here; 0 if not measured';

--
-- Name: COLUMN transmitter.measured_mw_cm2; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.measured_mw_cm2 IS '0 if not measured';

--
-- Name: COLUMN transmitter.source; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.source IS 'For the functions of fccrf; NULL if there is a problem';

--
-- Name: COLUMN transmitter.problem; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.problem IS 'Why the row has no source';

--
-- Name: COLUMN transmitter.file_name; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.transmitter.file_name IS 'The sheet of a filed row';

--
-- Name: share; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.share AS
 SELECT d.product,
    d.rules,
    d.scenario,
    s.radio,
    s.mode,
    s.method,
    NULLIF(s.share, 'Infinity'::double precision) AS share,
    s.counts,
    s.limiting
   FROM ( SELECT transmitter.product,
            transmitter.rules,
            transmitter.scenario,
            array_agg(transmitter.source ORDER BY transmitter.file_name, transmitter.sheet_row, transmitter.radio, transmitter.mode) AS sources,
            array_agg(transmitter.radio ORDER BY transmitter.file_name, transmitter.sheet_row, transmitter.radio, transmitter.mode) AS radios,
            array_agg(transmitter.mode ORDER BY transmitter.file_name, transmitter.sheet_row, transmitter.radio, transmitter.mode) AS modes
           FROM rf.transmitter
          GROUP BY transmitter.product, transmitter.rules, transmitter.scenario) d,
    LATERAL ROWS FROM(fccrf.shares(d.sources, d.radios, d.rules), unnest(d.radios), unnest(d.modes)) s(n, method, share, counts, limiting, radio, mode);

--
-- Name: VIEW share; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.share IS 'The share of each row of transmitter in the test that decided its scenario';

--
-- Name: COLUMN share.method; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.share.method IS 'Where the share comes from';

--
-- Name: COLUMN share.counts; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.share.counts IS 'Did the test use this row? The shares that count add up to the scenario''s ratio';

--
-- Name: COLUMN share.limiting; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.share.limiting IS 'True for one row of each scenario: the one that stops the pass, or else the greatest share';

--
-- Name: verdict; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.verdict AS
 SELECT _stored_verdict.product,
    NULLIF(_stored_verdict.rules, ''::text) AS rules,
        CASE
            WHEN computed.is_current THEN _stored_verdict.verdict
            ELSE 'incomplete'::text
        END AS verdict,
    (computed.is_current AND _stored_verdict.passes) AS passes,
    ((NOT computed.is_current) OR _stored_verdict.open) AS open,
        CASE
            WHEN ((NOT computed.is_current) OR (_stored_verdict.verdict = 'incomplete'::text)) THEN 2
            WHEN (_stored_verdict.verdict = 'exceeds_limit'::text) THEN 3
            ELSE (_stored_verdict.open)::integer
        END AS severity,
        CASE
            WHEN computed.is_current THEN _stored_verdict.headroom_db
            ELSE NULL::double precision
        END AS headroom_db,
        CASE
            WHEN computed.is_current THEN _stored_verdict.ratio
            ELSE NULL::double precision
        END AS ratio,
        CASE
            WHEN computed.is_current THEN _stored_verdict.method
            ELSE NULL::text
        END AS method,
        CASE
            WHEN computed.is_current THEN _stored_verdict.citation
            ELSE NULL::text
        END AS citation,
        CASE
            WHEN computed.is_current THEN _stored_verdict.scenario
            ELSE NULL::text
        END AS scenario,
        CASE
            WHEN computed.is_current THEN _stored_verdict.radio
            ELSE NULL::text
        END AS radio,
        CASE
            WHEN computed.is_current THEN _stored_verdict.mode
            ELSE NULL::text
        END AS mode,
        CASE
            WHEN computed.is_current THEN _stored_verdict.reason
            ELSE ( SELECT rf._outdated() AS _outdated)
        END AS reason
   FROM rf._stored_verdict,
    LATERAL ( SELECT (_stored_verdict.library = fccrf._library_version()) AS "?column?") computed(is_current);

--
-- Name: VIEW verdict; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON VIEW rf.verdict IS 'Each product in each market, right after every statement. List it by severity DESC, headroom_db NULLS FIRST';

--
-- Name: COLUMN verdict.rules; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.rules IS 'NULL if the product has no market';

--
-- Name: COLUMN verdict.verdict; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.verdict IS 'That of the worst scenario. From worst to best: exceeds_limit, incomplete, evaluation_required, compliant, exempt';

--
-- Name: COLUMN verdict.passes; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.passes IS 'True for exempt and compliant';

--
-- Name: COLUMN verdict.open; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.open IS 'It does not pass, and no evidence settles it';

--
-- Name: COLUMN verdict.severity; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.severity IS '3 for exceeds_limit, 2 for incomplete, 1 for another open verdict, else 0';

--
-- Name: COLUMN verdict.headroom_db; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.headroom_db IS 'How far all powers may rise, in the scenario that has least. Negative if they must fall, and NULL if unknown';

--
-- Name: COLUMN verdict.ratio; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.ratio IS 'The exposure over the limit or threshold that decided';

--
-- Name: COLUMN verdict.scenario; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.scenario IS 'The worst one';

--
-- Name: COLUMN verdict.radio; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.radio IS 'The limiting radio of that scenario';

--
-- Name: COLUMN verdict.mode; Type: COMMENT; Schema: rf; Owner: -
--

COMMENT ON COLUMN rf.verdict.mode IS 'The limiting mode of that scenario';

--
-- Name: short; Type: VIEW; Schema: rf; Owner: -
--

CREATE VIEW rf.short AS
 SELECT verdict.product,
    verdict.rules,
    verdict.verdict,
    verdict.open,
    verdict.severity,
    round((verdict.ratio)::numeric, 3) AS ratio,
    round((verdict.headroom_db)::numeric, 1) AS db,
    verdict.scenario,
    verdict.radio,
    verdict.mode,
    verdict.reason
   FROM rf.verdict;

--
-- Data for Name: _filing; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._filing (file_name, given_rules, device, read_under, product, rules, detached, library, filed_rows, slips) FROM stdin;
lab.csv	fcc_2021/mpe	Hub	fcc_2021/mpe	Hub	fcc_2021/mpe	f	1.2	{"(2,r,m,\\"(2450,30,1,20,0,100,0,2450,1,f,f,0,0)\\",)"}	{"(printed_figure,r,m,\\"Sheet \\"\\"lab.csv\\"\\", row 2, EIRP (dBm): printed 31, computed 30 dBm.\\")"}
lab.csv	fcc_2021/mpe	Old	fcc_2021/mpe	Renamed	fcc_2021/mpe	f	1.2	{"(3,r,m,\\"(2450,20,0,20,0,100,0,2450,1,f,f,0,0)\\",)"}	\N
lab.csv	fcc_2021/mpe	Gone	fcc_2021/mpe	Gone	fcc_2021/mpe	t	1.2	{"(4,r,m,\\"(2450,20,0,20,0,100,0,2450,1,f,f,0,0)\\",)"}	\N
\.

--
-- Data for Name: _guarded; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._guarded (product, rules, guarded_in, design, news, open, to_blame) FROM stdin;
Duo	fcc_2021/mpe	16735	7215383176437279012	-5613444130296342430	f	f
Duo	rss102_i6	16735	-8122945381410756340	-5613444130296342430	f	f
\.

--
-- Data for Name: _stored_finding; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._stored_finding (product, findings) FROM stdin;
Worn	{"(lapsed,,,\\"The evidence under eu_1999 was entered for other sources, modules or antennas.\\")"}
Box	{"(lapsed,a,w,\\"The measurement in scenario \\"\\"near\\"\\" was entered for another source, module or antenna.\\")"}
Hub	{"(printed_figure,r,m,\\"Sheet \\"\\"lab.csv\\"\\", row 2, EIRP (dBm): printed 31, computed 30 dBm.\\")"}
\.

--
-- Data for Name: _stored_history; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._stored_history (changed_at, changed_by, product, rules, verdict_before, verdict, open_before, open, headroom_before_db, headroom_db, changed_in) FROM stdin;
2026-12-24 10:47:31.658476+00	fccrf	Box	fcc_2021/mpe	\N	compliant	\N	f	\N	7.0126	16720
2026-12-24 10:47:31.658476+00	fccrf	Duo	fcc_2021/mpe	\N	compliant	\N	f	\N	5.2483	16720
2026-12-24 10:47:31.658476+00	fccrf	Worn	fcc_2021	\N	evaluation_required	\N	t	\N	-8.6588	16720
2026-12-24 10:47:31.693241+00	fccrf	Duo	rss102_i6	\N	exempt	\N	f	\N	2.2565	16723
2026-12-24 10:47:31.693241+00	fccrf	Worn	eu_1999	\N	exempt	\N	f	\N	0.0102	16723
2026-12-24 10:47:31.705059+00	fccrf	Duo	rss102_i6	exempt	exempt	f	f	2.2565	2.6366	16724
2026-12-24 10:47:31.711502+00	fccrf	Worn	fcc_2021	evaluation_required	evaluation_required	t	f	-8.6588	-8.6588	16727
2026-12-24 10:47:31.72477+00	fccrf	Worn	eu_1999	exempt	exempt	f	f	0.0102	0.1102	16728
2026-12-24 10:47:31.727768+00	fccrf	Box	fcc_2021/mpe	compliant	compliant	f	f	7.0126	10	16729
2026-12-24 10:47:31.727768+00	fccrf	Duo	fcc_2021/mpe	compliant	compliant	f	f	5.2483	6.996	16729
2026-12-24 10:47:31.727768+00	fccrf	Duo	rss102_i6	exempt	compliant	f	f	2.6366	4.4381	16729
2026-12-24 10:47:31.73255+00	fccrf	Box	fcc_2021/mpe	compliant	incomplete	f	t	10	\N	16730
2026-12-24 10:47:31.734561+00	fccrf	Gone	fcc_2021/mpe	\N	compliant	\N	f	\N	17.0126	16731
2026-12-24 10:47:31.734561+00	fccrf	Hub	fcc_2021/mpe	\N	compliant	\N	f	\N	6.0126	16731
2026-12-24 10:47:31.734561+00	fccrf	Old	fcc_2021/mpe	\N	compliant	\N	f	\N	17.0126	16731
2026-12-24 10:47:31.742869+00	fccrf	Old	fcc_2021/mpe	compliant	\N	f	\N	17.0126	\N	16733
2026-12-24 10:47:31.742869+00	fccrf	Renamed	fcc_2021/mpe	\N	compliant	\N	f	\N	17.0126	16733
2026-12-24 10:47:31.748938+00	fccrf	Gone	fcc_2021/mpe	compliant	\N	f	\N	17.0126	\N	16734
\.

--
-- Data for Name: _stored_verdict; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._stored_verdict (product, rules, verdict, passes, open, headroom_db, ratio, method, citation, scenario, radio, mode, reason, evidence_lapsed, open_under_fcc_2021, library) FROM stdin;
Worn	fcc_2021	evaluation_required	f	f	-8.6588	7.343042861671513	sar_threshold	47 CFR 1.1307(b)(3)(i)(B)	body	a	t	The greater of the time-averaged power and the ERP is over the SAR-based threshold P_th; measure SAR, or keep more distance.	f	f	1.2
Worn	eu_1999	exempt	t	f	0.1102	0.9749222998790227	low_power	EN 62479:2010, low-power exclusion	body	a	t	The greater of the time-averaged power and the EIRP is within the low-power exclusion level, so no routine evaluation is needed.	t	f	1.2
Duo	fcc_2021/mpe	compliant	t	f	6.996	0.19970803205791632	evaluated_sum	47 CFR 1.1307(b)(3)(ii)(B)	both	a	w	The radios' shares of the exposure limits add up to no more than 1.	f	f	1.2
Duo	rss102_i6	compliant	t	f	4.4381	0.3598999714954372	evaluated_sum	RSS-102 Issue 6, sum of exposure ratios	both	a	w	The radios' shares of the exposure limits add up to no more than 1.	f	f	1.2
Box	fcc_2021/mpe	incomplete	f	t	\N	\N	\N	\N	near	a	w	The measurement of mode "w" of radio "a" has lapsed, since its source, module or antenna changed: measure again, or set its confirmed_at.	f	f	1.2
Hub	fcc_2021/mpe	compliant	t	f	6.0126	0.25045525283880216	mpe	47 CFR 1.1310(e)(1)	filed	r	m	The predicted power density is within the MPE limit.	f	f	1.2
Renamed	fcc_2021/mpe	compliant	t	f	17.0126	0.019894367886486918	mpe	47 CFR 1.1310(e)(1)	filed	r	m	The predicted power density is within the MPE limit.	f	f	1.2
\.

--
-- Data for Name: _turn; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf._turn (taken) FROM stdin;
t
\.

--
-- Data for Name: antenna; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.antenna (antenna) FROM stdin;
plain
twin
strong
\.

--
-- Data for Name: antenna_band; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.antenna_band (antenna, freq_mhz, freq_hi_mhz, gain_dbi) FROM stdin;
plain	1500	6000	0
twin	1500	6000	0
strong	1500	6000	10
\.

--
-- Data for Name: evidence; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.evidence (product, rules, reference, confirmed_at, entered_for) FROM stdin;
Worn	fcc_2021	Report 1	\N	{"fcc_2021": [{"scenario": [["(tiny,plain,\\"{2400,2480,13,0,100,0,0,0.5,1}\\",f,f)"]]}]}
Worn	eu_1999	Report 2	\N	{"eu_1999": [{"scenario": [["(tiny,plain,\\"{2400,2480,13,0,100,0,0,0.5,1}\\",f,f)"]]}]}
\.

--
-- Data for Name: market; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.market (product, rules) FROM stdin;
Box	fcc_2021/mpe
Duo	fcc_2021/mpe
Worn	fcc_2021
Worn	eu_1999
Duo	rss102_i6
Hub	fcc_2021/mpe
Renamed	fcc_2021/mpe
\.

--
-- Data for Name: measurement; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.measurement (product, scenario, radio, mode, sar_1g_w_kg, sar_10g_w_kg, density_mw_cm2, confirmed_at, entered_for) FROM stdin;
Box	near	a	w	\N	\N	0.1	\N	{"fcc_2021/mpe": "(watt,plain,\\"{2400,2480,30,0,100,0,0,20}\\",f,f)"}
Duo	both	a	w	\N	\N	0.1	\N	{"rss102_i6": "(watt,plain,\\"{2400,2480,30,0,100,0,0,20}\\",f,f)", "fcc_2021/mpe": "(watt,plain,\\"{2400,2480,30,0,100,0,0,20}\\",f,f)"}
\.

--
-- Data for Name: mode; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.mode (module, mode, freq_mhz, freq_hi_mhz, power_dbm, tolerance_db, duty_pct, max_gain_dbi) FROM stdin;
watt	w	2400	2480	30	0	100	\N
cell	high	1850	1910	27	0	100	\N
cell	low	1710	1755	24	0	100	\N
tiny	t	2400	2480	13	0	100	\N
\.

--
-- Data for Name: module; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.module (module, fcc_id, min_distance_cm, may_colocate) FROM stdin;
watt	ID-W	\N	t
cell	ID-C	\N	t
tiny	ID-T	\N	t
\.

--
-- Data for Name: power_setting; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.power_setting (product, rules, radio, mode, backoff_db, enabled) FROM stdin;
Duo	rss102_i6	b	high	1.1	t
Worn	eu_1999	a	t	0.1	t
\.

--
-- Data for Name: product; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.product (product, fcc_id, distance_cm, must_pass, details, owner) FROM stdin;
Box	\N	20	f	\N	RF team
Worn	\N	0.5	f	\N	RF team
Hub	\N	\N	f	\N	RF team
Renamed	\N	\N	f	\N	RF team
Duo	\N	20	t	\N	RF team
\.

--
-- Data for Name: radio; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.radio (product, radio, module, antenna, loss_db) FROM stdin;
Duo	a	watt	plain	0
Duo	b	cell	plain	0
Worn	a	tiny	plain	0
Box	a	watt	plain	0.3
\.

--
-- Data for Name: scenario; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.scenario (product, scenario, distance_cm, occupational, limb) FROM stdin;
Worn	body	\N	f	f
Box	near	\N	f	f
Duo	both	\N	f	f
\.

--
-- Data for Name: scenario_radio; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.scenario_radio (product, scenario, radio) FROM stdin;
Duo	both	a
\.

--
-- Data for Name: sheet; Type: TABLE DATA; Schema: rf; Owner: -
--

COPY rf.sheet (file_name, given, file, given_rules) FROM stdin;
lab.csv	{"rules": "fcc_2021/mpe"}	\\x4d6f64656c2c526164696f2c4d6f64652c4672657175656e637920284d487a292c506f776572202864426d292c4761696e2028644269292c44697374616e63652028636d292c45495250202864426d290a4875622c722c6d2c323435302c33302c302c32302c33310a4f6c642c722c6d2c323435302c32302c302c32302c0a476f6e652c722c6d2c323435302c32302c302c32302c	fcc_2021/mpe
\.

--
-- Name: _filing _filing_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._filing
    ADD CONSTRAINT _filing_pkey PRIMARY KEY (file_name, given_rules, device, read_under);

--
-- Name: _guarded _guarded_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._guarded
    ADD CONSTRAINT _guarded_pkey PRIMARY KEY (product, rules);

--
-- Name: _stored_finding _stored_finding_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._stored_finding
    ADD CONSTRAINT _stored_finding_pkey PRIMARY KEY (product);

--
-- Name: _stored_history _stored_history_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._stored_history
    ADD CONSTRAINT _stored_history_pkey PRIMARY KEY (product, rules, changed_at);

--
-- Name: _stored_verdict _stored_verdict_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._stored_verdict
    ADD CONSTRAINT _stored_verdict_pkey PRIMARY KEY (product, rules);

--
-- Name: _turn _turn_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf._turn
    ADD CONSTRAINT _turn_pkey PRIMARY KEY (taken);

--
-- Name: antenna_band antenna_band_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.antenna_band
    ADD CONSTRAINT antenna_band_pkey PRIMARY KEY (antenna, freq_mhz);

--
-- Name: antenna antenna_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.antenna
    ADD CONSTRAINT antenna_pkey PRIMARY KEY (antenna);

--
-- Name: evidence evidence_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.evidence
    ADD CONSTRAINT evidence_pkey PRIMARY KEY (product, rules);

--
-- Name: market market_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.market
    ADD CONSTRAINT market_pkey PRIMARY KEY (product, rules);

--
-- Name: measurement measurement_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.measurement
    ADD CONSTRAINT measurement_pkey PRIMARY KEY (product, scenario, radio, mode);

--
-- Name: mode mode_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.mode
    ADD CONSTRAINT mode_pkey PRIMARY KEY (module, mode);

--
-- Name: module module_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.module
    ADD CONSTRAINT module_pkey PRIMARY KEY (module);

--
-- Name: power_setting power_setting_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.power_setting
    ADD CONSTRAINT power_setting_pkey PRIMARY KEY (product, rules, radio, mode);

--
-- Name: product product_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.product
    ADD CONSTRAINT product_pkey PRIMARY KEY (product);

--
-- Name: radio radio_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.radio
    ADD CONSTRAINT radio_pkey PRIMARY KEY (product, radio);

--
-- Name: scenario scenario_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario
    ADD CONSTRAINT scenario_pkey PRIMARY KEY (product, scenario);

--
-- Name: scenario_radio scenario_radio_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario_radio
    ADD CONSTRAINT scenario_radio_pkey PRIMARY KEY (product, scenario, radio);

--
-- Name: sheet sheet_pkey; Type: CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.sheet
    ADD CONSTRAINT sheet_pkey PRIMARY KEY (file_name, given_rules);

--
-- Name: _filing_product_idx; Type: INDEX; Schema: rf; Owner: -
--

CREATE INDEX _filing_product_idx ON rf._filing USING btree (product);

--
-- Name: _stored_history_changed_at_product_rules_idx; Type: INDEX; Schema: rf; Owner: -
--

CREATE INDEX _stored_history_changed_at_product_rules_idx ON rf._stored_history USING btree (changed_at, product, rules);

--
-- Name: radio_antenna_idx; Type: INDEX; Schema: rf; Owner: -
--

CREATE INDEX radio_antenna_idx ON rf.radio USING btree (antenna) WHERE (antenna IS NOT NULL);

--
-- Name: radio_module_idx; Type: INDEX; Schema: rf; Owner: -
--

CREATE INDEX radio_module_idx ON rf.radio USING btree (module) WHERE (module IS NOT NULL);

--
-- Name: evidence lower_rules; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.evidence FOR EACH ROW WHEN ((new.rules <> lower((new.rules COLLATE "C")))) EXECUTE FUNCTION rf._lower_rules();

--
-- Name: market lower_rules; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.market FOR EACH ROW WHEN ((new.rules <> lower((new.rules COLLATE "C")))) EXECUTE FUNCTION rf._lower_rules();

--
-- Name: power_setting lower_rules; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.power_setting FOR EACH ROW WHEN ((new.rules <> lower((new.rules COLLATE "C")))) EXECUTE FUNCTION rf._lower_rules();

--
-- Name: _guarded must_pass; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE CONSTRAINT TRIGGER must_pass AFTER INSERT OR UPDATE ON rf._guarded DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN (new.to_blame) EXECUTE FUNCTION rf._guard();

--
-- Name: sheet read_file; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER read_file AFTER INSERT OR DELETE OR UPDATE OF file_name, given, file ON rf.sheet FOR EACH ROW EXECUTE FUNCTION rf._sheet_written();

--
-- Name: antenna_band refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.antenna_band REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('antenna');

--
-- Name: evidence refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.evidence REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: market refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.market REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: measurement refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.measurement REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: mode refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.mode REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: module refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.module REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: power_setting refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.power_setting REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: product refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.product REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: radio refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.radio REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.scenario REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario_radio refresh_deleted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_deleted AFTER DELETE ON rf.scenario_radio REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: antenna_band refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.antenna_band REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('antenna');

--
-- Name: evidence refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.evidence REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: market refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.market REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: measurement refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.measurement REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: mode refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.mode REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: module refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.module REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: power_setting refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.power_setting REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: product refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.product REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: radio refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.radio REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.scenario REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario_radio refresh_inserted; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_inserted AFTER INSERT ON rf.scenario_radio REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: antenna refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.antenna FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: antenna_band refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.antenna_band FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: evidence refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.evidence FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: market refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.market FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: measurement refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.measurement FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: mode refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.mode FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: module refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.module FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: power_setting refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.power_setting FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: product refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.product FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: radio refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.radio FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: scenario refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.scenario FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: scenario_radio refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.scenario_radio FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: sheet refresh_truncated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON rf.sheet FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write();

--
-- Name: antenna_band refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.antenna_band REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('antenna');

--
-- Name: evidence refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.evidence REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: market refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.market REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: measurement refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.measurement REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: mode refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.mode REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: module refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.module REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('module');

--
-- Name: power_setting refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.power_setting REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: product refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.product REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: radio refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.radio REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.scenario REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: scenario_radio refresh_updated; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER refresh_updated AFTER UPDATE ON rf.scenario_radio REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION rf._after_write('product');

--
-- Name: sheet set_key; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER set_key BEFORE INSERT OR UPDATE ON rf.sheet FOR EACH ROW EXECUTE FUNCTION rf._sheet_written();

--
-- Name: evidence stamp; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON rf.evidence FOR EACH ROW EXECUTE FUNCTION rf._stamp();

--
-- Name: measurement stamp; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON rf.measurement FOR EACH ROW EXECUTE FUNCTION rf._stamp();

--
-- Name: antenna take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.antenna FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: antenna_band take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.antenna_band FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: evidence take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.evidence FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: market take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.market FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: measurement take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.measurement FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: mode take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.mode FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: module take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.module FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: power_setting take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.power_setting FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: product take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.product FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: radio take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.radio FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: scenario take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.scenario FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: scenario_radio take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.scenario_radio FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: sheet take_turn; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER take_turn BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON rf.sheet FOR EACH STATEMENT EXECUTE FUNCTION rf._before_write();

--
-- Name: market with_deleted_key; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER with_deleted_key BEFORE DELETE ON rf.market FOR EACH ROW EXECUTE FUNCTION rf._follow();

--
-- Name: product with_deleted_key; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER with_deleted_key BEFORE DELETE ON rf.product FOR EACH ROW EXECUTE FUNCTION rf._follow();

--
-- Name: market with_new_key; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER with_new_key BEFORE UPDATE ON rf.market FOR EACH ROW WHEN (((old.product <> new.product) OR (old.rules <> new.rules))) EXECUTE FUNCTION rf._follow();

--
-- Name: product with_new_key; Type: TRIGGER; Schema: rf; Owner: -
--

CREATE TRIGGER with_new_key BEFORE UPDATE ON rf.product FOR EACH ROW WHEN ((old.product <> new.product)) EXECUTE FUNCTION rf._follow();

--
-- Name: antenna_band antenna_band_antenna_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.antenna_band
    ADD CONSTRAINT antenna_band_antenna_fkey FOREIGN KEY (antenna) REFERENCES rf.antenna(antenna) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: evidence evidence_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.evidence
    ADD CONSTRAINT evidence_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: evidence evidence_product_rules_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.evidence
    ADD CONSTRAINT evidence_product_rules_fkey FOREIGN KEY (product, rules) REFERENCES rf.market(product, rules) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: market market_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.market
    ADD CONSTRAINT market_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: measurement measurement_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.measurement
    ADD CONSTRAINT measurement_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: measurement measurement_product_radio_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.measurement
    ADD CONSTRAINT measurement_product_radio_fkey FOREIGN KEY (product, radio) REFERENCES rf.radio(product, radio) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: measurement measurement_product_scenario_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.measurement
    ADD CONSTRAINT measurement_product_scenario_fkey FOREIGN KEY (product, scenario) REFERENCES rf.scenario(product, scenario) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: mode mode_module_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.mode
    ADD CONSTRAINT mode_module_fkey FOREIGN KEY (module) REFERENCES rf.module(module) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: power_setting power_setting_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.power_setting
    ADD CONSTRAINT power_setting_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: power_setting power_setting_product_radio_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.power_setting
    ADD CONSTRAINT power_setting_product_radio_fkey FOREIGN KEY (product, radio) REFERENCES rf.radio(product, radio) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: power_setting power_setting_product_rules_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.power_setting
    ADD CONSTRAINT power_setting_product_rules_fkey FOREIGN KEY (product, rules) REFERENCES rf.market(product, rules) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: radio radio_antenna_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.radio
    ADD CONSTRAINT radio_antenna_fkey FOREIGN KEY (antenna) REFERENCES rf.antenna(antenna) ON UPDATE CASCADE;

--
-- Name: radio radio_module_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.radio
    ADD CONSTRAINT radio_module_fkey FOREIGN KEY (module) REFERENCES rf.module(module) ON UPDATE CASCADE;

--
-- Name: radio radio_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.radio
    ADD CONSTRAINT radio_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: scenario scenario_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario
    ADD CONSTRAINT scenario_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: scenario_radio scenario_radio_product_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario_radio
    ADD CONSTRAINT scenario_radio_product_fkey FOREIGN KEY (product) REFERENCES rf.product(product) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: scenario_radio scenario_radio_product_radio_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario_radio
    ADD CONSTRAINT scenario_radio_product_radio_fkey FOREIGN KEY (product, radio) REFERENCES rf.radio(product, radio) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: scenario_radio scenario_radio_product_scenario_fkey; Type: FK CONSTRAINT; Schema: rf; Owner: -
--

ALTER TABLE ONLY rf.scenario_radio
    ADD CONSTRAINT scenario_radio_product_scenario_fkey FOREIGN KEY (product, scenario) REFERENCES rf.scenario(product, scenario) ON UPDATE CASCADE ON DELETE CASCADE;

--
-- Name: FUNCTION _after_write(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._after_write() FROM PUBLIC;

--
-- Name: FUNCTION _against_filings(of_product text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._against_filings(of_product text) FROM PUBLIC;

--
-- Name: FUNCTION _all_products(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._all_products() FROM PUBLIC;

--
-- Name: FUNCTION _assess(sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._assess(sources rf._source[]) FROM PUBLIC;

--
-- Name: FUNCTION _before_write(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._before_write() FROM PUBLIC;

--
-- Name: FUNCTION _check_table(table_schema name, table_name name); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._check_table(table_schema name, table_name name) FROM PUBLIC;

--
-- Name: FUNCTION _colocated(of_product text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._colocated(of_product text) FROM PUBLIC;

--
-- Name: FUNCTION _design(of_product text, of_rules text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._design(of_product text, of_rules text) FROM PUBLIC;

--
-- Name: PROCEDURE _file(IN sheet_name text, IN file bytea, IN given jsonb, IN anew boolean); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._file(IN sheet_name text, IN file bytea, IN given jsonb, IN anew boolean) FROM PUBLIC;

--
-- Name: FUNCTION _findings_in(sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._findings_in(sources rf._source[]) FROM PUBLIC;

--
-- Name: FUNCTION _follow(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._follow() FROM PUBLIC;

--
-- Name: FUNCTION _fresh_findings(products text[], sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._fresh_findings(products text[], sources rf._source[]) FROM PUBLIC;

--
-- Name: FUNCTION _is_over_a_limit(of_product text, of_rules text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._is_over_a_limit(of_product text, of_rules text) FROM PUBLIC;

--
-- Name: FUNCTION _sources_of(of_product text, of_rules text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._sources_of(of_product text, of_rules text) FROM PUBLIC;

--
-- Name: FUNCTION _fresh_verdicts(products text[], sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._fresh_verdicts(products text[], sources rf._source[]) FROM PUBLIC;

--
-- Name: FUNCTION _guard(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._guard() FROM PUBLIC;

--
-- Name: FUNCTION _news(of_product text); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._news(of_product text) FROM PUBLIC;

--
-- Name: FUNCTION _read(sheet_name text, file bytea, given jsonb); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._read(sheet_name text, file bytea, given jsonb) FROM PUBLIC;

--
-- Name: PROCEDURE _record_history(IN befores rf._stored_verdict[], IN afters rf._stored_verdict[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._record_history(IN befores rf._stored_verdict[], IN afters rf._stored_verdict[]) FROM PUBLIC;

--
-- Name: PROCEDURE _refresh(IN products text[], IN may_blame boolean); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._refresh(IN products text[], IN may_blame boolean) FROM PUBLIC;

--
-- Name: PROCEDURE _renew(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._renew() FROM PUBLIC;

--
-- Name: FUNCTION _sheet_written(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._sheet_written() FROM PUBLIC;

--
-- Name: FUNCTION _stamp(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._stamp() FROM PUBLIC;

--
-- Name: PROCEDURE _store_findings(IN products text[], IN sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._store_findings(IN products text[], IN sources rf._source[]) FROM PUBLIC;

--
-- Name: PROCEDURE _store_verdicts(IN products text[], IN sources rf._source[]); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._store_verdicts(IN products text[], IN sources rf._source[]) FROM PUBLIC;

--
-- Name: PROCEDURE _take_turn(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._take_turn() FROM PUBLIC;

--
-- Name: FUNCTION _transaction_time(); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON FUNCTION rf._transaction_time() FROM PUBLIC;

--
-- Name: PROCEDURE _watch(IN products text[], IN may_blame boolean); Type: ACL; Schema: rf; Owner: -
--

REVOKE ALL ON PROCEDURE rf._watch(IN products text[], IN may_blame boolean) FROM PUBLIC;

--
-- PostgreSQL database dump complete
--

