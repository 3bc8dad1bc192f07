table_name: fccrf verdicts
description: A row for each verdict and radio, with its place among all verdicts, worst first.
sql: |
  SELECT place, product, coalesce(split_part(rules, '/', 1), 'no market') AS market,
         coalesce(module, 'no module') AS module, coalesce(antenna, 'no antenna') AS antenna, severity,
         CASE WHEN severity = 3 THEN 'Over the limit'
              WHEN severity = 2 THEN 'Incomplete'
              WHEN open THEN 'To evaluate'
              WHEN passes THEN initcap(verdict COLLATE "C")
              ELSE 'Settled by evidence' END AS status,
         floor(headroom_db::numeric * 10) / 10 AS headroom_db,
         concat_ws(', ', verdict.radio, mode, scenario) AS limiting, reason
  FROM (SELECT row_number() OVER (ORDER BY severity DESC, headroom_db NULLS FIRST, product, rules) AS place,
               *
        FROM rf.verdict ORDER BY place) AS verdict
  LEFT JOIN rf.part USING (product)
columns:
  - {column_name: market, type: TEXT, verbose_name: Market}
  - {column_name: product, type: TEXT}
  - {column_name: module, type: TEXT}
  - {column_name: antenna, type: TEXT}
  - {column_name: severity, type: INTEGER, verbose_name: Severity}
  - {column_name: place, type: BIGINT, verbose_name: '#'}
  - {column_name: status, type: TEXT, verbose_name: Status}
  - {column_name: headroom_db, type: NUMERIC, verbose_name: Headroom (dB)}
  # Superset drops what looks like an HTML tag from a cell, even where it renders no HTML.
  - column_name: product_text
    verbose_name: Product
    expression: regexp_replace(product, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: limiting_text
    verbose_name: Limiting radio
    expression: regexp_replace(limiting, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: reason_text
    verbose_name: Reason
    expression: regexp_replace(reason, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
database_uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
uuid: 0b934b59-6beb-5030-8a3c-dad58ee006f2
version: 1.0.0
