"""The muscles that the exercises use."""

from enum import StrEnum
from typing import Literal

Side = Literal["left", "right"]


class Muscle(StrEnum):
    GLUTEUS_MEDIUS = "gluteus-medius"
    TENSOR_FASCIAE_LATAE = "tensor-fasciae-latae"
    VASTUS_MEDIALIS = "vastus-medialis"
    BICEPS_FEMORIS = "biceps-femoris"
    TIBIALIS_ANTERIOR = "tibialis-anterior"
    GASTROCNEMIUS_MEDIALIS = "gastrocnemius-medialis"
    RECTUS_FEMORIS = "rectus-femoris"
    SEMITENDINOSUS = "semitendinosus"

    @property
    def label(self) -> str:
        return self.value.replace("-", " ")

    @property
    def initials(self) -> str:
        special = {"gluteus-medius": "GMed", "gastrocnemius-medialis": "MG", "semitendinosus": "ST"}
        return special.get(self) or "".join(word[0] for word in self.label.upper().split())


SIX_SENSORS = (
    Muscle.GLUTEUS_MEDIUS,
    Muscle.TENSOR_FASCIAE_LATAE,
    Muscle.VASTUS_MEDIALIS,
    Muscle.BICEPS_FEMORIS,
    Muscle.TIBIALIS_ANTERIOR,
    Muscle.GASTROCNEMIUS_MEDIALIS,
)
