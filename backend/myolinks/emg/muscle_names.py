"""Recognises muscles and sides in the names that devices and recordings give to channels."""

import re
import unicodedata
from dataclasses import dataclass

from myolinks.emg.muscles import Muscle, Side

# These English, Latin and Spanish names match whole words, in lower case without accents.
_NAMES: dict[str, str] = {
    Muscle.GLUTEUS_MEDIUS: r"gl? ?med|glu\w* ?me(d\w*)?",
    Muscle.TENSOR_FASCIAE_LATAE: r"tfl|tens(or)?( de la | )?fas\w*",
    Muscle.VASTUS_MEDIALIS: r"vmo?|v ?med|vas\w* ?(med\w*|interno)",
    Muscle.BICEPS_FEMORIS: r"bf(lh|sh)?|bi(c\w*)? ?(fem\w*|crural)|lat\w* ?ham\w*",
    Muscle.TIBIALIS_ANTERIOR: r"ta|tib\w* ?ant\w*|ant\w* ?tib\w*|tibialis(?! post)",
    Muscle.GASTROCNEMIUS_MEDIALIS: r"mg|mgas|gas\w* ?med\w*|med\w* ?gas\w*|gemelo interno",
    Muscle.RECTUS_FEMORIS: r"rf|rec\w* ?(fem\w*|anterior)",
    Muscle.SEMITENDINOSUS: r"st|semi ?ten\w*|med\w* ?ham\w*",
    "vastus-lateralis": r"vlo?|v ?lat|vas\w* ?(lat\w*|externo)",
    "gastrocnemius-lateralis": r"lg|gl(?! ?m)|gas\w* ?lat\w*|lat\w* ?gas\w*|gemelo externo",
    "gluteus-maximus": r"gl? ?max|glu\w* ?(max\w*|mayor)",
    "soleus": r"sol|soleus|soleo",
    "semimembranosus": r"semi ?mem\w*",
    "peroneus-longus": r"pl|(per|fib)\w* ?(long\w*|largo)",
    "erector-spinae": r"ers|erec\w* ?spi\w*",
    "biceps-brachii": r"bic\w* ?bra\w*",
    "triceps-brachii": r"tric\w* ?bra\w*",
}
# Where only one head has a sensor, it is the medial one.
_CALF = r"gastroc\w*"
# "GM" stands for gluteus medius, gluteus maximus and gastrocnemius medialis alike.
_VAGUE = (
    r"gm|gas|ham|hams\w*|quad|quads|quadriceps|vastus|glut\w*|calf|biceps?|triceps?|delt\w*|"
    r"trap\w*|pect\w*|flexor|extensor|a[bd]ductor\w*|peron\w*|rectus|tibialis|masseter|muscle"
)
_SIDES: dict[Side, str] = {
    "left": r"l|lt|left|izq|izquierd[oa]|links|gauche",
    "right": r"r|rt|right|der|derech[oa]|rechts|droite?",
}
_ANY_SIDE = "|".join(_SIDES.values())
_MUSCLES = {muscle.value: muscle for muscle in Muscle}


@dataclass(frozen=True)
class MuscleSite:
    """The muscle and the side on which a channel's name says that its sensor sat."""

    muscle_id: str | None = None  # may be a muscle that no exercise uses
    side: Side | None = None
    on_muscle: bool = False  # true even where it is not clear which muscle

    @property
    def muscle(self) -> Muscle | None:
        return _MUSCLES.get(self.muscle_id or "")


def plain_words(name: str) -> str:
    """Return the words of a name in lower case, without accents, digits or punctuation."""
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[a-z]+", letters.lower().replace("1st", "")))


def site_named(name: str) -> MuscleSite:
    """Return the muscle and side in a name such as `EMG Vasto Medial`, `VM_left` or `RTA`."""
    words = plain_words(name[:200])
    found = {key: match for key, names in _NAMES.items() if (match := _search(names, words))}
    if not found and (calf := _search(_CALF, words)):
        found = {Muscle.GASTROCNEMIUS_MEDIALIS: calf}
    match = next(iter(found.values()), None) or _search(_VAGUE, words)
    if match and match["side"]:
        words += f" {match['side']}"
    sides = [side for side, names in _SIDES.items() if re.search(rf"\b({names})\b", words)]
    return MuscleSite(
        str(next(iter(found))) if len(found) == 1 else None,
        sides[0] if len(sides) == 1 else None,
        on_muscle=match is not None,
    )


def _search(names: str, words: str) -> re.Match[str] | None:
    return re.search(rf"\b(emg)?(?P<side>{_ANY_SIDE})??({names})(emg)?\b", words)
