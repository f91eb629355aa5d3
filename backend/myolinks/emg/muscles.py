"""The muscles that Myolinks knows, and the names under which recordings list them."""

import re
import unicodedata
from enum import StrEnum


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

# English, Latin and Spanish, matched against whole words in lower case without accents.
# "GM" is left out: it stands for gluteus medius, gluteus maximus and gastrocnemius medialis alike.
_NAMES = {
    Muscle.GLUTEUS_MEDIUS: r"gmed|glut\w* ?med\w*",
    Muscle.TENSOR_FASCIAE_LATAE: r"tfl|tensor( de la | )?fasc\w*",
    Muscle.VASTUS_MEDIALIS: r"vmo?|vas\w* ?(med\w*|interno)",
    Muscle.BICEPS_FEMORIS: r"bf|bic\w* ?(fem\w*|crural)",
    Muscle.TIBIALIS_ANTERIOR: r"ta|tib\w* ?ant\w*",
    Muscle.GASTROCNEMIUS_MEDIALIS: (
        r"mg|gas\w* ?med\w*|med\w* ?gas\w*|gemelo interno|(?<!lateral )gastroc\w*(?! lat)"
    ),
    Muscle.RECTUS_FEMORIS: r"rf|rec\w* ?(fem\w*|anterior)",
    Muscle.SEMITENDINOSUS: r"st|semiten\w*",
}


def recognise_muscle(name: str) -> Muscle | None:
    """Return the one muscle that a channel's name stands for, as in `EMG Vasto Medial` or `VM`."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    words = " ".join(re.findall(r"[a-z]+", plain))
    found = [muscle for muscle, names in _NAMES.items() if re.search(rf"\b({names})\b", words)]
    return found[0] if len(found) == 1 else None
