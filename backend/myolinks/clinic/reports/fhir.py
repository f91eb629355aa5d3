"""Exports a period as a FHIR R4 bundle. The measures are our own, so their codes are too."""

import uuid
from collections.abc import Iterator
from typing import Any

from myolinks.clinic.progress.activity import ExerciseTally
from myolinks.clinic.progress.recovery_wording import trend_text
from myolinks.clinic.progress.symptom_reports import SymptomReport
from myolinks.clinic.reports.report import Report
from myolinks.store.rows import now
from myolinks.therapy.recovery.days import Activation
from myolinks.therapy.recovery.trends import Trend

_CODES = "urn:myolinks:measure"
_TEST_DATA = {"system": "http://terminology.hl7.org/CodeSystem/v3-ActReason", "code": "HTEST"}
_CATEGORIES = "http://terminology.hl7.org/CodeSystem/observation-category"
_COMPONENTS = {
    "difficulty": ("Mean difficulty, 1 to 10", "1"),
    "success_percent": ("Successful repetitions", "%"),
    "score": ("Mean score, 0 to 100", "{score}"),
    "falconer_winter": ("Co-contraction, Falconer-Winter", "%"),
    "onset_gap_s": ("Onset gap between the target muscles", "s"),
    "hold_s": ("Hold", "s"),
    "relax_s": ("Time to relax", "s"),
    "wobble_percent": ("Variation during the hold", "%"),
    "effort_uv": ("EMG amplitude; depends on the placing of the electrodes", "uV"),
}

_Json = dict[str, Any]


def bundle(report: Report) -> _Json:
    patient = report.patient
    resources = [_patient(report), *_observations(report), *_goals(report), *_trends(report)]
    for resource in resources[1:]:
        resource["subject"] = {"reference": f"urn:uuid:{patient.id}"}
    for resource in resources if patient.simulated else ():
        resource["meta"] = {"security": [_TEST_DATA]}
    return {
        "resourceType": "Bundle",
        "type": "collection",
        "timestamp": now().isoformat(timespec="seconds"),
        "entry": [{"fullUrl": f"urn:uuid:{each['id']}", "resource": each} for each in resources],
    }


def _patient(report: Report) -> _Json:
    patient = report.patient
    resource: _Json = {
        "resourceType": "Patient",
        "id": str(patient.id),
        "name": [{"text": patient.name}],
    }
    if patient.birth_date:
        resource["birthDate"] = patient.birth_date.isoformat()
    if patient.record_number:
        resource["identifier"] = [{"value": patient.record_number}]
    return resource


def _observations(report: Report) -> Iterator[_Json]:
    for tally in report.activity.tallies:
        activation = report.activations.get((tally.session_id, tally.exercise))
        yield _exercise(tally, report.names[tally.exercise], activation)
    for day, pain in sorted(report.activity.rated_pain.items()):
        key = uuid.uuid5(report.patient.id, f"pain {day}")
        resource = _observation(key, "survey", _code("pain", "Worst pain after a session, 0 to 10"))
        yield resource | {"effectiveDateTime": day.isoformat(), **_quantity(pain, "{score}")}
    yield from map(_symptom, report.activity.symptoms)
    for each in report.outcomes:
        resource = _observation(each.row.id, "exam", _code(each.row.test, each.test.name))
        yield resource | {
            "effectiveDateTime": each.row.day.isoformat(),
            "performer": [{"display": each.row.author}],
            **_quantity(each.result, each.test.ucum),
        }


def _symptom(reported: SymptomReport) -> _Json:
    if reported.pain is None:
        code = _code("symptom", "Symptom reported by the patient")
        value = {"valueCodeableConcept": _code(reported.symptom, reported.title)}
    else:
        code = _code("pain_in_play", "Pain during play, 0 to 10")
        value = _quantity(reported.pain, "{score}")
    return _observation(reported.id, "survey", code) | {
        "effectiveDateTime": reported.at.isoformat(timespec="seconds"),
        "note": [{"text": reported.text}],
        **value,
    }


