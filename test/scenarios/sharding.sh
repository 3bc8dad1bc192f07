#!/usr/bin/env bash
# A table that is hash-partitioned by device over two more servers: sums and verdicts run on the
# shards, and have the same bits as on one server.
# shellcheck source=test/scenario.sh
source test/scenario.sh

COLUMNS_OF_MODE='device int, radio text, rules text, freq_mhz float8, power_dbm float8,
	distance_cm float8, stored fccrf.source'
SOURCE='fccrf.source(freq_mhz, power_dbm, 2, distance_cm)'

stage
for shard in 0 1; do
	start_server "shard$shard"
	sql -c 'CREATE EXTENSION fccrf' -c "CREATE TABLE mode ($COLUMNS_OF_MODE)"
done

start_server coordinator enable_partitionwise_aggregate=on
sql -c 'CREATE EXTENSION fccrf' -c 'CREATE EXTENSION postgres_fdw' \
	-c "CREATE TABLE whole ($COLUMNS_OF_MODE)" \
	-c "CREATE TABLE sharded ($COLUMNS_OF_MODE) PARTITION BY HASH (device)"
for shard in 0 1; do
	sql <<-EOF
		CREATE SERVER shard$shard FOREIGN DATA WRAPPER postgres_fdw
			OPTIONS (host '$WORK/shard$shard', port '5432', dbname 'postgres', extensions 'fccrf',
				batch_size '1000');
		CREATE USER MAPPING FOR CURRENT_USER SERVER shard$shard;
		CREATE FOREIGN TABLE mode$shard PARTITION OF sharded
			FOR VALUES WITH (MODULUS 2, REMAINDER $shard)
			SERVER shard$shard OPTIONS (table_name 'mode');
	EOF
done

sql >/dev/null <<-EOF
	SELECT setseed(0.25);
	INSERT INTO whole
	SELECT n / 20, 'radio ' || nullif(n % 5, 0), (ARRAY['fcc_2021', 'fcc_kdb_v06', 'rss102_i6'])[1 + n / 20 % 3],
		300 + 7000 * random(), CASE WHEN n % 499 <> 0 THEN n / 20 % 37 - 15 + 10 * random() END,
		(ARRAY[1, 5, 20, 50])[1 + n / 20 % 4]
	FROM generate_series(0, 9999) AS n;
	UPDATE whole SET stored = $SOURCE;
	INSERT INTO sharded SELECT * FROM whole ORDER BY random();
	ANALYZE whole, sharded;
EOF

# How many shards are sent the aggregate.
shards_running() {
	value "EXPLAIN (VERBOSE) SELECT device, fccrf.$1 FROM sharded GROUP BY device" |
		grep -c "Remote SQL: .*fccrf\.${1%%(*}(.* GROUP BY" || true
}

# The text of a float8 holds all its bits.
results() {
	value "SELECT device, fccrf.$1 FROM $2 GROUP BY device" | sort -n
}

# check NAME AGGREGATE SHARDS
check() {
	expect_equal "$1 runs on $3 shards" "$3" "$(shards_running "$2")"
	expect_equal "$1 has the same bits" "$(results "$2" whole)" "$(results "$2" sharded)"
}

check 'a sum' "simultaneous_sum(fccrf.mpe_ratio($SOURCE), radio)" 2
check 'a sum by a column of rules' "simultaneous_sum(fccrf.mpe_ratio($SOURCE, rules), radio)" 2
check 'a sum of stored sources' 'simultaneous_sum(fccrf.mpe_ratio(stored))' 2
check 'a verdict' "assess_device($SOURCE, radio)" 2
check 'a verdict by a column of rules' 'assess_device(stored, radio, rules)' 2
check 'a headroom' 'headroom_db(stored, radio, rules)' 2
check 'a gain headroom' "gain_headroom_db($SOURCE, radio, rules, freq_mhz > 3000)" 2
check 'a least distance' 'min_distance_cm(stored, radio, rules)' 2
check 'the worst' 'worst(fccrf.assess(stored, rules))' 2

# The remote server must find the grouping key in what it is sent.
sql -c "CREATE VIEW sources AS SELECT $SOURCE AS s FROM mode0"
by_source='SELECT s, fccrf.mpe_ratio(s), count(*) FROM sources GROUP BY s'
expect_contains 'a source is a grouping key on a shard' 'Aggregate on' \
	"$(sql -A -t -c 'SET enable_hashagg = off' -c 'SET enable_sort = off' -c "EXPLAIN $by_source")"
expect_equal 'and has its ratio there' \
	"$(value 'SELECT s, fccrf.mpe_ratio(s), count(*) FROM (TABLE sources OFFSET 0) AS here GROUP BY s' | sort)" \
	"$(sql -A -t -c 'SET enable_hashagg = off' -c 'SET enable_sort = off' -c "$by_source" | sort)"

# The known limit: postgres_fdw sends no call whose only collation is that of a literal.
check 'a sum by literal rules' "simultaneous_sum(fccrf.mpe_ratio($SOURCE, 'eu_1999'), radio)" 0
