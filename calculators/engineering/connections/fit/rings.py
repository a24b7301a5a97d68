"""Lamé's thick rings, as DIN 7190-1 uses them. Interference is on the diameter."""

from ...catalogue.steel import STEEL_MODULUS, STEEL_SHEAR_MODULUS
from ...worksheet.formula import Formula

SOURCE = "DIN 7190-1:2017, elastic interference fits, from one second-hand register of its formulas."
DEFAULT_FRICTION = 0.12
FRICTION_SOURCE = "Steel on steel, oil-injected: the lowest figure of DIN 7190-1, and the only one with a second source"
STEEL_POISSON = STEEL_MODULUS / (2 * STEEL_SHEAR_MODULUS) - 1
ROOM_TEMPERATURE = 20.0

DIAMETER_RATIO = Formula("Q = d / D")
SMOOTHING = Formula("U_s = 0.4 * (Rz_h + Rz_s)")
SLIP_TORQUE = Formula("T_s = pi / 2 * d**2 * l * mu * p")
# Von Mises at the bore. DIN's sqrt(3) * p / (1 - Q**2) is up to 13 % lower, in a thin hub.
HUB_STRESS = Formula("sigma_v = p_max * sqrt(3 + Q**4) / (1 - Q**2)")
CLEARANCE = Formula("U_c = 0.001 * d")
HEATING = Formula("theta_h = theta_0 + (U_max + U_c) / (alpha * d)")
