"""Expected values are hand calculations from the definitions of the units and conversions."""

import numpy as np
import pytest
from pytest import approx

from shearbench import ShearbenchError
from shearbench.specimen.concrete import Conversions, elastic_modulus
from shearbench.specimen.fields import field_with_unit
from shearbench.specimen.table import completed, told_apart
from shearbench.specimen.validation import faults
from tests.support import STIRRUPS, TENDONS, beam

NAN = np.array([np.nan])


@pytest.mark.parametrize(
    ("name", "field", "factor"),
    [
        ("d_in", "d_mm", 25.4),
        ("b_cm", "b_mm", 10),
        ("a_m", "a_mm", 1000),
        ("As_in2", "As_mm2", 645.16),
        ("fc_psi", "fc_MPa", 0.00689476),
        ("fy_ksi", "fy_MPa", 6.89476),
        ("fprism_kgf/cm2", "fprism_MPa", 0.0980665),
        ("V_test_kip", "V_test_kN", 4.44822),
        ("V_test_N", "V_test_kN", 0.001),
        ("V_test_kgf", "V_test_kN", 0.00980665),
        ("V_test_tf", "V_test_kN", 9.80665),
        ("v_test_psi", "v_test_MPa", 0.00689476),
        ("rho_w_pct", "rho_w", 0.01),
        ("A_D", "a_d", 1),
    ],
)
def test_units_in_names(name, field, factor):
    found, size = field_with_unit(name)
    assert (found.name, size) == (field, approx(factor, rel=1e-5))


def test_a_unit_of_another_dimension_is_refused():
    with pytest.raises(ShearbenchError, match="d_kN"):
        field_with_unit("d_kN")


def test_concrete_conversions():
    convert = Conversions()
    cube = convert.cube_strength(np.array([30.0]), NAN, NAN)
    assert cube == approx(37.5)
    assert convert.prism_strength(np.array([37.5, 80])) == approx([37.5 * 0.7325, 80 * 0.72])
    # Between the rows for Rb = 32 and 36; the ends of the table times (Rb / end)^(2/3).
    assert convert.tensile_strength(np.array([35, 142, 3.75]), NAN) == approx([2.4, 3.8 * 1.587401, 0.85 / 1.587401])
    assert elastic_modulus(np.array([34, 100.0])) == approx([37_500, 43_000])
    assert Conversions(tensile="power").tensile_strength(NAN, np.array([27.0])) == approx(0.232 * 9)


@pytest.mark.parametrize("convert", [Conversions(), Conversions(prism=0.75)])
def test_a_prism_strength_converts_back_to_its_cube(convert):
    cubes = np.array([10, 37.5, 50, 90.0])
    assert convert.cube_strength(NAN, NAN, convert.prism_strength(cubes)) == approx(cubes)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, "slender"),
        ({"a_mm": None, "a_d": 2.4, "d_mm": 303}, "slender"),
        (STIRRUPS, "slender-stirrups"),
        ({"a_mm": 800} | STIRRUPS, "deep"),
        (TENDONS, "prestressed"),
        ({"load": "uniform", "span_mm": 3000, "a_mm": None}, "deep"),
        ({"a_mm": None}, "unknown-span"),
    ],
)
def test_beam_classes(changes, expected):
    assert completed(beam(**changes))["beam_class"].item() == expected


def test_either_or_fields():
    row = completed(beam(a_mm=None, a_d=3, As_mm2=None, rho_l=0.02, Asw_mm2=100, s_mm=250, v_test_MPa=1.5)).iloc[0]
    assert list(row[["a_mm", "As_mm2", "rho_w", "V_test_kN"]]) == approx([1050, 1400, 0.002, 105])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"b_mm": -200}, "b_mm"),
        ({"d_mm": 401}, "d_mm"),
        ({"fc_MPa": None}, "fc_MPa"),
        ({"rho_l": 1.5}, "rho_l"),
        ({"Asw_mm2": 100}, "s_mm"),
        ({"s_mm": 100}, "Asw_mm2"),
        ({"fpe_MPa": 900}, "Ap_mm2"),
        ({"shape": "tee", "bf_mm": 600}, "hf_mm"),
        ({"shape": "rect", "bf_mm": 600, "hf_mm": 80}, "bf_mm"),
        ({"shape": "cross", "bf2_mm": 600, "hf2_mm": 80}, "yf2_mm"),
        ({"load_angle_deg": 120}, "load_angle_deg"),
        ({"taper_deg": 20}, "taper_deg"),
    ],
)
def test_each_impossible_beam_has_one_fault(changes, field):
    assert [fault.field for fault in faults(beam(**changes), needs_result=False)] == [field]


def test_repeated_names_never_collide():
    assert told_apart(["A", "A~1", "A", "B"]) == ["A~2", "A~1", "A~3", "B"]
