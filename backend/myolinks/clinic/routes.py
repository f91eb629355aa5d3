"""All of the clinic's routes."""

from myolinks.clinic.accounts import administration, own_account, sign_in_routes
from myolinks.clinic.imports import routes as imports
from myolinks.clinic.live import assessment, live_view
from myolinks.clinic.patients import details, notes
from myolinks.clinic.placement import photo_routes, socket_route
from myolinks.clinic.placement import routes as placement
from myolinks.clinic.prescriptions import editor, own_exercises
from myolinks.clinic.progress import caseload, overview, repetition, sessions, stretches
from myolinks.clinic.reports import downloads
from myolinks.clinic.stations import link, pairing

ROUTERS = (
    sign_in_routes.router,
    own_account.router,
    administration.router,
    caseload.router,
    details.router,  # before the overview, whose path would also match /patients/new
    overview.router,
    notes.router,
    stretches.router,
    sessions.router,
    imports.router,
    repetition.router,
    editor.router,
    own_exercises.router,
    live_view.router,
    assessment.router,
    placement.router,
    socket_route.router,
    photo_routes.router,
    downloads.router,
    pairing.router,
    link.router,
)
