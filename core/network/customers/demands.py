"""Writing customers into the model: who they are, their bills, demands, counts and the use that reached no pipe."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from geopandas.array import GeometryArray

from ...progress import Progress
from ...text import listing, tr
from ..leakage_demands import is_leakage, mean_flow_lps
from ..model import Network
from .services import ATTACHED


def with_connections(network: Network, services: pd.DataFrame, add: bool) -> Network:
    """Count customers on each pipe, and their shares at each junction."""
    attached = _attached(services, "pipe", "along")
    ends, shares = _shares(network, attached)
    on_pipes = np.bincount(attached["pipe"], minlength=len(network.pipes))
    at_junctions = np.bincount(ends.ravel(), shares.ravel(), len(network.junctions))
    return network.with_(
        pipes=network.pipes.assign(connections=on_pipes + add * network.pipes.connections),
        junctions=network.junctions.assign(connections=at_junctions + add * network.junctions.connections),
    )


def with_unattached(network: Network, services: pd.DataFrame, strays: pd.DataFrame, kept: pd.DataFrame) -> Network:
    """List the customers left over and the bills of no customer, after the rows that are `kept`."""
    left = services[services.status.to_numpy() != ATTACHED]
    rows = left[["customer_id", "demand_lps", "category", "zone", "status"]].assign(geometry=_points(left))
    earlier = pd.DataFrame(kept).assign(geometry=kept["geometry"].to_numpy())
    return network.with_(unattached=_joined(earlier, rows, strays.assign(geometry=None)))


def with_demands(network: Network, services: pd.DataFrame, keep: bool, progress: Progress) -> Network:
    """Give the junctions their customers' use, so that a whole cycle of the patterns delivers what was billed."""
    new = _by_junction(network, _attached(services, "pipe", "along", "category", "demand_lps"))
    network, patterns = _inherit_patterns(network, list(new.category.unique()), progress)
    kept = _kept_demands(network, keep, progress)
    multiplier = network.options.demand_multiplier
    if multiplier != 1:
        progress.notify(
            "demand-multiplier-removed",
            tr(
                "The model's demand multiplier of {value:g} would scale billed use. It is now 1, and demands that "
                "were kept have been multiplied by it.",
                value=multiplier,
            ),
        )
    demands = _joined(
        kept.assign(demand_lps=kept.demand_lps * multiplier), new.assign(pattern=new.category.map(patterns))
    )
    return network.with_(demands=demands).with_options(demand_multiplier=1.0)


def with_customers(
    network: Network, services: pd.DataFrame, drawn: np.ndarray, bills: pd.DataFrame | None, keep: bool
) -> Network:
    """Record every customer and the dated bills, after those that the model has if they are kept.

    `drawn` holds the customers' own shapes. Flat points serve as they are, since a million more take 200 MB.
    """
    points = drawn.copy()
    others = (shapely.get_type_id(drawn) != 0) | shapely.has_z(drawn) | services.x.isna().to_numpy()
    points[others] = _points(services[others])
    attached = (services.status == ATTACHED).to_numpy()
    columns = {
        **{name: services[name] for name in ("zone", "category", "demand_lps", "status")},
        "id": services.customer_id,
        "pipe_id": np.where(attached, network.pipes["id"].to_numpy()[services["pipe"]], ""),
        "along": services.along.where(attached),
        "geometry": GeometryArray(points),
    }
    rows = pd.DataFrame(columns, copy=False)
    dated = network.bills[:0] if bills is None else bills[bills.start.notna() & (bills.customer_id != "")]
    if keep and len(network.customers):
        earlier = network.customers
        dated = _joined(network.bills.astype({"customer_id": object}), dated)
        # Two layers may use one id for different customers, whose bills could not be told apart. They keep their mean.
        dated = dated[~dated.customer_id.isin(earlier["id"][earlier["id"].isin(rows["id"])])]
        rows = _joined(pd.DataFrame(earlier).assign(geometry=earlier.geometry.to_numpy()), rows.assign(geometry=points))
    return network.with_(customers=rows, bills=dated)


def with_use_changed(network: Network, customer_lps: np.ndarray) -> Network:
    """Give the customers this use. Only the difference goes to `demands`, so the model's other demands stay."""
    customers, demands, pipes = network.customers, network.demands, network.pipe_positions("customers")
    changes = pd.DataFrame(customers[["along", "category"]]).assign(
        pipe=pipes, demand_lps=np.nan_to_num(customer_lps) - customers.demand_lps.fillna(0.0)
    )
    changes = _by_junction(network, changes[pipes >= 0])
    keys = ["junction_id", "category"]
    # Billed use is written after the demands that were kept.
    billed = demands[(demands.demand_lps >= 0) & ~is_leakage(network)].drop_duplicates(keys, keep="last")
    at = pd.MultiIndex.from_frame(billed[keys]).get_indexer(pd.MultiIndex.from_frame(changes[keys]))
    lps, rows = demands.demand_lps.to_numpy(copy=True), billed.index[at[at >= 0]]
    lps[rows] = (lps[rows] + changes.demand_lps.to_numpy()[at >= 0]).clip(0)
    new = changes[(at < 0) & (changes.demand_lps > 0)]
    new = new.assign(pattern=new.category.map(dict(zip(billed.category, billed.pattern))))
    return network.with_(
        demands=_joined(demands.assign(demand_lps=lps), new), customers=customers.assign(demand_lps=customer_lps)
    )


