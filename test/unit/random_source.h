/*
 * random_source.h
 *		Valid sources for the property tests, often on the rules' edges.
 */
#ifndef FCCRF_RANDOM_SOURCE_H
#define FCCRF_RANDOM_SOURCE_H

#include "check.h"

#include "rules/rulebook.h"

static inline bool
one_in(int n)
{
	return random_below(n) == 0;
}

/* Evenly over the decades. */
static inline double
random_spread(double low, double high)
{
	return fmin(high, low * pow(high / low, random_between(0, 1)));
}

static inline const RuleBook *
random_book(void)
{
	int count = 1;

	while (rule_books[count] != NULL)
		count++;
	return rule_books[random_below(count)];
}

/* Every other time with a stated method. */
static inline const RuleBook *
random_rules(void)
{
	const RuleBook *book = random_book();
	int method = random_below(book->exemption_count + 1);
	char name[64];

	if (one_in(2))
		return book;
	snprintf(name, sizeof(name), "%s/%s", book->name,
			 method < book->exemption_count ? book->exemptions[method].name : "mpe");
	return rule_book_at(rule_book_index(name, strlen(name)));
}

static inline Source
random_source(void)
{
	static const double mhz[] = {0.1, 0.3, 1.34, 10,   20,	 30,   48,	  100,
								 300, 400, 1500, 2000, 5800, 6000, 10000, 100000};
	static const double cm[] = {0, 0.5, 5, 5.05, 19.95, 20, 40};
	Source s;

	s = source_make(one_in(2) ? random_spread(100, 7000) : random_spread(0.003, 300000), 0, 0, 0);
	if (one_in(5))
		s.freq_mhz = mhz[random_below(COUNT(mhz))];
	s.freq_hi_mhz = one_in(2) ? s.freq_mhz : fmin(300000, s.freq_mhz * random_spread(1, 5));
	s.power_dbm = random_between(-15, 40);
	s.gain_dbi = random_between(-5, 12);
	s.distance_cm = one_in(4) ? cm[random_below(COUNT(cm))] : random_spread(0.3, 300);
	s.tolerance_db = one_in(3) ? random_between(0, 3) : 0;
	s.duty_pct = one_in(3) ? random_spread(one_in(4) ? 0.001 : 1, 100) : 100;
	s.loss_db = one_in(5) ? random_between(0, 6) : 0;
	s.reflection = one_in(8) ? 2.56 : 1;
	s.occupational = one_in(6);
	s.limb = one_in(6);
	s.measured_sar_w_kg = one_in(8) ? random_spread(0.05, 4) : 0;
	s.measured_mw_cm2 = one_in(12) ? random_spread(0.01, 2) : 0;
	return s;
}

#endif
