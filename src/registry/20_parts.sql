-- From modules and antennas to sources. The joins are outer ones: an inner join would drop a radio
-- that lacks something, and the rest of the product might pass.

-- Twelve digits, whatever the session prints, so that 0.1 dB added and taken off again is no change.
CREATE FUNCTION rf._identity(module text, antenna text, figures float8[], occupational boolean, limb boolean)
RETURNS text IMMUTABLE PARALLEL SAFE SET extra_float_digits = -3
RETURN ROW(module, antenna, figures, occupational, limb)::text;
COMMENT ON FUNCTION rf._identity IS 'What a measurement or evidence remembers of one source';

-- A market that came later is served by a measurement of the same source in any other.
CREATE FUNCTION rf._was_entered_for(entered_for jsonb, rules text, identity text)
RETURNS boolean IMMUTABLE PARALLEL SAFE
RETURN coalesce(entered_for ->> rules = identity,
                identity IN (SELECT value FROM jsonb_each_text(entered_for)));
COMMENT ON FUNCTION rf._was_entered_for IS 'Does a measurement hold for this source, in this market?';

CREATE FUNCTION rf._span(freq_mhz float8, freq_hi_mhz float8) RETURNS numrange IMMUTABLE PARALLEL SAFE
RETURN numrange(freq_mhz::numeric, coalesce(freq_hi_mhz, freq_mhz)::numeric, '[]');
COMMENT ON FUNCTION rf._span IS 'A band, with both its edges';

-- Of the bands that a mode touches, one covers it, or several do together.
CREATE VIEW rf._mode_in_use AS
SELECT p.product, k.rules, s.scenario, r.radio, m.mode, r.module, r.antenna,
       m.freq_mhz,
       m.power_dbm - coalesce(setting.backoff_db, 0) AS power_dbm,
       band.gain_dbi,
       coalesce(s.distance_cm, p.distance_cm) AS distance_cm,
       m.tolerance_db,
       coalesce(m.duty_pct, 100) AS duty_pct,
       coalesce(r.loss_db, 0) AS loss_db,
       used.high AS freq_hi_mhz,
       s.occupational IS TRUE AS occupational,
       s.limb IS TRUE AS limb,
       m.max_gain_dbi, part.min_distance_cm
FROM rf.product AS p
     LEFT JOIN rf.market AS k ON k.product = p.product
     LEFT JOIN rf.scenario AS s ON s.product = p.product
     JOIN rf.radio AS r ON r.product = p.product
     LEFT JOIN rf.module AS part ON part.module = r.module
     LEFT JOIN rf.mode AS m ON m.module = r.module
     LEFT JOIN rf.power_setting AS setting
            ON (setting.product, setting.rules, setting.radio, setting.mode) = (p.product, k.rules, r.radio, m.mode)
     CROSS JOIN LATERAL (SELECT m.freq_mhz, coalesce(m.freq_hi_mhz, m.freq_mhz)) AS used (low, high)
     CROSS JOIN LATERAL (
         SELECT CASE WHEN count(b.gain_dbi) = count(*)
                      AND (bool_or(b.freq_mhz <= used.low AND used.high <= coalesce(b.freq_hi_mhz, b.freq_mhz))
                           OR count(*) > 1 AND (SELECT range_agg(rf._span(a.freq_mhz, a.freq_hi_mhz)) @> rf._span(used.low, used.high)
                                                FROM rf.antenna_band AS a WHERE a.antenna = r.antenna))
                     THEN max(b.gain_dbi) END
         FROM rf.antenna_band AS b
         WHERE b.antenna = r.antenna AND b.freq_mhz <= used.high AND used.low <= coalesce(b.freq_hi_mhz, b.freq_mhz)
     ) AS band (gain_dbi)
WHERE setting.enabled IS NOT FALSE
  AND (s.scenario IS NULL
       OR (SELECT coalesce(bool_or(l.scenario = s.scenario AND l.radio = r.radio)
                           OR NOT bool_or(l.radio = r.radio) OR NOT bool_or(l.scenario = s.scenario), true)
           FROM rf.scenario_radio AS l WHERE l.product = p.product));
