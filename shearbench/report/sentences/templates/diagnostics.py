"""Trends, series, blind spots, factors and fits."""

TEMPLATES: dict[str, str | tuple[str, str]] = {
    "how bands are cut": "A band holds the tests with low <= x < high; a test without that value is in none. "
    "A method's weakest band has the lowest mean among those with {fewest} tests.",
    # Trends
    "variable d_mm": "the depth",
    "variable a_d": "the shear span ratio",
    "variable rho_l": "the reinforcement ratio",
    "variable fc_MPa": "the concrete strength",
    "variable stirrup_index": "the stirrup index",
    "for methods": "For {all_methods}: {remark}.",
    "for methods in group": "For {all_methods}: {group}: {remark}.",
    "variable unknown": "{variable} is unknown for most beams and is left out",
    "variable constant": "{variable} does not vary and is left out",
    "variable in step": "{variable} moves in step with the other variables and is left out",
    "variables lacking": (
        "1 beam without a value for every variable left out",
        "{n:,} beams without a value for every variable left out",
    ),
    "too few count": "too few beams count ({n})",
    "nothing varies": "no variable varies",
    "no trend": "no trend, as {cause}",
    "slopes untested": "with fewer than {series} series or {tests} tests, the slopes cannot be tested",
    "no clear trend": "These data show no clear trend with {variable}.",
    "doubling lowers": "Doubling {variable} lowers V_test / V_calc by {percent:.0f} %.",
    "doubling raises": "Doubling {variable} raises V_test / V_calc by {percent:.0f} %.",
    "a step lowers": "Raising {variable} by {step} lowers V_test / V_calc by {percent:.0f} %.",
    "a step raises": "Raising {variable} by {step} raises V_test / V_calc by {percent:.0f} %.",
    "may be chance": "In this sample that may be chance.",
    "unsafe above": "With {symbol} above {value}, over half of otherwise typical beams are overestimated; "
    "some are before that point too.",
    "unsafe below": "With {symbol} below {value}, over half of otherwise typical beams are overestimated; "
    "some are before that point too.",
    # Series
    "named series only": "Only the specimens of named series are used ({n:,}).",
    "too few named series": "the model needs {fewest} named series",
    "no scatter within series": "no series has two different ratios, so the scatter cannot be split",
    "split did not converge": "the fit did not converge, so the scatter cannot be split",
    "between series": "{percent:.0f} % of the variance lies between series",
    "mostly from one series": ("mostly from {series} (1 test)", "mostly from {series} ({n:,} tests)"),
    "between the other series": "without it, {percent:.0f} %",
    # Suspect tests and blind spots
    "too few for suspects": "Finding suspect tests takes {fewest} methods with {tests} beams of one class.",
    "no suspects": "No test lies far out for most methods at once.",
    "suspects": "These tests lie over three robust standard deviations out for most methods. They still count: "
    "methods that share a fault, such as too weak a size effect, also agree. "
    "Only a test's source can show that it is wrong.",
    "kinds untested": "No test has: {kinds}.",
    "kinds seldom tested": "Few tests have: {kinds}.",
    "counted kind": "{kind} ({n})",
    "cells": "Of {cells} ranges of depth and shear span, {empty} have no test and {thin} have fewer than {few}.",
    "feature stirrups": "stirrups",
    "feature prestress": "prestress",
    "feature axial force": "axial force",
    "feature uniform load": "uniform load",
    "feature varying depth": "varying depth",
    "feature biaxial shear": "biaxial shear",
    "feature other shapes": "sections other than rectangles",
    "feature shape rect": "a rectangular section",
    "feature shape tee": "a T-section",
    "feature shape inverted-tee": "an inverted T-section",
    "feature shape i": "an I-section",
    "feature shape cross": "a cross-shaped section",
    "feature shape circle": "a circular section",
    "feature shape trapezoid": "a trapezoidal section",
    # Factors
    "input covs": "Input CoVs: {covs}; V_rt is their effect on V_calc, as the median over the specimens. "
    "The model factors use β = {beta:g}; Annex D uses 3.8.",
    "not a partial factor": "r_k / r_t and r_d / r_t apply at mean strengths, so γ_M is not a code's partial factor, "
    "which applies at characteristic strengths. Annex D's steps have not been checked against the standard's text.",
    "b under bias": "Where b is under 1 while the bias is over 1, it is because b weights the largest beams, "
    "which are the unsafe ones.",
    "too few for factors": "factors need at least {fewest} tests",
    "no formula for V_rt": "no formula to pass the inputs' scatter through",
    "model factor as saved": "γ_Rd is as saved, by a shortcut that can be unsafe; "
    "the corrected values are {gamma_Rd_032:.2f} and {gamma_Rd_08:.2f}",
    "b rests on": "{percent:.0f} % of b rests on {tests}",
    # Fits
    "no fit": "{method} cannot be calibrated here: {causes}.",
    "no held-out fit": "The fit could not be judged on held-out beams: without some of them, {causes}.",
    "a variable is constant": "a variable does not vary",
    "no coefficients": "it names no coefficient to fit",
    "coefficient idle": "the coefficient {name} has no effect on these beams and stays as it is",
    "coefficients not separable": "these beams do not fix {names} separately",
    "fit did not converge": "the fit did not converge",
    "in the fit": "In the fit, {remark}.",
    "folds of one series": "All beams are of one series, so it lies on both sides of a fold, "
    "and the held-out scatter is optimistic.",
    "fit on small sample": "{n} beams are a small sample.",
    "correction": "V_calc is multiplied by {formula}, with d in mm, rho as a fraction and fc in MPa.",
    "fit is no design rule": "The fit overestimates {percent:.0f} % of these beams: it is no design rule yet.",
    "fit carried": "Single tests weigh heavily in the fit: over all classes it has {figure}.",
    "one fit for classes": "One fit serves {n} classes of beam here. Select one class to fit it alone.",
}
