#!/usr/bin/env bash
# Radios of types and collations that not every server has.
# shellcheck source=test/scenario.sh
source test/scenario.sh

stage
start_server radios
sql -c 'CREATE EXTENSION fccrf' -c 'CREATE EXTENSION citext' -c 'CREATE DOMAIN name_of_rules AS citext'

for type in citext name_of_rules; do
	expect_contains "rules of type $type are no radio" 'is the name of a rule set' \
		"$(value "SELECT fccrf.assess_device(fccrf.source(2450, 35, 0, 20), 'FCC_2021'::$type)" 2>&1)"
done

[[ $(value "SELECT bool_or(collprovider = 'i') FROM pg_collation") == t ]] || exit 0

# Each row has 0.63 of the limit, so they pass only as one radio.
sql <<-EOF
	CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
	CREATE TABLE mode (s fccrf.source, exact text, blind text COLLATE blind, rules text COLLATE blind);
	INSERT INTO mode
	SELECT fccrf.source(2450, 35, 0, 20), r, r, 'fcc_2021' FROM unnest('{wifi,WiFi}'::text[]) AS r;
EOF

# beside ARGUMENTS OTHER-CALL: does assess_device(ARGUMENTS) pass, in one window with that call?
beside() {
	value "SELECT fccrf.passes(fccrf.assess_device($1) OVER ()), $2 OVER () FROM mode LIMIT 1" 2>&1 |
		cut -d'|' -f1
}

for other in 'count(*)' "string_agg(blind, ',')" 'first_value(blind)' 'lag(blind, 1)' \
	'fccrf.simultaneous_sum(1, exact)' 'fccrf.assess_device(s, 1, rules)'; do
	expect_equal "a case-blind radio beside $other" t "$(beside 's, blind' "$other")"
	expect_equal "an exact radio beside $other" f "$(beside 's, exact, rules' "$other")"
done
expect_equal "a case-blind radio, and rules of another collation" t \
	"$(beside 's, blind, rules::name::text' 'count(*)')"
expect_contains "two calls that cannot be told apart are refused" 'which collation to use for the radio' \
	"$(beside 's, exact, rules' 'fccrf.assess_device(s, blind, rules)')"
