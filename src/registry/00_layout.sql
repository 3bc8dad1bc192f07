-- The registry: what fccrf.install_registry() makes, from these files in their order.
--
--     tables --> transmitter --> the engine --> stored verdicts --> verdict, finding, history
--            \__ a trigger on each table names the products that a write touches __/
--
-- The files are written for the schema rf, and the procedure puts the real name in its place. Every
-- name is qualified, and no search_path holds the schema, so nothing that a user adds to it is ever
-- run by mistake. Objects whose names start with _ are parts of the others, and need no grant.
--
-- Users may add columns of any name. So a routine that reads their tables qualifies each column, and
-- says use_variable.
--
-- All of this is stored in users' databases. A later release finds it by _layout, and migrates it.

CREATE VIEW rf._layout AS SELECT 1 AS version;
COMMENT ON VIEW rf._layout IS 'The version of the registry''s layout, for later releases to migrate from';

CREATE FUNCTION rf._schema() RETURNS text STABLE PARALLEL SAFE
RETURN (SELECT n.nspname::text
        FROM pg_type AS t JOIN pg_namespace AS n ON n.oid = t.typnamespace
        WHERE t.oid = pg_typeof(NULL::rf._layout));
COMMENT ON FUNCTION rf._schema IS 'The name of this schema';

CREATE FUNCTION rf._outdated() RETURNS text STABLE PARALLEL SAFE
RETURN format('Another version of fccrf computed this: run CALL fccrf.install_registry(%L).', rf._schema());
COMMENT ON FUNCTION rf._outdated IS 'The reason that stands in for what another library computed';

-- A function that runs with the owner's rights has the owner as its current_user.
CREATE FUNCTION rf._caller() RETURNS text STABLE
RETURN coalesce(nullif(current_setting('role'), 'none'), session_user);
COMMENT ON FUNCTION rf._caller IS 'The role of SET ROLE, or else the session''s user';
