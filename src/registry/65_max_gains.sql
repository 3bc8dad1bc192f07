-- The highest antenna gain for each mode of a radio.
--
-- The modes start at the lowest gain that a source can have, and are raised one at a time, each with
-- the answers before it in place. Modes take turns, so this seldom changes an answer. But two of them
-- may pass by different sums, and then answers that were found apart would not hold together.

CREATE FUNCTION rf.max_gains(product text, radio text)
RETURNS TABLE (mode text, max_gain_dbi float8, limited_by text)
STABLE STRICT SECURITY DEFINER LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf.max_gains IS
    'The highest antenna gain for each mode of a radio, over all markets, scenarios and the grant. It does not check the ERP or EIRP limits of the radio''s service';