def _attached(services: pd.DataFrame, *columns: str) -> pd.DataFrame:
    return services[list(columns)][services.status.to_numpy() == ATTACHED]


def _points(services: pd.DataFrame) -> np.ndarray:
    xy = services[["x", "y"]].to_numpy()
    return np.where(np.isfinite(xy).all(axis=1), shapely.points(xy), np.array(None))


def _shares(network: Network, attached: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Each customer's two junctions and the share of each. A tank or reservoir passes its share to the other end."""
    ends = network.link_ends[attached["pipe"].to_numpy()]
    along = attached.along.to_numpy()
    return np.where(ends < len(network.junctions), ends, ends[:, ::-1]), np.column_stack([1 - along, along])


def _by_junction(network: Network, attached: pd.DataFrame) -> pd.DataFrame:
    ends, shares = _shares(network, attached)
    codes, categories = pd.factorize(attached.category.to_numpy(), sort=True)
    width = max(len(categories), 1)
    flows = pd.Series((shares * attached.demand_lps.to_numpy()[:, None]).ravel())
    sums = flows.groupby((ends * width + codes[:, None]).ravel()).sum()
    sums = sums[sums != 0]
    junction, category = np.divmod(sums.index.to_numpy(dtype=int), width)
    ids = network.junctions["id"].to_numpy()
    return pd.DataFrame({"junction_id": ids[junction], "category": categories[category], "demand_lps": sums.to_numpy()})


def _kept_demands(network: Network, keep: bool, progress: Progress) -> pd.DataFrame:
    old = network.demands
    flow_lps = mean_flow_lps(network) * network.options.demand_multiplier
    sources, used = (old.demand_lps < 0) | (flow_lps < 0), flow_lps > 0
    if (used & ~sources).any():
        message = (
            tr(
                "The model's own demands ({lps:,.3f} L/s) were kept, and billed use was added to them.",
                lps=flow_lps[used].sum(),
            )
            if keep
            else tr(
                "The model's own demands ({lps:,.3f} L/s) were replaced by billed use. KEEP_DEMANDS keeps them.",
                lps=flow_lps[used & ~sources].sum(),
            )
        )
        progress.notify("own-demands", message)
    if sources.any() and not keep:
        ids = listing(old.junction_id[sources].unique())
        progress.notify(
            "negative-demands-kept",
            tr("Negative demands are water entering the network, and were kept at: {ids}.", ids=ids),
        )
    return old if keep else old[sources]


def _inherit_patterns(network: Network, categories: list[str], progress: Progress) -> tuple[Network, dict[str, str]]:
    """Each category takes the pattern that carried most of its demand before, or most of all demand."""
    old = network.demands.assign(lps=mean_flow_lps(network))
    old = old[(old.lps > 0) & (old.demand_lps > 0) & ~is_leakage(network)]
    if not (old.pattern != "").any():
        return network, dict.fromkeys(categories, "")
    usual = old.groupby("pattern").lps.sum().idxmax()
    ranked = old[old.category != ""].groupby(["category", "pattern"]).lps.sum().sort_values(kind="stable")
    own = dict(ranked.index.tolist())
    chosen = {category: own.get(category, usual) for category in categories}
    renamed = {"": ""}
    for pattern in sorted(set(chosen.values()) - {""}):
        network, renamed[pattern] = _averaging_one(network, pattern)
    if len(renamed) > 1:
        names = listing(filter(None, renamed.values()))
        progress.info(tr("Billed use follows the model's demand patterns, scaled to average 1: {names}.", names=names))
    return network, {category: renamed[pattern] for category, pattern in chosen.items()}


def _averaging_one(network: Network, pattern: str) -> tuple[Network, str]:
    """The pattern, or a scaled copy where it would change the day's volume."""
    mean = network.multipliers[pattern].mean()
    if abs(mean - 1) < 1e-9:
        return network, pattern
    name = f"{pattern}_billed"
    while name in network.multipliers:
        name += "_"
    rows = network.patterns[network.patterns["id"] == pattern]
    copy = rows.assign(id=name, multiplier=rows.multiplier / mean)
    return network.with_(patterns=_joined(network.patterns, copy)), name


def _joined(*frames: pd.DataFrame) -> pd.DataFrame:
    # pandas is changing what it does with empty frames.
    return pd.concat([frame for frame in frames if len(frame)] or frames[:1], ignore_index=True)
