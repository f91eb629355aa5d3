"""The tour's courses, by their stored id and in the order in which they open."""

from myolinks.golf.courses import alpine, canyon, highlands, island, links, park
from myolinks.golf.courses.design import Design
from myolinks.golf.hole import CourseId

COURSES: dict[CourseId, tuple[Design, ...]] = {
    "park": park.HOLES,
    "links": links.HOLES,
    "highlands": highlands.HOLES,
    "canyon": canyon.HOLES,
    "alpine": alpine.HOLES,
    "island": island.HOLES,
}


def pars_of(course: CourseId) -> tuple[int, ...]:
    return tuple(design.par for design in COURSES[course])
