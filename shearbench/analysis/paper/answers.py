"""Whether a dataset's tests are unusual among their like, and which methods they speak against.

Tests from one laboratory are not independent, so nothing here is a test of significance on their mean.
"""

import numpy as np
from scipy.special import bdtrc

from shearbench.analysis.findings import Finding
from shearbench.analysis.paper.own_tests import Group, OwnTests
from shearbench.analysis.statistics.summary import SMALL_SAMPLE, Scatter
from shearbench.analysis.wording import QUANTITIES, listed
from shearbench.specimen.screening import COUNTED_ONCE, shear_failures
from shearbench.specimen.table import Array, Mask, numbers

# The usual ratios are all but this share of the other tests at each end.
_TAIL = 0.05
_CHANCE = 0.05
# In standard deviations of the other tests' ln(ratio).
_FAR = 3
# The best methods scatter by about 15 %, so a smaller shortfall says little against a method.
CLEARLY_UNDER = 0.85
# The share of these tests that the code which measures them should cover.
_MOST = 0.75
_NEW_GROUND = 0.05
_MOST_NAMES = 4


def unusual(group: Group) -> list[Finding]:
    """Their strength, the tests that are set aside, and where they cover new ground."""
    (answer, *measure), aside = _strength(group), _set_aside(group)
    if aside and answer.claim in ("all usual", "not unusual"):
        # A plain no would hide the most unusual tests.
        return [*aside, Finding("the counted not unusual"), *measure, *_new_ground(group)]
    return [answer, *measure, *aside, *_new_ground(group)]


def _known(ratios: Array) -> Array:
    return ratios[~np.isnan(ratios)]


def _named(group: Group, rows: Mask) -> str:
    return listed((group.names[row] for row in np.flatnonzero(rows)), _MOST_NAMES)


def _yardstick(group: Group) -> str | None:
    """The main code that scatters least on the other tests, of those that cover most of these."""
    merits = {}
    for method in group.main_codes or group.methods:
        values, others = group.values[method], Scatter.of(group.others_ratios(method))
        if others.n >= SMALL_SAMPLE and len(_known(values.usable)):
            misses = [len(_known(own)) < _MOST * group.counting.sum() for own in (values.usable, values.in_range)]
            merits[method] = (*misses, group.others_beyond_range(method), others.cov)
    return min(merits, key=merits.__getitem__, default=None)


def _strength(group: Group) -> list[Finding]:
    if not group.counting.any():
        return [Finding("none of these tests counts")]
    if (method := _yardstick(group)) is None:
        n = len(group.others.specimens)
        claim = "no other tests" if n == 0 else "too few other tests" if n < SMALL_SAMPLE else "no common measure"
        return [Finding(claim, {"n": n, "fewest": SMALL_SAMPLE})]
    values, others = group.values[method], _known(group.others_ratios(method))
    ratios, own = values.usable, _known(values.usable)
    low, high = np.quantile(others, [_TAIL, 1 - _TAIL])
    weak, strong = ratios < low, ratios > high
    far = (weak | strong) & (np.abs(np.log(ratios) - np.log(others).mean()) > _FAR * np.log(others).std(ddof=1))
    n, beyond = len(own), int((weak | strong).sum())
    if weak.sum() > n / 2 or strong.sum() > n / 2:
        claim, rows = ("unusually weak", weak) if weak.sum() > n / 2 else ("unusually strong", strong)
    elif beyond and bdtrc(beyond - 1, n, 2 * _TAIL) < _CHANCE:
        claim, rows = "partly unusual", weak | strong
    elif far.any():
        claim, rows = "single tests unusual", far
    else:
        claim, rows = "not unusual" if beyond else "all usual", ~np.isnan(ratios) & ~weak & ~strong
    k = int(rows.sum())
    compared = "this" if group.others_concrete == group.concrete else "normal"
    usual = {"tests": Finding(f"other tests of {compared} concrete"), "others_n": len(others), "low": low, "high": high}
    found = [
        Finding(claim, {"n": k if claim == "single tests unusual" else n, "k": k, "names": _named(group, rows)}),
        group.own.finding("usual ratios", method, n=n, lowest=own.min(), highest=own.max(), **usual),
    ]
    if len(_known(values.beyond_range)) or group.others_beyond_range(method):
        found.append(group.own.finding("measured beyond its range", method))
    if unmeasured := int(group.counting.sum()) - n:
        found.append(group.own.finding("not measured", method, n=unmeasured))
    return found


