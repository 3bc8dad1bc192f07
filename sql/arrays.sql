SET search_path = '';

SELECT label, test.near(got, expected) FROM (VALUES
    ('one antenna', fccrf.directional_gain_dbi('{5}'), 5),
    ('highest', fccrf.directional_gain_dbi('{3.5, 2}'), 3.5 + 10 * log(2)),
    ('two streams of four', fccrf.directional_gain_dbi('{1, 6, 2, 3}', 2), 6 + 10 * log(2)),
    ('a stream each', fccrf.directional_gain_dbi('{1, 6}', 2), 6),
    ('correlated', fccrf.directional_gain_dbi('{0, 20}', method => 'Correlated'), 10 * log(11 ^ 2 / 2)),
    ('uncorrelated', fccrf.directional_gain_dbi('{0, 20}', method => 'uncorrelated'), 10 * log(101 / 2.0)),
    ('an unknown gain', fccrf.directional_gain_dbi('{3, NULL}'), NULL)
) AS v (label, got, expected);

SELECT test.error('SELECT fccrf.' || call) FROM (VALUES
    ($$directional_gain_dbi('{}')$$), ($$directional_gain_dbi('{{1, 2}, {3, 4}}')$$),
    ($$directional_gain_dbi('{1, 2}', 3)$$), ($$directional_gain_dbi('{1, 2}', 0)$$),
    ($$directional_gain_dbi('{1, NaN}')$$), ($$directional_gain_dbi('{1}', 1, 'mean')$$)
) AS v (call);
