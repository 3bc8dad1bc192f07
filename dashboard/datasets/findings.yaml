table_name: fccrf findings
description: A row for each finding, and each market and radio of its product.
sql: |
  SELECT product, coalesce(split_part(rules, '/', 1), 'no market') AS market,
         coalesce(module, 'no module') AS module, coalesce(antenna, 'no antenna') AS antenna, severity,
         replace(kind, '_', ' ') AS kind, concat_ws(', ', finding.radio, finding.mode) AS subject, detail
  FROM rf.finding
  LEFT JOIN rf.verdict USING (product)
  LEFT JOIN rf.part USING (product)
columns:
  - {column_name: market, type: TEXT, verbose_name: Market}
  - {column_name: product, type: TEXT}
  - {column_name: module, type: TEXT}
  - {column_name: antenna, type: TEXT}
  - {column_name: severity, type: INTEGER, verbose_name: Severity}
  - {column_name: kind, type: TEXT, verbose_name: Kind}
  - column_name: product_text
    verbose_name: Product
    expression: regexp_replace(product, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: subject_text
    verbose_name: Radio and mode
    expression: regexp_replace(subject, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: detail_text
    verbose_name: Detail
    expression: regexp_replace(detail, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
metrics:
  - metric_name: findings
    verbose_name: Count
    expression: count(DISTINCT concat_ws(chr(10), product, subject, detail) COLLATE "C")
database_uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
uuid: c99ebcb8-2688-5681-9dc2-5158500259c4
version: 1.0.0
