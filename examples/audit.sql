-- Holds the totals that two reports print against those of their own inputs.

CREATE TEMP TABLE printed_total (device text, printed text);
INSERT INTO printed_total VALUES ('Dual-band Wi-Fi', '0.71'), ('2AHUGSLX100H', '1.914 %');

\pset title 'Audit of printed totals'
WITH term AS (
    SELECT device, radio,
           max(CASE filed_method
                   WHEN 'sar_threshold' THEN fccrf.pth_ratio(source)
                   WHEN 'mpe' THEN fccrf.mpe_ratio(source, t.rules)
               END) AS ratio
    FROM transmitter AS t JOIN device USING (device)
    GROUP BY device, radio),
total AS (
    SELECT device, fccrf.simultaneous_sum(ratio) AS computed FROM term GROUP BY device)
SELECT device, printed, round(computed::numeric, 5) AS computed, agrees,
       round(difference_pct::numeric, 2) AS difference_pct,
       -- check_figure knows the usual factors. A missing term takes a second look.
       coalesce(hint, (SELECT 'it is the sum without ' || string_agg(radio, ' or ')
                       FROM term
                       WHERE term.device = total.device AND NOT audit.agrees
                         AND (fccrf.check_figure(printed, computed - ratio, tolerance => 0)).agrees)) AS hint
FROM printed_total JOIN total USING (device),
     fccrf.check_figure(printed, computed) AS audit
ORDER BY agrees, device;

\pset title
