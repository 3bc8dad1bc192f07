\echo Use "CREATE EXTENSION fccrf" to load this file. \quit

-- The extension is trusted, so this script runs as a superuser, in a schema that an ordinary role
-- may have made and filled. It therefore evaluates no expression, and never says OR REPLACE.
--
-- Functions whose names start with _ are parts of other functions, and not for users to call.
-- A COST is the time of a call over that of a float8 operator, roughly: see test/bench/costs.sql.

GRANT USAGE ON SCHEMA fccrf TO PUBLIC;
