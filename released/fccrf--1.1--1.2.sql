\echo Use "ALTER EXTENSION fccrf UPDATE" to load this file. \quit

-- This script runs as a superuser, in a schema that an ordinary role may own. It therefore
-- evaluates no expression, and never says OR REPLACE.