def _set_aside(group: Group) -> list[Finding]:
    """They may be the most unusual of all, and leaving out a low one flatters every method."""
    view = group.own.specimens
    if not group.own.set_aside.any():
        return []
    rows = group.own.set_aside & shear_failures(view) & (view["screened"] != COUNTED_ONCE).to_numpy()
    if not rows.any():
        return []
    found = [Finding("own tests set aside", {"n": int(rows.sum()), "names": _named(group, rows)})]
    method = _yardstick(group) or group.methods[0]
    if len(ratios := _known(group.values[method].ratio[rows])):
        ends = {"n": len(ratios), "lowest": ratios.min(), "highest": ratios.max()}
        found.append(group.own.finding("ratios of those set aside", method, **ends))
    return found


def _new_ground(group: Group) -> list[Finding]:
    if len(group.others.specimens) < SMALL_SAMPLE:
        return []
    parts = []
    for name in group.own.variables:
        own, others = (
            _known(numbers(study.variables, name)) for study in (group.own.narrowed(group.counting), group.others)
        )
        if len(own) and len(others):
            show, symbol = QUANTITIES[name].show, QUANTITIES[name].symbol
            ends = (("below", own.min(), others.min(), -1), ("above", own.max(), others.max(), 1))
            parts += [
                Finding(f"reaches {side}", {"symbol": symbol, "own": show(mine), "limit": show(theirs)})
                for side, mine, theirs, sign in ends
                if sign * (mine - theirs) > _NEW_GROUND * theirs
            ]
    return [Finding("new ground", {"parts": parts})] if parts else []


def contradicted(group: Group) -> list[Finding]:
    """The methods that clearly overestimate these tests, the worst first, and then the rest."""
    if not group.counting.any():
        return [Finding("none of these tests counts")]
    found: list[Finding] = []
    for scope in ("in range", "beyond range"):
        ratios = {
            method: group.values[method].in_range if scope == "in range" else group.values[method].beyond_range
            for method in group.methods
        }
        ratios = {method: own for method, own in ratios.items() if len(_known(own))}
        by_lowest = sorted(ratios, key=lambda method: np.nanmin(ratios[method]))
        clear = [method for method in by_lowest if (_known(ratios[method]) < CLEARLY_UNDER).mean() >= _TAIL]
        if scope == "beyond range" and ratios and not found:
            found.append(Finding("no range covers them"))
        elif scope == "beyond range":
            # Beside an answer within the ranges, only an overestimate beyond them is news.
            by_lowest = clear
        found += [_overestimate(group, method, ratios[method], scope) for method in clear]
        if rest := [method for method in by_lowest if method not in clear]:
            said = _the_rest(group, rest, ratios[rest[0]], alone=not clear)
            if scope == "in range" and any(len(_known(group.values[m].beyond_range)) for m in group.methods):
                said = Finding("within the ranges", {"answer": said})
            found.append(said)
    return found or [Finding("no method has a value")]


def _overestimate(group: Group, method: str, ratios: Array, scope: str) -> Finding:
    own = _known(ratios)
    return group.own.finding(
        f"overestimates {scope}",
        method,
        n=len(own),
        under=int((own < 1).sum()),
        lowest=own.min(),
        name=group.names[int(np.nanargmin(ratios))],
    )


def _the_rest(group: Group, methods: list[str], lowest_ratios: Array, *, alone: bool) -> Finding:
    lowest = float(np.nanmin(lowest_ratios))
    how = "never" if lowest >= 1 else "slightly" if lowest >= CLEARLY_UNDER else "seldom"
    worst = group.own.finding(
        "lowest ratio", methods[0], lowest=lowest, name=group.names[int(np.nanargmin(lowest_ratios))]
    )
    claim = f"{'all' if alone else 'the rest'} {how} over"
    return group.own.finding(claim, *methods, n=len(methods), worst=worst, limit=CLEARLY_UNDER, share=100 * _TAIL)


def limits(tests: OwnTests) -> list[Finding]:
    """What the answers cannot say, and which tests they leave out."""
    found = []
    if any(group.counting.any() and group.own.evidence(group.counting).thin for group in tests.groups):
        found.append(Finding("few tests prove little"))
    if tests.unselected:
        found.append(Finding("own tests not selected", {"n": tests.unselected}))
    if tests.repeated:
        names = listed(tests.repeated, _MOST_NAMES)
        found.append(Finding("own tests stand elsewhere", {"n": len(tests.repeated), "names": names}))
    return found
