"""A fitted formula against a code."""

TEMPLATES: dict[str, str | tuple[str, str]] = {
    "fit: beats code": "On held-out series, the fitted formula beats {method} in scatter: "
    "CoV {cov:.3f} against {other_cov:.3f}, on the same {tests:,} tests.",
    "fit: loses to code": "On held-out series, the fitted formula does not beat {method}, which has less scatter: "
    "CoV {other_cov:.3f} against your {cov:.3f}, on the same {tests:,} tests.",
    "fit: level with code": "On held-out series, the scatter of the fitted formula cannot be told apart from that of "
    "{method}: CoV {cov:.3f} against {other_cov:.3f}, on the same {tests:,} tests.",
    "fit: made it worse": "Fitting made it worse: on held-out series its CoV is {cov:.3f}, "
    "against {other_cov:.3f} as you typed it.",
    "fit: helped": "Fitting lowered its CoV from {other_cov:.3f} to {cov:.3f}.",
    "fit: did not help": "Fitting did not help: on held-out series its CoV is {cov:.3f}, worse than the "
    "{other_cov:.3f} as you typed it, though the difference may be chance.",
    "fit: no sure gain": "Fitting brought no sure gain: its CoV went from {other_cov:.3f} to {cov:.3f}, "
    "which may be chance.",
    "fit: only scales": "This fit only scales the formula: its bias goes from {before:.2f} to {after:.2f}, and its "
    "scatter stays as it was. To change the scatter, fit an exponent too, or a correction.",
    "fit: thin": "There are too few tests to say whether the fitted formula beats {method}: that takes {fewest_tests} "
    "tests in {fewest_series} series, and the two share {tests:,} in {series:,}.",
    "fit: not held out": "The fit fails when some series are held out, so these tests cannot say whether the fitted "
    "formula beats {method}.",
}
