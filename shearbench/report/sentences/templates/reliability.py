"""The reliability of designs."""

TEMPLATES: dict[str, str | tuple[str, str]] = {
    "designs: slender": "without stirrups",
    "designs: slender-stirrups": "with stirrups",
    # What may be compared between codes.
    "resistance": (
        "Designs {designs} by {method} reach a mean β of resistance of {beta:.2f}, against a target of {target:.2f}."
    ),
    "resistance by depth": (
        "Designs {designs} by {method} reach a mean β of resistance of {beta:.2f}, against a target of {target:.2f}. "
        "It is lowest at d = {depth:g} mm, with {weakest:.2f}."
    ),
    "resistance at one depth": (
        "Designs {designs} by {method} reach a mean β of resistance of {beta:.2f} at d = {depth:g} mm, "
        "against a target of {target:.2f}."
    ),
    "resistance clearly short": "The mean β of resistance is clearly under its target of {target:.2f} for {names}.",
    "resistance not clearly short": (
        "These tests show no mean β of resistance that is clearly under its target of {target:.2f}."
    ),
    "resistance clearly short at a depth": "For {names} it is clearly under the target at d = {depth:g} mm.",
    "resistance short": "The mean β of resistance is under its target of {target:.2f} for {names}.",
    "resistance not short": "The mean β of resistance reaches its target of {target:.2f} for each method.",
    "resistance short at a depth": "For {names} it is under the target at d = {depth:g} mm.",
    "why the resistance": (
        "The higher the reliability index β, the rarer a failure. Codes are compared by the β of resistance, which "
        "leaves the loads out, since countries define their loads differently. Its target is 0.8 × {target:g}."
    ),
    # What holds within one code.
    "full beta": (
        "With the loads, {method} reaches a mean full β of {beta:.2f} against {target:g}, and single designs run from "
        "{least:.1f} to {greatest:.1f}. {loads}"
    ),
    "loads assumed": (
        "This assumes designs for {loads}, set against one European model of the actual loads, "
        "so it cannot be compared between codes."
    ),
    "needed factor": "The target is met on average with {factor} = {needed:.2f} in place of {now:g}.",
    "needed factor by depth": (
        "The target is met on average with {factor} = {needed:.2f} in place of {now:g}; "
        "at d = {depth:g} mm it takes {needed_there:.2f}."
    ),
    "needed factor, out of reach at a depth": (
        "The target is met on average with {factor} = {needed:.2f} in place of {now:g}; "
        "at d = {depth:g} mm the search ends at {needed_there:g} without meeting it."
    ),
    "factor on a bound": "The search for {factor} ended on its bound of {needed:g}, where the mean β is {beta:.2f}.",
    "factor without effect": (
        "No value of {factor} meets the target: {factor} has no effect on these designs, or a cap of the code governs."
    ),
    "needed factors": (
        "The factor that each code needs for a full β of {target:g} on average. It assumes the code's design load, "
        "set against one European model of the actual loads, and is no ranking of codes."
    ),
    "less cautious factor": (
        "These tests cannot justify a less cautious factor than today's, since other collections of tests scatter more."
    ),
    "less cautious factor in brackets": (
        "A value in brackets is less cautious than today's. These tests cannot justify it, "
        "since other collections of tests scatter more."
    ),
    "full beta of one code": "Choose a single method to see its full β.",
    # Why there is none.
    "no beta": "No β and no needed factor for {all_methods}, {designs}: {cause}.",
    "no beta for any": "No β and no needed factor for designs {designs}: {cause}.",
    "no beta: thin": (
        "it takes {fewest_tests} rectangular tests of the class in {fewest_series} series, and {counting}. "
        "Add tests, or state the mean and CoV of the model factor"
    ),
    "no such test counts": "none counts",
    "few such tests count": ("no more than one counts", "no more than {n} in {series} count"),
    "no beta: wide": "the 95 % interval of β is wider than {widest:g}. Add tests from other series",
    "no beta: little scatter": (
        "the tests scatter about the model by a CoV of {scatter:.3f}, and it takes {least:g}. "
        "Check the tests, or state the mean and CoV of the model factor"
    ),
    "no beta: none averaged": "no design situation can be averaged ({detail})",
    "no beta: no design": "{detail}",
    "no beta: as saved": "{detail}",
    "thin rows": (
        "Rows whose evidence is thin hold figures that the tests cannot carry. Do not quote their β or factor."
    ),
    # Caveats on one method.
    "no single factor": (
        "No single factor mends this formula: with the needed one, β still spans over {span:g}, "
        "and some designs stay under the target."
    ),
    "situations left out": "The means leave out {n} of {of} design situations: {why}.",
    "withheld at a depth": ("A depth is left blank where the 95 % interval of its full β is wider than {widest:g}."),
    "not lognormal": "The tests do not scatter lognormally, so β rests on a tail that they cannot show.",
    "carried by few tests": "Much of the scatter rests on {tests}, and so does β. Check the source before quoting it.",
    "trend left out": "The tests cannot show a trend with {variables}, so the model factor has none.",
    "formula steps": "The formula steps near some designs, which a real beam may not. β is good to about 0.1 there.",
    "formula steps here": "the formula steps near this design, which the beam may not; β is good to about 0.1",
    "overall factor only": (
        "The method declares no partial factors, so it has only an overall factor γ_R. This is no code's own design."
    ),
    "fitted to tests": (
        "The method was fitted to tests, which flatter its model factor if they are these. "
        "The fit has also taken away the bias of the method that it builds on."
    ),
    "unconfirmed factors": "Some of the code's factors are unconfirmed: they were not checked against its text.",
    "other factor calibrated": "The method has no factor {asked}, so its own leading factor is calibrated.",
    "caveat on methods": "{all_methods}, {designs}: {caveat}",
    "mark explained": "{mark}: {caveat}",
    "mark: no single factor": (
        "Even with the needed factor, β spans over {span:g}, and some designs stay under the target."
    ),
    "mark: situations left out": "The means leave out this many design situations, as beyond the tests or the method.",
    "mark: carried by few tests": "Much of the scatter rests on these tests, and so does β. Check their source.",
    "mark: trend left out": "The tests cannot show a trend with these, so the model factor has none.",
    # What the analysis stands for.
    "what beta is for": (
        "β is for 50 years, and for fully used slender rectangles under a point load, without axial force or "
        "prestress. Its 95 % interval covers the choice of tests only, not the assumed scatter of loads and materials."
    ),
    "depths chosen": "The filter on depth chooses the design situations: {depths}.",
    "depths at the limits": (
        "The filter on depth holds none of the usual design depths, so the designs are at its limits: {depths}."
    ),
    "model factor of all depths": (
        "The model factor still comes from the whole class, with its tests of all depths. "
        "The design check takes only the tests within the filter."
    ),
    "no situation at these depths": "The filter on depth holds none of the design situations, so there is no β.",
    "saved without depths": "This assessment was saved before the needed factor was found for each depth.",
    "saved depths chose tests": (
        "When this assessment was saved, a filter on depth chose the tests behind the model factor, and no needed "
        "factor was found for each depth. It keeps those figures."
    ),
    "saved but withheld": (
        "Where it holds a β that its tests cannot carry, that β is given only in the output as data."
    ),
    "too many depths": (
        "The needed factor and the interval are not given for each depth, since there are over {most} depths."
    ),
    "factors set by the user": "Set by the user, in place of the code's own: {values}.",
    "variables set by the user": "The user has changed the random variables: {names}.",
    "stated model factor": (
        "The model factor is as stated, with a mean of {mean:g} and a CoV of {cov:g}. No test enters β."
    ),
    "stated model factor with a slope": (
        "The model factor is as stated, with a mean of {mean:g} (d/300)^{slope:g} and a CoV of {cov:g}. "
        "No test enters β."
    ),
    "constant model factor": (
        "The model factor is taken as constant, which hides its trends, the size effect among them."
    ),
    "given situations": (
        "The design situations are your own. Each code reads their strength as its own: f_ck, f'c or the class B."
    ),
    "unused factor": "None of these methods has the factor {factor}, so setting it has no effect.",
    "stored predictions": "Stored predictions cannot be run on a design, so there is no β for {methods}.",
    "methods without a design form": (
        "Not shown: {n} method without partial factors. Choose it by name to get an overall factor.",
        "Not shown: {n} methods without partial factors. Choose one by name to get an overall factor.",
    ),
    "no method to design with": "The selection holds no method that can be run on a design.",
    # The design check.
    "named tests under the design resistance": "Below V_Rd of {method}: {tests}.",
    "none under the design resistance": "No test failed below V_Rd.",
    "no design check": "No test counts for these methods, so there is no design check.",
    "design check": (
        "In the design check the measured strength stands for the specified one. No failure under V_Rd in n tests "
        "shows only a share under about 3/n, which is far from β = 3.8 (1 in 14,000)."
    ),
    "design check with a margin": (
        "In the design check the measured strength, less {margin:g} MPa, stands for the specified one. No failure "
        "under V_Rd in n tests shows only a share under about 3/n, which is far from β = 3.8 (1 in 14,000)."
    ),
    "tests without a design resistance": (
        "{beams}: the design check of {methods} leaves out {n} test without a design resistance ({why}).",
        "{beams}: the design check of {methods} leaves out {n} tests without a design resistance ({why}).",
    ),
    # The inputs, where the result is a single table.
    "random variable": "Variable {name}, {meaning}: {law}, mean {mean:g}, CoV {cov:g} ({source}).",
    "random size": "Variable {name}, {meaning}: {law}, mean {mean:g}, deviation {sd:g} mm ({source}).",
    "factors of a method": "Factors of {method}: {values} ({source}).",
    "unconfirmed source": "unconfirmed: {source}",
}
