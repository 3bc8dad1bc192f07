-- Filed sheets. A trigger reads a sheet once, when it is written, into _filing.

CREATE FUNCTION rf._given_rules(given jsonb) RETURNS text IMMUTABLE
RETURN lower(btrim(coalesce(given ->> 'rules', '')) COLLATE "C");
COMMENT ON FUNCTION rf._given_rules IS 'The half of a sheet''s key that is in given';

-- A printed figure belongs to the last source at or above it, or else to the first.
CREATE FUNCTION rf._read(sheet_name text, file bytea, given jsonb)
RETURNS TABLE (device text, read_under text, filed_rows rf._filed_row[], slips rf._note[]) STABLE
BEGIN ATOMIC
    WITH line AS (
        SELECT r.sheet_row, r.n, coalesce(r.device, '') AS device, coalesce(r.rules, '') AS rules, r.radio, r.label,
               ROW(r.sheet_row, r.radio, r.label, r.source, r.problem)::rf._filed_row AS filed_row, NULL AS slip
        FROM fccrf.read_sheet(file, given) WITH ORDINALITY
             AS r (sheet_row, device, rules, radio, label, source, problem, extra, n)
        UNION ALL
        SELECT a.sheet_row, NULL, NULL, NULL, NULL, NULL, NULL,
               format('Sheet "%s", row %s, %s: printed %s, computed %s%s%s.', sheet_name, a.sheet_row, a.heading, a.printed,
                      CASE WHEN abs(a.computed) BETWEEN 1e-9 AND 1e9
                           THEN trim_scale(round(a.computed::numeric, 3 - floor(log(abs(a.computed)))::int))::text
                           ELSE a.computed::text END,
                      ' ' || nullif(a.unit, 'ratio'), '; ' || a.hint)
        FROM fccrf.audit_sheet(file, given) AS a
        WHERE NOT a.agrees),
    numbered AS (
        SELECT *, greatest(count(n) OVER (ORDER BY sheet_row), 1) AS owner FROM line),
    owned AS (
        SELECT n, sheet_row, filed_row, slip, last_value(device) OVER own AS device, last_value(rules) OVER own AS rules,
               last_value(radio) OVER own AS radio, last_value(label) OVER own AS label
        FROM numbered
        WINDOW own AS (PARTITION BY coalesce(n, owner) ORDER BY n NULLS FIRST
                       ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING))
    SELECT device, rules, array_agg(filed_row ORDER BY n) FILTER (WHERE n IS NOT NULL),
           array_agg(ROW('printed_figure', radio, label, slip)::rf._note ORDER BY sheet_row, slip) FILTER (WHERE n IS NULL)
    FROM owned
    GROUP BY device, rules;
END;
COMMENT ON FUNCTION rf._read IS 'The devices of a file, each with its rows and its wrong printed figures';

-- A device keeps the product and market that it has, whatever they are called by now: if its rows
-- left them, the rest might pass. One whose product or market was deleted gets them back only if the
-- sheet was loaded anew.
CREATE PROCEDURE rf._file(sheet_name text, file bytea, given jsonb, anew boolean) LANGUAGE plpgsql AS $$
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
END $$;
COMMENT ON PROCEDURE rf._file IS 'Reads a sheet, and makes the products and markets that it lacks';

CREATE FUNCTION rf._sheet_written() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf._sheet_written IS 'Trigger: files, replaces or withdraws a sheet';

CREATE TRIGGER set_key BEFORE INSERT OR UPDATE ON rf.sheet
    FOR EACH ROW EXECUTE FUNCTION rf._sheet_written();
CREATE TRIGGER read_file AFTER INSERT OR DELETE OR UPDATE OF file_name, given, file ON rf.sheet
    FOR EACH ROW EXECUTE FUNCTION rf._sheet_written();

-- It tells only a caller who has the file.
CREATE FUNCTION rf._devices_of(sheet_name text, sheet_rules text, known_file bytea)
RETURNS TABLE (device text, product text, rules text, detached boolean, is_current boolean, problem text)
STABLE SECURITY DEFINER
BEGIN ATOMIC
    SELECT f.device, f.product, f.rules, f.detached, NOT f.detached AND f.library = fccrf._library_version(),
           (SELECT concat('row ' || r.sheet_row || ': ', r.problem)
            FROM unnest(f.filed_rows) AS r WHERE r.problem IS NOT NULL LIMIT 1)
    FROM rf._filing AS f
    WHERE (f.file_name, f.given_rules) = (sheet_name, sheet_rules)
      AND EXISTS (SELECT FROM rf.sheet AS s WHERE (s.file_name, s.given_rules, s.file) = (sheet_name, sheet_rules, known_file))
    ORDER BY f.filed_rows[1].sheet_row;
END;
COMMENT ON FUNCTION rf._devices_of IS 'Part of load_sheet: the devices of a stored sheet';

-- It runs with the caller's rights, so who may write sheet decides who may load one.
CREATE FUNCTION rf.load_sheet(file_name text, file bytea, given jsonb DEFAULT '{}')
RETURNS TABLE (product text, rules text, action text, problem text)
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp SET standard_conforming_strings = on AS $$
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
COMMENT ON FUNCTION rf.load_sheet IS
    'Files a sheet, in place of the one with the same file_name and given rules. For each device: added, replaced or unchanged; or one row: refused';
