table_name: fccrf counts
description: A row for each verdict and radio. The metrics count each verdict once.
sql: |
  SELECT product, coalesce(split_part(rules, '/', 1), 'no market') AS market,
         coalesce(module, 'no module') AS module, coalesce(antenna, 'no antenna') AS antenna,
         concat(rules, ' ', product) COLLATE "C" AS id, open, passes, severity, headroom_db,
         -- Charts sort their labels as text. The spaces put the bands in order.
         (repeat(' ', 9 - band) || (ARRAY['unknown', 'under -6', '-6 to -3', '-3 to 0', '0 to 3', '3 to 6',
             '6 to 10', '10 to 20', '20 or more'])[band]) COLLATE "C" AS headroom_band
  FROM (SELECT *, coalesce(2 + width_bucket(headroom_db, '{-6, -3, 0, 3, 6, 10, 20}'), 1) AS band
        FROM rf.verdict) AS verdict
  LEFT JOIN rf.part USING (product)
columns:
  - {column_name: market, type: TEXT, verbose_name: Market}
  - {column_name: product, type: TEXT}
  - {column_name: module, type: TEXT}
  - {column_name: antenna, type: TEXT}
  - {column_name: severity, type: INTEGER, verbose_name: Severity}
  - {column_name: headroom_band, type: TEXT, verbose_name: Headroom (dB)}
metrics:
  - metric_name: verdicts
    verbose_name: Verdicts
    expression: count(DISTINCT id)
  - metric_name: open_verdicts
    verbose_name: Open
    expression: count(DISTINCT id) FILTER (WHERE open)
  - metric_name: over_limit
    verbose_name: Over the limit
    expression: count(DISTINCT id) FILTER (WHERE severity = 3)
  - metric_name: incomplete
    verbose_name: Incomplete
    expression: count(DISTINCT id) FILTER (WHERE severity = 2)
  - metric_name: to_evaluate
    verbose_name: To evaluate
    expression: count(DISTINCT id) FILTER (WHERE severity = 1)
  - metric_name: unlisted
    verbose_name: Open, not listed
    expression: greatest(count(DISTINCT id) FILTER (WHERE open) - 1000, 0)
  - metric_name: narrow
    verbose_name: Pass by under 3 dB
    expression: count(DISTINCT id) FILTER (WHERE passes AND coalesce(headroom_db, 0) < 3)
  - metric_name: passing
    verbose_name: Passes
    expression: count(DISTINCT id) FILTER (WHERE passes)
  - metric_name: not_passing
    verbose_name: Does not pass
    expression: count(DISTINCT id) FILTER (WHERE passes IS NOT TRUE)
  - metric_name: products
    verbose_name: Products
    expression: count(DISTINCT product COLLATE "C")
database_uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
uuid: b1480e61-9d14-5608-b669-fabedec0a20f
version: 1.0.0
