-- What is checked on entry. The ranges and the names of rules are the engine's own, so a value that
-- is let in here can never stop a view.

-- like_field is the field of a source whose range the column has.
CREATE FUNCTION rf._range_problem(column_name text, value float8, like_field text DEFAULT NULL,
                                  from_mhz float8 DEFAULT NULL) RETURNS text IMMUTABLE
RETURN regexp_replace(
    CASE coalesce(like_field, column_name)
        WHEN 'freq_mhz'     THEN fccrf.source_problem(coalesce(value, 1), 0, 0, 0)
        WHEN 'power_dbm'    THEN fccrf.source_problem(1, coalesce(value, 0), 0, 0)
        WHEN 'gain_dbi'     THEN fccrf.source_problem(1, 0, coalesce(value, 0), 0)
        WHEN 'distance_cm'  THEN fccrf.source_problem(1, 0, 0, coalesce(value, 0))
        WHEN 'freq_hi_mhz'  THEN fccrf.source_problem(coalesce(from_mhz, value, 1), 0, 0, 0, freq_hi_mhz => value)
        WHEN 'tolerance_db' THEN fccrf.source_problem(1, 0, 0, 0, tolerance_db => value)
        WHEN 'duty_pct'     THEN fccrf.source_problem(1, 0, 0, 0, duty_pct => value)
        WHEN 'loss_db'      THEN fccrf.source_problem(1, 0, 0, 0, loss_db => value)
        WHEN 'sar'          THEN fccrf.source_problem(1, 0, 0, 0, measured_sar_w_kg => value)
        WHEN 'density'      THEN fccrf.source_problem(1, 0, 0, 0, measured_mw_cm2 => value)
    END, '^\w+', column_name);
COMMENT ON FUNCTION rf._range_problem IS 'Why a column cannot have a value; NULL if it can';

CREATE FUNCTION rf._rules_problem(rules text) RETURNS text
IMMUTABLE STRICT LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    PERFORM fccrf.sar_limit_w_kg(false, false, rules);
    RETURN NULL;
EXCEPTION WHEN invalid_parameter_value THEN
    RETURN SQLERRM;
END $$;
COMMENT ON FUNCTION rf._rules_problem IS 'Why the engine does not know these rules; NULL if it does';

-- It is strict, so without a problem it is not called, and the CHECK holds.
CREATE FUNCTION rf._refuse(table_name text, key text[], problem text) RETURNS boolean
IMMUTABLE STRICT LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    RAISE invalid_parameter_value USING
        MESSAGE = format('%s (%s): %s', table_name, array_to_string(key, ', '), problem),
        TABLE = table_name;
END $$;
COMMENT ON FUNCTION rf._refuse IS 'Raises an error that names a row and its problem';

ALTER TABLE rf.module ADD CONSTRAINT valid CHECK (rf._refuse('module', ARRAY[module],
    rf._range_problem('min_distance_cm', min_distance_cm, 'distance_cm')));

ALTER TABLE rf.mode ADD CONSTRAINT valid CHECK (rf._refuse('mode', ARRAY[module, mode], coalesce(
    rf._range_problem('freq_mhz', freq_mhz),
    rf._range_problem('freq_hi_mhz', freq_hi_mhz, from_mhz => freq_mhz),
    rf._range_problem('power_dbm', power_dbm),
    rf._range_problem('tolerance_db', tolerance_db),
    rf._range_problem('duty_pct', duty_pct),
    rf._range_problem('max_gain_dbi', max_gain_dbi, 'gain_dbi'))));

ALTER TABLE rf.antenna_band ADD CONSTRAINT valid CHECK (rf._refuse('antenna_band', ARRAY[antenna, freq_mhz::text], coalesce(
    rf._range_problem('freq_mhz', freq_mhz),
    rf._range_problem('freq_hi_mhz', freq_hi_mhz, from_mhz => freq_mhz),
    rf._range_problem('gain_dbi', gain_dbi))));

ALTER TABLE rf.product ADD CONSTRAINT valid CHECK (rf._refuse('product', ARRAY[product], coalesce(
    rf._range_problem('distance_cm', distance_cm),
    CASE WHEN jsonb_typeof(details) <> 'object' OR details @? 'strict $.* ? (@.type() == "object" || @.type() == "array")'
         THEN format('details %s is not a flat object', left(details::text, 60)) END)));

ALTER TABLE rf.market ADD CONSTRAINT valid CHECK (rf._refuse('market', ARRAY[product, rules],
    rf._rules_problem(rules)));

ALTER TABLE rf.radio ADD CONSTRAINT valid CHECK (rf._refuse('radio', ARRAY[product, radio],
    rf._range_problem('loss_db', loss_db)));

ALTER TABLE rf.power_setting ADD CONSTRAINT valid CHECK (rf._refuse('power_setting', ARRAY[product, rules, radio, mode],
    rf._range_problem('backoff_db', backoff_db, 'loss_db')));

ALTER TABLE rf.scenario ADD CONSTRAINT valid CHECK (rf._refuse('scenario', ARRAY[product, scenario], coalesce(
    CASE WHEN scenario = 'filed' THEN 'the name "filed" is reserved for the rows of sheets'
         WHEN scenario !~ '\S' THEN 'the name is blank' END,
    rf._range_problem('distance_cm', distance_cm))));

ALTER TABLE rf.measurement ADD CONSTRAINT valid CHECK (rf._refuse('measurement', ARRAY[product, scenario, radio, mode], coalesce(
    rf._range_problem('sar_1g_w_kg', sar_1g_w_kg, 'sar'),
    rf._range_problem('sar_10g_w_kg', sar_10g_w_kg, 'sar'),
    rf._range_problem('density_mw_cm2', density_mw_cm2, 'density'))));

-- Rules are kept in lower case, by ASCII: a Turkish collation would make rss102_I6 no rule set.

CREATE FUNCTION rf._lower_rules() RETURNS trigger
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    NEW.rules := lower(NEW.rules COLLATE "C");
    RETURN NEW;
END $$;
COMMENT ON FUNCTION rf._lower_rules IS 'Trigger: puts rules in lower case';

CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.market
    FOR EACH ROW WHEN (NEW.rules <> lower(NEW.rules COLLATE "C")) EXECUTE FUNCTION rf._lower_rules();
CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.power_setting
    FOR EACH ROW WHEN (NEW.rules <> lower(NEW.rules COLLATE "C")) EXECUTE FUNCTION rf._lower_rules();
CREATE TRIGGER lower_rules BEFORE INSERT OR UPDATE ON rf.evidence
    FOR EACH ROW WHEN (NEW.rules <> lower(NEW.rules COLLATE "C")) EXECUTE FUNCTION rf._lower_rules();
