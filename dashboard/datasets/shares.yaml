table_name: fccrf shares
description: A row for each share and radio of its product, with the place of its verdict.
sql: |
  SELECT place, product, coalesce(split_part(rules, '/', 1), 'no market') AS market,
         coalesce(module, 'no module') AS module, coalesce(antenna, 'no antenna') AS antenna, severity,
         concat_ws(', ', share.radio, mode, scenario) AS transmitter, method,
         ceil(share::numeric * 1000) / 10 AS share_pct,
         CASE WHEN limiting THEN 'Limiting' WHEN counts THEN 'Counts' WHEN NOT counts THEN 'Does not count' END AS role
  FROM (SELECT row_number() OVER (ORDER BY severity DESC, headroom_db NULLS FIRST, product, rules) AS place,
               product, rules, severity
        FROM rf.verdict ORDER BY place) AS verdict
  -- OFFSET 0 makes the server compute the shares of only those verdicts that are shown.
  LEFT JOIN LATERAL (SELECT scenario, radio, mode, method, share, counts, limiting FROM rf.share
                     WHERE product = verdict.product AND rules IS NOT DISTINCT FROM verdict.rules
                     OFFSET 0) AS share ON true
  LEFT JOIN rf.part USING (product)
columns:
  - {column_name: market, type: TEXT, verbose_name: Market}
  - {column_name: product, type: TEXT}
  - {column_name: module, type: TEXT}
  - {column_name: antenna, type: TEXT}
  - {column_name: severity, type: INTEGER, verbose_name: Severity}
  - {column_name: place, type: BIGINT, verbose_name: '#'}
  - {column_name: method, type: TEXT, verbose_name: Method}
  - {column_name: share_pct, type: NUMERIC, verbose_name: Share (%)}
  - {column_name: role, type: TEXT, verbose_name: Role}
  - column_name: product_text
    verbose_name: Product
    expression: regexp_replace(product, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
  - column_name: transmitter_text
    verbose_name: Radio and mode
    expression: regexp_replace(transmitter, '<(?=[a-z/])', '< ', 'gi')
    type: TEXT
database_uuid: 4e57d73f-d0b9-5d61-8dc7-3ee4c546ccc6
uuid: 29767c53-dd38-5b06-a99c-dac9a0212a40
version: 1.0.0
