"""The exposure limits. A row is (from MHz, to MHz, c, p), and its figure is c * f ** p."""

RULE_SETS = ("fcc_2021", "fcc_kdb_v06", "rss102_i5", "rss102_i6", "eu_1999")

# 47 CFR 1.1310, Table 1. Density is in mW/cm2.
FCC_GENERAL = {
    "S": [(0.3, 1.34, 100, 0), (1.34, 30, 180, -2), (30, 300, 0.2, 0), (300, 1500, 1 / 1500, 1),
          (1500, 1e5, 1, 0)],
    "E": [(0.3, 1.34, 614, 0), (1.34, 30, 824, -1), (30, 300, 27.5, 0)],
    "H": [(0.3, 1.34, 1.63, 0), (1.34, 30, 2.19, -1), (30, 300, 0.073, 0)],
    "minutes": [(0.3, 1e5, 30, 0)],
}
FCC_OCCUPATIONAL = {
    "S": [(0.3, 3, 100, 0), (3, 30, 900, -2), (30, 300, 1, 0), (300, 1500, 1 / 300, 1),
          (1500, 1e5, 5, 0)],
    "E": [(0.3, 3, 614, 0), (3, 30, 1842, -1), (30, 300, 61.4, 0)],
    "H": [(0.3, 3, 1.63, 0), (3, 30, 4.89, -1), (30, 300, 0.163, 0)],
    "minutes": [(0.3, 1e5, 6, 0)],
}

# RSS-102, Tables 4 and 6. Density is in W/m2.
RSS_GENERAL = {
    "S": [(10, 20, 2, 0), (20, 48, 8.944, -0.5), (48, 300, 1.291, 0),
          (300, 6000, 0.02619, 0.6834), (6000, 150000, 10, 0), (150000, 3e5, 6.67e-5, 1)],
    "E": [(0.003, 10, 83, 0), (1.1, 10, 87, -0.5), (10, 20, 27.46, 0), (20, 48, 58.07, -0.25),
          (48, 300, 22.06, 0), (300, 6000, 3.142, 0.3417), (6000, 150000, 61.4, 0),
          (150000, 3e5, 0.158, 0.5)],
    "H": [(0.003, 10, 90, 0), (0.1, 10, 0.73, -1), (10, 20, 0.0728, 0), (20, 48, 0.1540, -0.25),
          (48, 300, 0.05852, 0), (300, 6000, 0.008335, 0.3417), (6000, 150000, 0.163, 0),
          (150000, 3e5, 4.21e-4, 0.5)],
    "minutes": [(0.1, 15000, 6, 0), (15000, 3e5, 616000, -1.2)],
}
RSS_CONTROLLED = {
    "S": [(10, 20, 10, 0), (20, 48, 44.72, -0.5), (48, 100, 6.455, 0), (100, 6000, 0.6455, 0.5),
          (6000, 150000, 50, 0), (150000, 3e5, 3.33e-4, 1)],
    # Where the second row starts is unconfirmed, so it holds wherever it is the stricter.
    "E": [(0.003, 10, 170, 0), (0.003, 10, 193, -0.5)],
    "H": [(0.003, 10, 180, 0), (0.1, 10, 1.6, -1)],
    "minutes": RSS_GENERAL["minutes"],
}

# 1999/519/EC. Density is in W/m2.
EU = {
    "S": [(10, 400, 2, 0), (400, 2000, 1 / 200, 1), (2000, 3e5, 10, 0)],
    "E": [(0.003, 1, 87, 0), (1, 10, 87, -0.5), (10, 400, 28, 0), (400, 2000, 1.375, 0.5),
          (2000, 3e5, 61, 0)],
    "H": [(0.003, 0.15, 5, 0), (0.15, 10, 0.73, -1), (10, 400, 0.073, 0),
          (400, 2000, 0.0037, 0.5), (2000, 3e5, 0.16, 0)],
    "minutes": [(0.1, 10000, 6, 0), (10000, 3e5, 68 * 1000 ** 1.05, -1.05)],
}


def strictest(rows, f):
    return min((c * f ** p for low, high, c, p in rows if low <= f <= high), default=None)


def level(column, f, occupational, rules):
    """One column of the rule set's table, as printed."""
    if rules.startswith("fcc"):
        table = FCC_OCCUPATIONAL if occupational else FCC_GENERAL
    elif rules.startswith("rss"):
        table = RSS_CONTROLLED if occupational else RSS_GENERAL
    else:
        table = EU
    return strictest(table[column], f)


def mpe_limit_mw_cm2(f, occupational, rules):
    printed = level("S", f, occupational, rules)
    return printed if printed is None or rules.startswith("fcc") else printed / 10


def sar_limit_w_kg(limb, occupational, rules):
    if rules.startswith("eu"):
        return 4 if limb else 2
    if occupational:
        return 20 if limb else 8
    return 4 if limb else 1.6