COMMENT ON VIEW rf._mode_in_use IS 'The design alone: each mode that is on, in each market and scenario';

CREATE VIEW rf._measured_mode AS
SELECT u.*, now.identity, state.lapsed,
       coalesce(state.sar_w_kg, 0) AS measured_sar_w_kg,
       coalesce(x.density_mw_cm2, 0) AS measured_mw_cm2,
       CASE WHEN u.rules IS NULL THEN 'The product has no market: add its rule set to market.'
            WHEN u.module IS NULL THEN format('Radio "%s" has no module.', u.radio)
            WHEN u.mode IS NULL THEN format('Module "%s" of radio "%s" has no mode.', u.module, u.radio)
            WHEN num_nulls(u.freq_mhz, u.power_dbm, u.tolerance_db) > 0 THEN
                format('Mode "%s" of module "%s" has no %s.', u.mode, u.module,
                       CASE WHEN u.freq_mhz IS NULL THEN 'frequency (freq_mhz)'
                            WHEN u.power_dbm IS NULL THEN 'power_dbm' ELSE 'tolerance_db' END)
            WHEN u.antenna IS NULL THEN format('Radio "%s" has no antenna.', u.radio)
            WHEN u.gain_dbi IS NULL THEN
                format('Antenna "%s" has no band with a gain that covers mode "%s" of radio "%s", from %s to %s MHz.',
                       u.antenna, u.mode, u.radio, u.freq_mhz, u.freq_hi_mhz)
            WHEN u.distance_cm IS NULL THEN 'The product has no distance: set its distance_cm, or that of its scenario.'
            WHEN fccrf.source_problem(u.freq_mhz, u.power_dbm, 0, 0) IS NOT NULL THEN
                format('With its back-off, mode "%s" of radio "%s" has no source: %s.', u.mode, u.radio,
                       fccrf.source_problem(u.freq_mhz, u.power_dbm, 0, 0))
            WHEN state.lapsed THEN
                format('The measurement of mode "%s" of radio "%s" has lapsed, since its source, module or antenna '
                       'changed: measure again, or set its confirmed_at.', u.mode, u.radio)
            WHEN x.sar_10g_w_kg > 0 AND state.sar_w_kg IS NULL THEN
                format('The 10 g SAR of mode "%s" of radio "%s" serves only under eu_1999 or for a limb: '
                       'enter its sar_1g_w_kg.', u.mode, u.radio)
       END AS problem
FROM rf._mode_in_use AS u
     LEFT JOIN rf.measurement AS x
            ON (x.product, x.scenario, x.radio, x.mode) = (u.product, u.scenario, u.radio, u.mode)
     CROSS JOIN LATERAL (
         SELECT rf._identity(u.module, u.antenna,
                             ARRAY[u.freq_mhz, u.freq_hi_mhz, u.power_dbm, u.tolerance_db, u.duty_pct,
                                   u.gain_dbi, u.loss_db, u.distance_cm], u.occupational, u.limb)
     ) AS now (identity)
     CROSS JOIN LATERAL (
         SELECT CASE WHEN greatest(x.sar_1g_w_kg, x.sar_10g_w_kg, x.density_mw_cm2) > 0
                     THEN NOT rf._was_entered_for(x.entered_for, u.rules, now.identity) END,
                CASE WHEN x.sar_10g_w_kg > 0 AND (u.limb OR split_part(u.rules, '/', 1) = 'eu_1999')
                     THEN x.sar_10g_w_kg ELSE nullif(x.sar_1g_w_kg, 0) END
     ) AS state (lapsed, sar_w_kg);
COMMENT ON VIEW rf._measured_mode IS 'Each mode in use with its measurement, and the problem if it has no source';
COMMENT ON COLUMN rf._measured_mode.lapsed IS 'NULL if it has no measurement';
