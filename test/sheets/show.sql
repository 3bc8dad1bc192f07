-- All that the reader says of one file, as lines of text.
SET search_path = public;

-- "2412-2462 MHz, 20 dBm, 3 dBi, 20 cm", then each other field that is not at its default.
CREATE FUNCTION source_text(s fccrf.source) RETURNS text LANGUAGE sql STRICT AS $$
    SELECT concat_ws(', ',
        format('%s%s MHz, %s dBm, %s dBi, %s cm', trim_scale(s.freq_mhz::numeric),
               '-' || trim_scale(nullif(s.freq_hi_mhz, s.freq_mhz)::numeric),
               trim_scale(round(s.power_dbm::numeric, 2)), trim_scale(round(s.gain_dbi::numeric, 2)),
               trim_scale(round(s.distance_cm::numeric, 2))),
        (SELECT string_agg(key || ' ' || CASE jsonb_typeof(value)
                                         WHEN 'number' THEN trim_scale(round(value::numeric, 3))::text
                                         ELSE value::text END, ', ' ORDER BY key)
         FROM jsonb_each(to_jsonb(s) - '{freq_mhz, freq_hi_mhz, power_dbm, gain_dbi, distance_cm}'::text[])
         WHERE value <> to_jsonb(fccrf.source(1, 0, 0, 1)) -> key))
$$;

CREATE FUNCTION row_text(place int, device text, rules text, radio text, label text,
                         s fccrf.source, problem text, extra jsonb) RETURNS text LANGUAGE sql
RETURN concat_ws(' | ', place, 'device ' || device, nullif(rules, 'fcc_2021'), 'radio ' || radio, label,
                 source_text(s), 'PROBLEM: ' || problem, nullif(extra, '{}'));

-- The rows of a query on $1 and $2, or its refusal.
CREATE FUNCTION answer(query text, file bytea, given jsonb) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
    lines text[];
    detail text;
    hint text;
BEGIN
    EXECUTE format('SELECT ARRAY(%s)', query) INTO lines USING file, given;
    RETURN lines;
EXCEPTION WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
    RETURN array_remove(ARRAY[format('REFUSED %s: %s', SQLSTATE, SQLERRM),
                              'DETAIL: ' || nullif(detail, ''), 'HINT: ' || nullif(hint, '')], NULL);
END $$;

CREATE FUNCTION section(title text, lines text[]) RETURNS SETOF text LANGUAGE sql AS $$
    SELECT title WHERE lines <> '{}'
    UNION ALL
    SELECT '  ' || translate(line, E'\r\n', '  ') FROM unnest(lines) AS line
$$;

-- Each line is a JSON object for "given", or the word read_sources. A row of describe_sheet is shown
-- only the first time that it appears.
CREATE FUNCTION shown(file bytea, lines text[]) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    line text;
    rows text[];
    columns text[];
    described text[] := '{}';
BEGIN
    FOREACH line IN ARRAY lines LOOP
        RETURN NEXT '== ' || line;
        IF line = 'read_sources' THEN
            RETURN QUERY SELECT section('rows', answer(
                'SELECT row_text(line, device, NULL, radio, label, source, problem, extra)
                 FROM fccrf.read_sources($1)', file, NULL));
            CONTINUE;
        END IF;

        rows := answer('SELECT row_text(sheet_row, device, rules, radio, label, source, problem, extra)
                        FROM fccrf.read_sheet($1, $2)', file, line::jsonb);
        RETURN QUERY SELECT section('rows', rows);
        CONTINUE WHEN rows[1] LIKE 'REFUSED%';

        columns := answer($q$SELECT concat_ws(' | ', sheet_row, heading, read_as, note)
                             FROM fccrf.describe_sheet($1, $2)$q$, file, line::jsonb);
        RETURN QUERY SELECT section('described', ARRAY(SELECT c FROM unnest(columns) AS c
                                                       WHERE c <> ALL (described)));
        described := described || columns;

        RETURN QUERY SELECT section('audit', answer($q$
            SELECT concat_ws(' | ', sheet_row, heading, printed,
                             trim_scale(to_char(computed, '9.999EEEE')::numeric) || ' ' || unit,
                             CASE agrees WHEN true THEN 'agrees' WHEN false THEN 'DISAGREES'
                                         ELSE 'not checked' END, hint)
            FROM fccrf.audit_sheet($1, $2)$q$, file, line::jsonb));
    END LOOP;
END $$;

-- What properties.py needs to know of a file. JSON's null if it is refused.
CREATE FUNCTION outcome(file bytea, given jsonb) RETURNS jsonb LANGUAGE plpgsql AS $$
BEGIN
    RETURN (WITH r AS (SELECT * FROM fccrf.read_sheet(file, given))
            SELECT jsonb_build_object(
                'rows', ARRAY(SELECT jsonb_build_object('sheet_row', sheet_row, 'source', source) FROM r),
                'passes', (SELECT bool_and(verdict IN ('exempt', 'compliant'))
                           FROM (SELECT (fccrf.assess_device(source, radio, coalesce(rules, 'fcc_2021'))).verdict
                                 FROM r GROUP BY device) AS devices),
                'headings', ARRAY(SELECT DISTINCT sheet_row FROM fccrf.describe_sheet(file, given)
                                  WHERE read_as IN ('frequency', 'power', 'gain', 'distance')
                                    AND sheet_row IS NOT NULL ORDER BY 1)));
EXCEPTION WHEN invalid_text_representation OR invalid_parameter_value THEN
    RETURN 'null';
END $$;
