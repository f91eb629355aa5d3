"""What a patient rates after a session, from 0 to 10."""

from typing import Literal

Question = Literal["effort", "pain"]
PAIN_TO_REPORT = 4
