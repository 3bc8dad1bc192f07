-- After filings.sql: holds the totals that two reports print against those of their own inputs.

\pset title 'Audit of printed totals'
SELECT product, printed, round(ratio::numeric, 5) AS computed, agrees,
       round(difference_pct::numeric, 2) AS difference_pct,
       -- check_figure knows the usual factors. A missing term takes a second look.
       coalesce(hint, (SELECT 'it is the sum without ' || string_agg(s.radio, ' or ')
                       FROM rf.share AS s
                       WHERE (s.product, s.rules) = (v.product, v.rules) AND counts AND NOT audit.agrees
                         AND (fccrf.check_figure(printed, ratio - share, tolerance => 0)).agrees)) AS hint
FROM (VALUES ('Dual-band Wi-Fi', '0.71'), ('2AHUGSLX100H', '1.914 %')) AS total (product, printed)
     JOIN rf.verdict AS v USING (product),
     fccrf.check_figure(printed, ratio) AS audit
ORDER BY agrees, product;

\pset title
