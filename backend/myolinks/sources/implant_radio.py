"""The radio link of an implanted sensor at 402 to 405 MHz, as Stango (2016) models it.

This is a calculation. Myolinks has no such sensor.
"""

import math
from dataclasses import dataclass
from statistics import NormalDist

from myolinks.errors import MyolinksError

NEAREST_MM, FURTHEST_MM = 25, 80  # the range over which the model was measured
_LOSS_AT_NEAREST_DB = 61.12
_LOSS_A_DECADE_DB = 27.1
_SHADOWING_DB = 5.10
_RECEIVING_GAIN_DBI = -3.2
_OTHER_LOSSES_DB = 6
# Thermal noise over 300 kHz, a noise figure of 10 dB, a signal to noise of 5 dB, and the losses.
_SENSITIVITY_DBM = -174 + 10 * math.log10(300e3) + 10 + 5 + _OTHER_LOSSES_DB
_BITS_A_SECOND = 151_800
_SAR_W_KG_PER_MW = 0.082
_SAR_LIMIT_W_KG = 4  # in a limb


@dataclass(frozen=True)
class Budget:
    distance_mm: float
    eirp_dbm: float
    path_loss_db: float
    sensitivity_dbm: float
    margin_db: float
    outage_probability: float
    sar_limited_power_mw: float  # into the antenna
    channels: int  # how many fit the bit rate, allowing nothing for headers


def budget(
    distance_mm: float = 45, eirp_dbm: float = -16, rate_hz: float = 1000, bits: int = 12
) -> Budget:
    """Calculate the radio's link budget for an implant at this distance from its receiver."""
    if not NEAREST_MM <= distance_mm <= FURTHEST_MM:
        raise MyolinksError(
            f"The model holds from {NEAREST_MM} to {FURTHEST_MM} mm, not at {distance_mm:g}; "
            "give a distance in that range."
        )
    if not (-100 <= eirp_dbm <= 30 and 1 <= rate_hz <= 1e6 and 1 <= bits <= 32):
        raise MyolinksError(
            "A figure is out of range; give -100 to 30 dBm, 1 Hz to 1 MHz, and 1 to 32 bits."
        )
    loss_db = _LOSS_AT_NEAREST_DB + _LOSS_A_DECADE_DB * math.log10(distance_mm / NEAREST_MM)
    margin_db = eirp_dbm - loss_db + _RECEIVING_GAIN_DBI - _SENSITIVITY_DBM
    return Budget(
        distance_mm,
        eirp_dbm,
        path_loss_db=round(loss_db, 2),
        sensitivity_dbm=round(_SENSITIVITY_DBM, 2),
        margin_db=round(margin_db, 2),
        outage_probability=NormalDist(0, _SHADOWING_DB).cdf(-margin_db),
        sar_limited_power_mw=round(_SAR_LIMIT_W_KG / _SAR_W_KG_PER_MW, 1),
        channels=int(_BITS_A_SECOND // (rate_hz * bits)),
    )
