"""Total return levels of the 15 municipal indices, as a careful analyst would script them with pandas.

It covers what `indexwright sample bond` makes: half-yearly 30/360 bonds in US dollars.
Usage: pandas_levels.py DATA OUT.csv
"""

import sys

import numpy as np
import pandas as pd

DATES = ["as_of", "issue_date", "maturity", "called_date", "first_call_date"]
SP = "D C CC CCC- CCC CCC+ B- B B+ BB- BB BB+ BBB- BBB BBB+ A- A A+ AA- AA AA+ AAA".split()
MOODYS = "D C Ca Caa3 Caa2 Caa1 B3 B2 B1 Ba3 Ba2 Ba1 Baa3 Baa2 Baa1 A3 A2 A1 Aa3 Aa2 Aa1 Aaa".split()

# The least and the most months to run, and the state.
INDICES = {
    "national": (None, None, None),
    "california": (None, None, "CA"),
    "new-york": (None, None, "NY"),
    "intermediate": (1, 240, None),
    "intermediate-california": (1, 240, "CA"),
    "intermediate-new-york": (1, 240, "NY"),
    "1-5-year": (12, 60, None),
    "short": (1, 60, None),
    "short-california": (1, 60, "CA"),
    "short-new-york": (1, 60, "NY"),
    "5-15-year": (60, 180, None),
    "7-12-year": (84, 144, None),
    "12-22-year": (144, 264, None),
    "15-plus-year": (180, None, None),
    "long": (264, None, None),
}


def read_prices(folder, ids):
    """The days, and a matrix of days by bonds."""
    rows = pd.read_csv(f"{folder}/prices.csv", dtype={"date": "category", "id": "category", "price": "float64"})
    dates = pd.to_datetime(rows.date.cat.categories)
    days = dates.sort_values()
    matrix = np.full((len(days), len(ids)), np.nan)
    day = days.get_indexer(dates)[rows.date.cat.codes]
    bond = ids.get_indexer(rows.id.cat.categories)[rows.id.cat.codes]
    matrix[day, bond] = rows.price
    return days, matrix


def read_bonds(folder):
    bonds = pd.read_csv(f"{folder}/bonds.csv", parse_dates=DATES).sort_values(["id", "as_of"])
    quality = pd.concat(
        [bonds[column].map({grade: rank for rank, grade in enumerate(scale)})
         for column, scale in (("rating_sp", SP), ("rating_moodys", MOODYS))], axis=1).min(axis=1)
    bonds["sound"] = (
        bonds.issuer_type.isin(["state", "federal-district", "local", "agency"])
        & ~bonds.state.isin(["PR", "GU", "VI", "AS", "MP"])
        & ((quality >= SP.index("BBB-")) | bonds.refunding.notna())
        & (bonds.currency == "USD")
        & (bonds.tax_status == "exempt")
        & ~bonds.security_type.isin(["commercial-paper", "derivative", "note"])
        & ~bonds.sector.isin(["housing", "tobacco"])
        & bonds.coupon_type.isin(["fixed", "zero", "step"])
        & ~(bonds.conduit & (bonds.obligor_for_profit | ~bonds.insured))
        & (bonds.deal_size >= 100e6))
    bonds["end"] = bonds[["maturity", "called_date"]].min(axis=1)
    # A call counts on its date even if it is announced in mid-period.
    bonds["repaid"] = bonds.groupby("id").end.transform("last")
    return bonds.set_index("id")


def par_on(day, bonds, redemptions):
    paid = redemptions[redemptions.date <= day].join(bonds.as_of, on="id", how="inner")
    paid = paid[paid.date > paid.as_of]
    return bonds.par * (1 - paid.fraction).groupby(paid.id).prod().reindex(bonds.index, fill_value=1)


def memberships(bonds, rebalance, next_day):
    """A matrix of indices by bonds."""
    masks = []
    for name, (least, most, state) in INDICES.items():
        mask = np.ones(len(bonds), bool)
        if least:
            mask &= bonds.end >= next_day + pd.DateOffset(months=least)
        if most:
            mask &= bonds.end < next_day + pd.DateOffset(months=most)
        if state:
            mask &= bonds.state == state
        if name == "15-plus-year":
            mask &= ~(bonds.first_call_date < rebalance + pd.DateOffset(years=3))
        masks.append(mask)
    return np.array(masks, float)


def shared(first, cut):
    """Issuers that have been cut keep their weight, and the rest share what is left pro rata. The last group is exempt."""
    weights = np.where(np.isnan(cut), first, cut)
    ceilings = np.append(np.full(len(first) - 1, 0.25), 1)
    free = np.isnan(cut)
    while True:
        weights[free] *= (1 - weights[~free].sum()) / weights[free].sum()
        if not (over := weights > ceilings).any():
            return weights
        weights[over] = 0.25
        free &= ~over


