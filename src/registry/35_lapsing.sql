-- Measurements and evidence hold for what they were entered for, which each keeps in entered_for.
-- It is compared afresh each time, so a change that is undone does no harm.
--
-- A row that is inserted with its entered_for keeps it. So neither a restore nor a copy from another
-- product confirms what has lapsed.

-- Which sources are on together matters, and their names do not.
CREATE FUNCTION rf._sources_of(of_product text, of_rules text) RETURNS jsonb STABLE LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf._sources_of IS 'What evidence is entered for: the sources of a market, by scenario and radio';

CREATE FUNCTION rf._stamp() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf._stamp IS 'Trigger: fills in entered_for when a row is new, or its figure, reference or confirmed_at changes';

CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON rf.measurement FOR EACH ROW EXECUTE FUNCTION rf._stamp();
CREATE TRIGGER stamp BEFORE INSERT OR UPDATE ON rf.evidence FOR EACH ROW EXECUTE FUNCTION rf._stamp();

-- The assessment may not show either: a stated method hides the others, and a measurement that does
-- not apply still says that something is over a limit.
CREATE FUNCTION rf._is_over_a_limit(of_product text, of_rules text) RETURNS boolean STABLE LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf._is_over_a_limit IS 'Is a market beyond what evidence can settle?';
