#!/usr/bin/env bash
# The registry in one session: each topic of test/registry, on its own copy of a small maker's products.
# shellcheck source=test/scenario.sh
source test/scenario.sh
# shellcheck source=test/registry/frame.sh
source test/registry/frame.sh

stage
start_server registry autovacuum=off
new_registry maker

for topic in tables verdicts lapsing findings history guard sheets max_gains random growth; do
	createdb --maintenance-db postgres -T maker "$topic"
	sql -d "$topic" -A -t -F $'\n' -f "test/registry/$topic.sql" 2>&1 ||
		report "$topic.sql runs to its end" 1
done

# The tables that the release before the registry gave users to copy.
createdb --maintenance-db postgres example
PGDATABASE=example PGOPTIONS=
old=test/registry/example-1.1
output=$(sql -c 'CREATE EXTENSION fccrf' -f $old/schema.sql -f $old/filings.sql -f $old/sums.sql -f $old/verdicts.sql \
	-c 'CALL fccrf.install_registry()' -c 'SELECT count(*) || $$ pass$$ FROM product_verdict WHERE passes' | tr -s ' ')
for row in '2A3SY-HPF007S | erp_threshold | 0.1327' 'Dipole antenna | 2.52 | 2676.42' \
	'Dual-band Wi-Fi | fcc_2021 | exempt | exemption_sum | 0.7096' ' 5 pass'; do
	expect_contains "a copy of the old example gives $row" "$row" "$output"
done
