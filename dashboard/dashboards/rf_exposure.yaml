dashboard_title: RF exposure compliance
slug: rf-exposure
published: true
css: |
  .superset-legacy-chart-big-number .header-line { font-weight: 600; }
  .chart-slice .header-title { font-size: 14px; white-space: nowrap; }
  /* In a row of small panels, the sign of a filter would cover the title. */
  .grid-row:has(> .dragdroppable ~ .dragdroppable ~ .dragdroppable) .filter-counts { display: none; }
position:
  DASHBOARD_VERSION_KEY: v2
  ROOT_ID: {type: ROOT, id: ROOT_ID, children: [GRID_ID]}
  GRID_ID:
    type: GRID
    id: GRID_ID
    children: [ROW-numbers, ROW-spread, ROW-worst, ROW-key, ROW-shares, ROW-findings, ROW-changes]

  ROW-numbers:
    type: ROW
    id: ROW-numbers
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-open, CHART-over_limit, CHART-incomplete, CHART-to_evaluate, CHART-narrow,
               CHART-products]
  CHART-open:
    type: CHART
    id: CHART-open
    children: []
    meta: {chartId: 1, width: 2, height: 17, uuid: 8976d602-fcf5-5b0a-a5f9-e859b275fecc}
  CHART-over_limit:
    type: CHART
    id: CHART-over_limit
    children: []
    meta: {chartId: 2, width: 2, height: 17, uuid: 3ace00b7-6b39-53d3-9071-8b07eee3bd55}
  CHART-incomplete:
    type: CHART
    id: CHART-incomplete
    children: []
    meta: {chartId: 3, width: 2, height: 17, uuid: 75ea9c7e-9965-5152-83dd-b403639ac537}
  CHART-to_evaluate:
    type: CHART
    id: CHART-to_evaluate
    children: []
    meta: {chartId: 4, width: 2, height: 17, uuid: ee3d6e32-8fbc-5fa6-b6aa-f1c415edb918}
  CHART-narrow:
    type: CHART
    id: CHART-narrow
    children: []
    meta: {chartId: 5, width: 2, height: 17, uuid: 7ca024fe-3f66-5a03-98e2-6238080f9e2c}
  CHART-products:
    type: CHART
    id: CHART-products
    children: []
    meta: {chartId: 6, width: 2, height: 17, uuid: 754fd50a-7178-513d-b1b4-14aa8746ceb2}

  ROW-spread:
    type: ROW
    id: ROW-spread
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-markets, CHART-headroom]
  CHART-markets:
    type: CHART
    id: CHART-markets
    children: []
    meta: {chartId: 7, width: 6, height: 38, uuid: e70e8c08-fde2-576a-b4ef-a9ca11d5acfb}
  CHART-headroom:
    type: CHART
    id: CHART-headroom
    children: []
    meta: {chartId: 8, width: 6, height: 38, uuid: aac86588-c9b0-5bf1-9693-cdc777c19557}

  ROW-worst:
    type: ROW
    id: ROW-worst
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-worst]
  CHART-worst:
    type: CHART
    id: CHART-worst
    children: []
    meta: {chartId: 9, width: 12, height: 84, uuid: 4db1ee10-0c1a-5b14-a23a-972e98129a84}

  ROW-key:
    type: ROW
    id: ROW-key
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [MARKDOWN-key, CHART-unlisted]
  MARKDOWN-key:
    type: MARKDOWN
    id: MARKDOWN-key
    children: []
    meta:
      width: 9
      height: 19
      code: |
        A **verdict** is one product in one market. It is **open** if it does not pass, and no evidence
        settles it. **To evaluate** means not exempt: it does not mean over the limit. **Headroom** is
        how far all powers may rise before the product stops passing. If it is negative, they must fall.
        N/A means that it is unknown, or that no fall would do.

        Click a product to see its shares, findings and changes. Click it again to go back.
  CHART-unlisted:
    type: CHART
    id: CHART-unlisted
    children: []
    meta: {chartId: 10, width: 3, height: 19, uuid: 5cfc9567-7578-548e-a769-9621f2d60a59}

  ROW-shares:
    type: ROW
    id: ROW-shares
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-shares]
  CHART-shares:
    type: CHART
    id: CHART-shares
    children: []
    meta: {chartId: 11, width: 12, height: 58, uuid: 0a172c4c-8c24-5799-a141-759b9291518f}

  ROW-findings:
    type: ROW
    id: ROW-findings
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-kinds, CHART-findings]
  CHART-kinds:
    type: CHART
    id: CHART-kinds
    children: []
    meta: {chartId: 12, width: 3, height: 68, uuid: 5f0f87b1-58a9-5e9c-b3f1-f0b8f61bfc25}
  CHART-findings:
    type: CHART
    id: CHART-findings
    children: []
    meta: {chartId: 13, width: 9, height: 68, uuid: c360f97c-36b2-5ffb-8021-2ef73f379b2d}

  ROW-changes:
    type: ROW
    id: ROW-changes
    meta: {background: BACKGROUND_TRANSPARENT}
    children: [CHART-changes]
  CHART-changes:
    type: CHART
    id: CHART-changes
    children: []
    meta: {chartId: 14, width: 12, height: 58, uuid: 6c59d518-ea34-5593-a15d-ba1d9b368a9c}

metadata:
  refresh_frequency: 300
  cross_filters_enabled: true
  label_colors: {not_passing: '#C5463C', passing: '#2F7F9F'}
  native_filter_configuration:
    - id: NATIVE_FILTER-market
      name: Market
      description: The rule set, with any method that a market states.
      targets: [{column: {name: market}, datasetUuid: b1480e61-9d14-5608-b669-fabedec0a20f}]
      <<: &filter
        type: NATIVE_FILTER
        filterType: filter_select
        controlValues: {multiSelect: true, searchAllOptions: true, sortAscending: true}
        scope: {rootPath: [ROOT_ID], excluded: []}
        cascadeParentIds: []
        defaultDataMask: {extraFormData: {}, filterState: {}, ownState: {}}
    - id: NATIVE_FILTER-product
      name: Product
      description: Type a part of the name to search the whole fleet.
      targets: [{column: {name: product}, datasetUuid: b1480e61-9d14-5608-b669-fabedec0a20f}]
      <<: *filter
    - id: NATIVE_FILTER-module
      name: Module
      description: Products that have this module.
      targets: [{column: {name: module}, datasetUuid: b1480e61-9d14-5608-b669-fabedec0a20f}]
      <<: *filter
    - id: NATIVE_FILTER-antenna
      name: Antenna
      description: Products that have this antenna.
      targets: [{column: {name: antenna}, datasetUuid: b1480e61-9d14-5608-b669-fabedec0a20f}]
      <<: *filter
    - id: NATIVE_FILTER-severity
      name: Severity
      description: 3 is over the limit, 2 incomplete, 1 to evaluate, and 0 not open.
      targets: [{column: {name: severity}, datasetUuid: b1480e61-9d14-5608-b669-fabedec0a20f}]
      <<: *filter
uuid: 5810f87e-d748-5dea-9810-bf65254bc714
version: 1.0.0
