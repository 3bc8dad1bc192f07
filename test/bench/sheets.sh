#!/usr/bin/env bash
# How the time and memory of read_sources grow with a file. Run it from the project's root, on Linux.
set -euo pipefail
# shellcheck source=scripts/lib/server.sh
source scripts/lib/server.sh

stage
start_server sheets
sql -c 'CREATE EXTENSION fccrf' -f - <<'EOF'
CREATE TABLE sheet (rows int, file bytea);
ALTER TABLE sheet ALTER file SET STORAGE external;
INSERT INTO sheet
SELECT rows, convert_to(
    E'FCC ID;Radio;Mode;Frequency (GHz);Target (dBm);Gain (dBd);Distance;Remark\n' ||
    string_agg(format(E'D%s;R%s;M%s;2,412-2,462;%s,5±1;4,36;%s cm;row %s\n',
                      n / 8, n % 3, n % 8, n % 25, 20 + n % 9, n), ''), 'UTF8')
FROM unnest('{100000, 1000000}'::int[]) AS rows, generate_series(1, rows) AS n
GROUP BY rows;
EOF

# Each read has a backend of its own, whose peak is then that of the read.
for rows in 100000 1000000 100000 1000000 100000 1000000; do
	sql -A -t -v rows="$rows" <<'EOF'
CREATE FUNCTION pg_temp.mb(field text) RETURNS numeric
RETURN substring(pg_read_file('/proc/self/status') FROM field || ':\s*(\d+)')::numeric / 1024;
SELECT pg_temp.mb('VmPeak') AS peak, clock_timestamp() AS start \gset
SELECT count(source) AS sources FROM sheet, fccrf.read_sources(file) WHERE rows = :rows \gset
SELECT format('%s sources from %s MB: %s s, %s MB of memory', :sources, round(length(file) / 2.0^20, 1),
              round(extract(epoch FROM clock_timestamp() - :'start'), 2),
              round(pg_temp.mb('VmPeak') - :peak))
FROM sheet WHERE rows = :rows;
EOF
done
