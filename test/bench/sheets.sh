#!/usr/bin/env bash
# How the time and memory of reading a sheet grow with it. Run it from the project's root, on Linux.
#     test/bench/sheets.sh [COMMIT]        also measures read_sources as that commit has it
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

functions=(fccrf.read_sources fccrf.read_sheet)
if (($# > 0)); then
	mkdir "$WORK/earlier"
	git archive "$1" | tar -x -C "$WORK/earlier"
	quietly make -j2 -C "$WORK/earlier" PG_CONFIG="$PG_CONFIG"
	chmod -R a+rX "$WORK/earlier"
	sql -v library="$WORK/earlier/fccrf.so" <<'EOF'
CREATE FUNCTION earlier(file bytea)
    RETURNS TABLE (line int, device text, radio text, label text, source fccrf.source, problem text,
                   extra jsonb)
    LANGUAGE c AS :'library', 'fccrf_read_sources';
EOF
	functions=(earlier "${functions[@]}")
fi

sql <<'EOF'
CREATE TABLE run (function text, rows int, seconds numeric, mb numeric);
CREATE FUNCTION peak_mb() RETURNS numeric
RETURN substring(pg_read_file('/proc/self/status') FROM 'VmPeak:\s*(\d+)')::numeric / 1024;
CREATE FUNCTION cpu_seconds() RETURNS numeric
RETURN (SELECT (field[12]::numeric + field[13]::numeric) / 100
        FROM string_to_array(split_part(pg_read_file('/proc/self/stat'), ') ', 2), ' ') AS field);
EOF

# Each read has a backend of its own, whose peak is then that of the read.
for rows in 100000 1000000 100000 1000000 100000 1000000; do
	for function in "${functions[@]}"; do
		sql -v rows="$rows" -v function="$function" <<'EOF'
SELECT peak_mb() AS peak, cpu_seconds() AS start \gset
SELECT count(source) AS sources FROM sheet, :function(file) WHERE rows = :rows \gset
INSERT INTO run VALUES (:'function', :sources, cpu_seconds() - :start, peak_mb() - :peak);
EOF
	done
done

sql -v first="${functions[0]}" <<'EOF'
WITH median AS (
    SELECT function, rows, percentile_disc(0.5) WITHIN GROUP (ORDER BY seconds) AS seconds,
           percentile_disc(0.5) WITHIN GROUP (ORDER BY mb) AS mb
    FROM run GROUP BY function, rows)
SELECT m.function, rows, round(length(file) / 2.0^20, 1) AS file_mb,
       round(m.seconds, 2) AS cpu_seconds, round(m.mb) AS memory_mb,
       round(m.seconds / first.seconds, 2) AS time_ratio, round(m.mb / first.mb, 2) AS memory_ratio
FROM median AS m JOIN median AS first USING (rows) LEFT JOIN sheet USING (rows)
WHERE first.function = :'first'
ORDER BY rows, m.function;
EOF
