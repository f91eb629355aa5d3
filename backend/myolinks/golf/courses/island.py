"""To be designed."""

from myolinks.golf.courses import park

HOLES = park.HOLES