def cap_factors(uncapped):
    """No issuer above 25%, and those of 5% or more within 50% together."""
    is_issuer = np.arange(len(uncapped)) < len(uncapped) - 1
    cut = np.full(len(uncapped), np.nan)
    weights = shared(uncapped, cut)
    while weights[large := is_issuer & (weights >= 0.05 - 1e-12)].sum() > 0.5 + 1e-12:
        smallest = np.where(large, weights, 1).argmin()
        low, high = 0.05, weights[smallest]
        cut[smallest] = low
        if shared(uncapped, cut)[large].sum() > 0.5:
            low = high = 0.045
        while high - low > 1e-15:
            cut[smallest] = (low + high) / 2
            low, high = (cut[smallest], high) if shared(uncapped, cut)[large].sum() <= 0.5 else (low, cut[smallest])
        cut[smallest] = low
        weights = shared(uncapped, cut)
    return np.divide(weights, uncapped, out=np.ones_like(weights), where=uncapped > 0)


def capped(bonds, masks, values):
    issuers, names = pd.factorize(bonds.issuer)
    groups = np.where(bonds.refunding.isna(), issuers, len(names))
    return np.array([
        mask * cap_factors(np.bincount(groups, mask * values, len(names) + 1) / (mask @ values))[groups]
        for mask in masks])


def thirty(dates):
    dates = pd.DatetimeIndex(dates)
    return (360 * dates.year + 30 * dates.month + dates.day).to_numpy()


def interest(bonds, days):
    """Accrued interest, and all interest since the issue, as matrices of days by bonds."""
    live = days.to_numpy()[:, None] < bonds.repaid.to_numpy()
    now = np.where(live, thirty(days)[:, None], thirty(bonds.repaid))
    is_31st = np.where(live, (days.day == 31)[:, None], bonds.repaid.dt.day == 31)
    maturity = thirty(bonds.maturity)
    issue = thirty(bonds.issue_date) - (bonds.issue_date.dt.day == 31).to_numpy()
    last_coupon = maturity + 180 * ((now - is_31st - maturity) // 180)
    first_period = last_coupon <= issue
    since_issue = np.maximum(0, now - (is_31st & first_period & (bonds.issue_date.dt.day >= 30).to_numpy()) - issue)
    rate = bonds.coupon.to_numpy() / 360
    return live, rate * np.where(first_period, since_issue, now - last_coupon), rate * since_issue


def main(folder, out):
    history = read_bonds(folder)
    ids = history.index.unique()
    redemptions = pd.read_csv(f"{folder}/redemptions.csv", parse_dates=["date"])
    days, quoted = read_prices(folder, ids)
    prices = pd.DataFrame(quoted).ffill().to_numpy()
    ends = [day for day in pd.Series(range(len(days))).groupby(days.to_period("M")).last() if day >= 4]
    returns = [np.zeros((1, len(INDICES)))]
    for start, stop in zip(ends, ends[1:]):
        reference, rebalance = days[start - 4], days[start]
        bonds = history[history.as_of <= reference]
        bonds = bonds[~bonds.index.duplicated(keep="last")]
        bonds = bonds[
            bonds.sound
            & (bonds.issue_date > "2010-12-31")
            & (par_on(rebalance, bonds, redemptions).round(2) >= 25e6)
            & (bonds.end > rebalance + pd.offsets.MonthEnd(0) + pd.offsets.MonthEnd(1))
            & (bonds.repaid > rebalance)
            & ~np.isnan(quoted[start - 4, ids.get_indexer(bonds.index)])]
        columns = ids.get_indexer(bonds.index)
        live, accrued, earned = interest(bonds, days[start:stop + 1])
        clean = np.where(live, prices[start:stop + 1, columns], 100)
        face = par_on(rebalance, bonds, redemptions).to_numpy()
        values = face * live * (clean + accrued)
        at_reference = quoted[start - 4, columns] + interest(bonds, days[[start - 4]])[1][0]
        masks = capped(bonds, memberships(bonds, rebalance, days[start + 1]), face * at_reference)
        gains = face * np.diff(clean + earned, axis=0)
        returns.append((gains @ masks.T) / (values[:-1] @ masks.T))
    levels = 100 * np.cumprod(1 + np.vstack(returns), axis=0)
    pd.DataFrame(levels, days[ends[0]:ends[-1] + 1].rename("date"), list(INDICES)).to_csv(out)


if __name__ == "__main__":
    main(*sys.argv[1:])
