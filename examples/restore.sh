#!/usr/bin/env bash
# Loads the backup of one database whole, also if some of its rows no longer pass a CHECK, as after
# a release has corrected a verdict. The backup is pg_dump's, in any format. The database must be empty.
#     bash restore.sh BACKUP [OPTION OF PSQL...]
#
# A backup makes each table with its CHECKs, and one row that fails then keeps all its rows out. So
# the CHECKs are set aside before the first row, and put back after the last. One that no longer
# holds stays NOT VALID: it tests new and changed rows, and later backups load without this script.
set -euo pipefail

# All CHECKs, since one can rest on a verdict through a function or a generated column. For that
# reason also NOT NULL on a generated column: a corrected verdict may have no margin.
set_aside() {
	cat <<-'SQL'
		CREATE TEMP TABLE set_aside (step serial, name text, put_back text, validate text);
		DO $$
		DECLARE
		    c record;
		BEGIN
		    -- A child's own CHECK can be dropped only after its parent's.
		    LOOP
		        FOR c IN
		            SELECT conname, pg_get_constraintdef(k.oid) AS definition,
		                   obj_description(k.oid, 'pg_constraint') AS comment,
		                   CASE conrelid WHEN 0 THEN 'DOMAIN' ELSE 'TABLE' END AS kind,
		                   CASE conrelid WHEN 0 THEN contypid::regtype::text
		                                 ELSE conrelid::regclass::text END AS owner
		            FROM pg_constraint AS k
		            WHERE contype = 'c' AND convalidated AND coninhcount = 0
		              AND connamespace <> 'information_schema'::regnamespace
		              AND NOT EXISTS (SELECT FROM pg_depend WHERE deptype = 'e'
		                              AND classid IN ('pg_class'::regclass, 'pg_type'::regclass)
		                              AND objid IN (conrelid, contypid))
		        LOOP
		            EXECUTE format('ALTER %s %s DROP CONSTRAINT %I', c.kind, c.owner, c.conname);
		            INSERT INTO set_aside (name, put_back, validate) VALUES (
		                format('CHECK %I of %s', c.conname, c.owner),
		                format('ALTER %1$s %2$s ADD CONSTRAINT %3$I %4$s NOT VALID; '
		                       'COMMENT ON CONSTRAINT %3$I ON %5$s %2$s IS %6$L',
		                       c.kind, c.owner, c.conname, c.definition, nullif(c.kind, 'TABLE'), c.comment),
		                format('ALTER %s %s VALIDATE CONSTRAINT %I', c.kind, c.owner, c.conname));
		        END LOOP;
		        EXIT WHEN NOT FOUND;
		    END LOOP;

		    FOR c IN
		        SELECT attrelid::regclass AS owner, attname FROM pg_attribute
		        WHERE attgenerated <> '' AND attnotnull AND attinhcount = 0
		    LOOP
		        EXECUTE format('ALTER TABLE %s ALTER %I DROP NOT NULL', c.owner, c.attname);
		        INSERT INTO set_aside (name, validate) VALUES (
		            format('NOT NULL on %s.%I', c.owner, c.attname),
		            format('ALTER TABLE %s ALTER %I SET NOT NULL', c.owner, c.attname));
		    END LOOP;
		END $$;
	SQL
}

put_back() {
	cat <<-'SQL'
		DO $$
		DECLARE
		    c record;
		BEGIN
		    FOR c IN SELECT * FROM set_aside WHERE put_back IS NOT NULL ORDER BY step DESC LOOP
		        EXECUTE c.put_back;
		    END LOOP;
		    FOR c IN SELECT * FROM set_aside ORDER BY step LOOP
		        BEGIN
		            EXECUTE c.validate;
		        EXCEPTION WHEN check_violation OR not_null_violation OR feature_not_supported THEN
		            RAISE WARNING '% is %', c.name,
		                          CASE WHEN c.put_back IS NULL THEN 'dropped' ELSE 'left NOT VALID' END
		                USING DETAIL = SQLERRM;
		        END;
		    END LOOP;
		END $$;
	SQL
}

# as_sql BACKUP
as_sql() {
	if pg_restore --list -- "$1" &>/dev/null; then
		pg_restore -f - -- "$1"
	elif [[ -f $1 ]] && grep -q '^-- PostgreSQL database dump complete' < <(gzip -cdf <"$1" | tail); then
		gzip -cdf <"$1"
	else
		echo "$1 is not a whole backup that this version of pg_restore or psql can read" >&2
		return 1
	fi
}

if (($# == 0)); then
	echo "usage: bash restore.sh BACKUP [OPTION OF PSQL...]" >&2
	exit 2
fi

as_sql "$1" | SET_ASIDE=$(set_aside) PUT_BACK=$(put_back) LC_ALL=C awk '
	/^-- Data for Name: / && !has_rows { print ENVIRON["SET_ASIDE"]; has_rows = 1 }
	{ print }
	END { if (has_rows) print ENVIRON["PUT_BACK"] }' |
	psql -X -q -o /dev/null -v ON_ERROR_STOP=1 "${@:2}" -f -
