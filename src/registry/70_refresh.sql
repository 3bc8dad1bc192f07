-- What keeps the stored verdicts right: writers take turns, and after each statement the products
-- that it touched are computed again.

-- The sources are fetched once, a product at a time; all else is done for a batch at once.
--
-- Here and elsewhere, OFFSET 0 keeps the planner from turning a join round, so that it starts from
-- the touched products whatever it believes of the tables' sizes.
CREATE PROCEDURE rf._refresh(products text[], may_blame boolean) LANGUAGE plpgsql AS $$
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
COMMENT ON PROCEDURE rf._refresh IS 'Brings all that is stored of these products up to date';

CREATE FUNCTION rf._all_products() RETURNS text[] STABLE
RETURN ARRAY(SELECT product FROM rf.product UNION SELECT product FROM rf._stored_verdict);
COMMENT ON FUNCTION rf._all_products IS 'The products that there are, and those that still have a verdict';

-- Two writers that cannot see each other's rows could each leave a pass, where together they fail.
-- So each first updates this one row. Under READ COMMITTED the second then waits, and its triggers
-- see what the first did. Under a snapshot that is too old for that, it gets 40001.
CREATE TABLE rf._turn (
    taken boolean PRIMARY KEY
);
COMMENT ON TABLE rf._turn IS 'The one row that each writing transaction updates first';

CREATE PROCEDURE rf._take_turn()
BEGIN ATOMIC
    INSERT INTO rf._turn AS turn VALUES (true)
    ON CONFLICT (taken) DO UPDATE SET taken = true WHERE turn.xmin <> pg_current_xact_id()::xid;
END;
COMMENT ON PROCEDURE rf._take_turn IS 'Waits for the transaction that is writing to the registry';

CREATE FUNCTION rf._before_write() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
BEGIN
    PERFORM rf._check_table(TG_TABLE_SCHEMA, TG_TABLE_NAME);
    CALL rf._take_turn();
    RETURN NULL;
END $$;
COMMENT ON FUNCTION rf._before_write IS 'Trigger: takes the writer''s turn';

-- Its argument is the column that leads from the table to products.
CREATE FUNCTION rf._after_write() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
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
END $$;
COMMENT ON FUNCTION rf._after_write IS 'Trigger: computes the products that a statement touched';

DO $$
DECLARE
    name text;
    key text;
    target text;
BEGIN
    FOR name, key IN
        VALUES ('module', 'module'), ('mode', 'module'), ('antenna', NULL), ('antenna_band', 'antenna'),
               ('product', 'product'), ('market', 'product'), ('radio', 'product'), ('power_setting', 'product'),
               ('scenario', 'product'), ('scenario_radio', 'product'), ('measurement', 'product'),
               ('evidence', 'product'), ('sheet', NULL)
    LOOP
        target := format('%I.%I', rf._schema(), name);
        EXECUTE format('CREATE TRIGGER take_turn BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON %s '
                       'EXECUTE FUNCTION %I._before_write()', target, rf._schema());
        EXECUTE format('CREATE TRIGGER refresh_truncated AFTER TRUNCATE ON %s '
                       'EXECUTE FUNCTION %I._after_write()', target, rf._schema());
        CONTINUE WHEN key IS NULL;
        EXECUTE format('CREATE TRIGGER refresh_inserted AFTER INSERT ON %1$s REFERENCING NEW TABLE AS new_rows '
                       '    EXECUTE FUNCTION %2$I._after_write(%3$L);'
                       'CREATE TRIGGER refresh_updated AFTER UPDATE ON %1$s REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows '
                       '    EXECUTE FUNCTION %2$I._after_write(%3$L);'
                       'CREATE TRIGGER refresh_deleted AFTER DELETE ON %1$s REFERENCING OLD TABLE AS old_rows '
                       '    EXECUTE FUNCTION %2$I._after_write(%3$L)', target, rf._schema(), key);
    END LOOP;
END $$;

-- This does for the private tables what foreign keys would.
CREATE FUNCTION rf._follow() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS $$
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
COMMENT ON FUNCTION rf._follow IS 'Trigger: takes filings and the guard along when a key changes or goes';

CREATE TRIGGER with_new_key BEFORE UPDATE ON rf.product
    FOR EACH ROW WHEN (OLD.product <> NEW.product) EXECUTE FUNCTION rf._follow();
CREATE TRIGGER with_new_key BEFORE UPDATE ON rf.market
    FOR EACH ROW WHEN ((OLD.product, OLD.rules) <> (NEW.product, NEW.rules)) EXECUTE FUNCTION rf._follow();
CREATE TRIGGER with_deleted_key BEFORE DELETE ON rf.product FOR EACH ROW EXECUTE FUNCTION rf._follow();
CREATE TRIGGER with_deleted_key BEFORE DELETE ON rf.market FOR EACH ROW EXECUTE FUNCTION rf._follow();

-- What install_registry does when it is called again. A sheet that today's reader refuses stays, and
-- makes its products incomplete.
CREATE PROCEDURE rf._renew() LANGUAGE plpgsql AS $$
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
COMMENT ON PROCEDURE rf._renew IS 'Reads every sheet and computes every verdict anew';