def _exercise(tally: ExerciseTally, name: str, activation: Activation | None) -> _Json:
    code = _code("repetitions", "Repetitions of an exercise") | {"text": f"Repetitions of {name}"}
    resource = _observation(uuid.uuid5(tally.session_id, tally.exercise), "therapy", code)
    resource |= {
        "effectiveDateTime": tally.day.isoformat(),
        **_quantity(tally.repetitions, "{count}"),
    }
    components = [
        {"code": _code(measure, title), **_quantity(round(value, 3), unit)}
        for measure, (title, unit) in _COMPONENTS.items()
        if (value := tally.means[measure]) is not None
    ]
    title = "Full efforts among the repetitions; the other components are of these alone"
    components.append(
        {"code": _code("full_efforts", title), **_quantity(tally.full_efforts, "{count}")}
    )
    resource["component"] = [*components, *_recovery_components(tally.rules or 1, activation)]
    if tally.origin in ("simulated", "replayed"):
        resource["meta"] = {"security": [_TEST_DATA]}
    if tally.origin != "device":
        resource["note"] = [{"text": f"The signal was {tally.origin}."}]
    return resource


def _recovery_components(rules: int, activation: Activation | None) -> Iterator[_Json]:
    yield {"code": _code("scoring_rules", "Version of the scoring rules"), "valueInteger": rules}
    if activation is None:
        return
    title = "Activation of the target muscles; not strength"
    yield {
        "code": _code("activation_uv", title),
        **_quantity(round(activation.amplitude_uv, 3), "uV"),
    }
    if (ratio := activation.co_contraction) is not None:
        title = "Co-contraction: the watched muscle over the targets"
        yield {
            "code": _code("co_contraction_percent", title),
            **_quantity(round(100 * ratio, 3), "%"),
        }
    if rules > 1:  # The first rules did not judge the warm-up.
        yield {"code": _code("low_warm_up", "Low warm-up"), "valueBoolean": activation.low_warm_up}


def _trends(report: Report) -> Iterator[_Json]:
    """Give each exercise's trends as of today, unless it is too early to tell."""
    today, origins = report.activity.last, report.activity.origins
    for each in report.recoveries:
        for code, title, trend in (
            ("activation_trend", "Trend of activation", each.trends.activation),
            ("co_contraction_trend", "Trend of co-contraction", each.trends.co_contraction),
        ):
            if each.exercise not in report.names or trend.direction == "too-early":
                continue
            key = uuid.uuid5(report.patient.id, f"{code} {each.exercise} {today}")
            named = _code(code, title) | {"text": f"{title} in {each.name}"}
            resource = _observation(key, "therapy", named) | {
                "effectiveDateTime": today.isoformat(),
                "valueCodeableConcept": _code(trend.direction, trend.direction.capitalize()),
                "note": [{"text": trend_text(trend)}],
                "component": _trend_components(trend),
            }
            if {"simulated", "replayed"}.intersection(origins):
                resource["meta"] = {"security": [_TEST_DATA]}
            yield resource


def _trend_components(trend: Trend) -> list[_Json]:
    changes = (
        ("change_percent", "Estimated change", trend.change),
        ("change_low_percent", "Lower end of the change's 95 % interval", trend.low),
        ("change_high_percent", "Upper end of the change's 95 % interval", trend.high),
    )
    return [
        *(
            {"code": _code(code, title), **_quantity(round(100 * (factor - 1), 1), "%")}
            for code, title, factor in changes
        ),
        {"code": _code("days_played", "Days played"), **_quantity(trend.days, "{count}")},
    ]


def _goals(report: Report) -> Iterator[_Json]:
    for goal in report.goals:
        status = "completed" if goal.reached else "active"
        resource: _Json = {"resourceType": "Goal", "id": str(goal.id), "lifecycleStatus": status}
        due = {"target": [{"dueDate": goal.due.isoformat()}]} if goal.due else {}
        yield resource | {"description": {"text": goal.text}, **due}


def _observation(key: uuid.UUID, category: str, code: _Json) -> _Json:
    return {
        "resourceType": "Observation",
        "id": str(key),
        "status": "final",
        "category": [{"coding": [{"system": _CATEGORIES, "code": category}]}],
        "code": code,
    }


def _code(code: str, title: str) -> _Json:
    return {"coding": [{"system": _CODES, "code": code, "display": title}], "text": title}


def _quantity(value: float, ucum: str) -> _Json:
    unit = {"unit": ucum.strip("{}"), "system": "http://unitsofmeasure.org", "code": ucum}
    return {"valueQuantity": {"value": value, **unit}}
