-- Each device's simultaneous sum, by the method that its report used.

\pset title 'Simultaneous sums, by the method of each report'
SELECT device, filed_method AS method, round(total::numeric, 4) AS sum
FROM (SELECT device, filed_method,
             fccrf.simultaneous_sum(
                 CASE filed_method
                     WHEN 'erp_threshold' THEN fccrf.erp_ratio(source)
                     WHEN 'sar_threshold' THEN fccrf.pth_ratio(source)
                     WHEN 'mpe' THEN fccrf.mpe_ratio(source, t.rules)
                     WHEN 'estimated_sar' THEN fccrf.estimated_sar_w_kg(source) / fccrf.sar_limit_w_kg()
                 END, radio) AS total
      FROM transmitter AS t JOIN device USING (device)
      GROUP BY device, filed_method) AS sums
ORDER BY total DESC;

\pset title 'The BLE module''s report also holds its e.i.r.p. against RSS-102'
SELECT label, round(fccrf.eirp_mw(source)::numeric, 2) AS eirp_mw,
       round(fccrf.rss102_eirp_threshold_mw((source).freq_mhz)::numeric, 2) AS threshold_mw
FROM transmitter
WHERE device = 'BLE module'
ORDER BY label;

\pset title
