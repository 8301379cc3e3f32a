"""The same capacities from structuralcodes, one beam at a time, in N. The tests use them as an oracle."""

import math
from typing import Any

from scipy.optimize import brentq
from structuralcodes.codes import ec2_2004, mc2010

ES = 200_000.0
_FLATTEST = math.degrees(math.atan(1 / 2.5))


def _best_angle(stirrups: Any, strut: Any, flattest: float) -> float:
    """The largest min(stirrups, strut) from `flattest` to 45 degrees, where one falls and the other rises."""
    if stirrups(flattest) <= strut(flattest):
        return stirrups(flattest)
    if stirrups(45) >= strut(45):
        return strut(45)
    return stirrups(brentq(lambda angle: stirrups(angle) - strut(angle), flattest, 45))


def eurocode(beam: Any, N: float = 0.0) -> float:
    b, d, fc, area = beam.b_mm, beam.d_mm, beam.fc_MPa, beam.b_mm * beam.h_mm
    concrete = ec2_2004.VRdc(fc, d, beam.As_mm2, b, N, area, fc, gamma_c=1)
    if not beam.rho_w:
        return concrete
    truss = _best_angle(
        lambda angle: ec2_2004.VRds(beam.rho_w * b, 1, 0.9 * d, angle, beam.fyw_MPa, gamma_s=1),
        lambda angle: ec2_2004.VRdmax(b, 0.9 * d, fc, angle, N, area, fc),
        _FLATTEST,
    )
    return max(concrete, truss)


def model_code(beam: Any, level: int = 2, N: float = 0.0) -> float:
    """v_rd is avoided: it divides the stirrups by 1.15 whatever gamma_s is. Tension is positive there."""
    b, d, fc, As, z = beam.b_mm, beam.d_mm, beam.fc_MPa, beam.As_mm2, 0.9 * beam.d_mm
    arm = max(beam.a_mm - d, d)
    # structuralcodes has no cap on the strain, so the load that it sees stops where ex = 0.003.
    capping_load = (0.003 * 2 * ES * As + N / 2) / (arm / z + 1)

    def loads(V: float) -> dict[str, float]:
        moment = max(min(V, capping_load) * (arm + z) - V * z, 0)
        surplus = max(V - capping_load * (arm / z + 1), 0)
        return mc2010.create_load_dict(moment, V, -N - 2 * surplus, 0)

    def without_stirrups(V: float) -> float:
        return mc2010.v_rdc(2, fc, z, b, beam.dg_mm, ES, As, loads(V), gamma_c=1)

    def with_stirrups(V: float) -> float:
        state = loads(V)
        flattest = min(20 + 10000 * mc2010.epsilon_x(ES, As, z, state), 45)

        def stirrups(angle: float) -> float:
            return mc2010.v_rds(beam.rho_w * b, 1, z, beam.fyw_MPa, angle, gamma_s=1)

        def strut(angle: float) -> float:
            return mc2010.v_rd_max(2, fc, b, angle, z, ES, As, state, gamma_c=1)

        if level == 3 and stirrups(flattest) < strut(flattest):
            return stirrups(flattest) + mc2010.v_rdc(3, fc, z, b, beam.dg_mm, ES, As, state, gamma_c=1)
        return _best_angle(stirrups, strut, flattest)

    def solved(resistance: Any) -> float:
        return brentq(lambda V: resistance(V) - V, 0, fc * b * d, xtol=1e-4)

    if not beam.rho_w:
        return solved(without_stirrups)
    V = solved(with_stirrups)
    if level == 2:
        return max(V, solved(without_stirrups))
    # At level III it lets the strut pass 45 degrees, which the Model Code does not allow.
    return V if mc2010.epsilon_x(ES, As, z, loads(V)) <= 0.0025 else math.nan
