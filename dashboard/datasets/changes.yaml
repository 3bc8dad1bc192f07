table_name: fccrf changes
description: A row for each change of a verdict, and each radio that its product has now.
sql: |
  SELECT changed_at, changed_by,
         product, coalesce(split_part(rules, '/', 1), 'no market') AS market,
         coalesce(module, 'no module') AS module, coalesce(antenna, 'no antenna') AS antenna, severity,
         CASE WHEN verdict IS NULL THEN 'Deleted'
              WHEN verdict_before IS NULL AND open THEN 'Open and new'
              WHEN verdict_before IS NULL THEN 'New'
              WHEN open AND open_before THEN 'Open as before'
              WHEN open THEN 'Opened'
              WHEN open_before THEN 'Closed'
              ELSE 'Changed' END AS change,
         replace(verdict_before, '_', ' ') AS verdict_before, replace(verdict, '_', ' ') AS verdict,
         floor(headroom_before_db::numeric * 10) / 10 AS headroom_before_db,
         floor(headroom_db::numeric * 10) / 10 AS headroom_db
  FROM rf.history
  LEFT JOIN (SELECT product AS of_product, coalesce(rules, '') AS of_rules, severity FROM rf.verdict) AS now
         ON (of_product, of_rules) = (product, coalesce(rules, ''))
  LEFT JOIN rf.part USING (product)
columns:
  - {column_name: market, type: TEXT, verbose_name: Market}
  - {column_name: product, type: TEXT}
  - {column_name: module, type: TEXT}
  - {column_name: antenna, type: TEXT}
  - {column_name: severity, type: INTEGER, verbose_name: Severity}
  - {column_name: changed_at, type: TIMESTAMP WITH TIME ZONE, verbose_name: When, is_dttm: true}
  - {column_name: change, type: TEXT, verbose_name: Change}
  - {column_name: verdict_before, type: TEXT, verbose_name: Verdict before}
  - {column_name: verdict, type: TEXT, verbose_name: Verdict after}
  - {column_name: headroom_before_db, type: NUMERIC, verbose_name: Headroom before (dB)}
  - {column_name: headroom_db, type: NUMERIC, verbose_name: Headroom after (dB)}
  - column_name: product_text
    verbose_name: Product
    expression: regexp_replace(product, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: changed_by_text
    verbose_name: By
    expression: regexp_replace(changed_by, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
database_uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
uuid: 532ef0ea-a998-52b9-a6b5-12adb5403403
version: 1.0.0
