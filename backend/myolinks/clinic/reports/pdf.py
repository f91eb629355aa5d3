"""Writes the sections of the PDF progress report, which is meant for the medical record."""

import tempfile
from pathlib import Path

from myolinks.clinic.live.assessment import Finding
from myolinks.clinic.prescriptions.wording import describe, describe_shots
from myolinks.clinic.progress.activity import mean_of
from myolinks.clinic.progress.charts import Chart, charts_of
from myolinks.clinic.progress.recovery_charts import CHART_KEY, recovery_sections
from myolinks.clinic.progress.recovery_wording import NOT_STRENGTH
from myolinks.clinic.reports.pdf_charts import (
    COLUMNS,
    RECOVERY_MM,
    ROW_MM,
    draw_charts,
    draw_recovery,
)
from myolinks.clinic.reports.pdf_document import PdfDocument
from myolinks.clinic.reports.report import Report
from myolinks.pages import day_text, number_text
from myolinks.store.patient_days import day_of

_FOOT = "Myolinks is not a certified medical device and claims no clinical outcome."
_HOW_TO_READ = (
    "Success and score are against each day's lines, which follow the leg, and the difficulty is a "
    "setting, so none of them measures recovery. Wobble is variation during the hold; lower is "
    "steadier. Repetitions touched by a sensor fault are left out."
)
_HOLDS = (
    "The other repetitions were holds: putts, approaches and bunker shots. They count in dose and "
    "adherence. Every other figure in this report is of the full efforts alone."
)


def progress_pdf(report: Report) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        return _write(report, Path(scratch))


def _write(report: Report, scratch: Path) -> bytes:
    patient, activity = report.patient, report.activity
    identity = [patient.name]
    identity += [f"born {day_text(patient.birth_date)}"] if patient.birth_date else []
    identity += [f"record {patient.record_number}"] if patient.record_number else []
    origins = activity.origins or (["simulated"] if patient.simulated else [])
    identity += [f"{' and '.join(origins).upper()} DATA"] if origins else []
    document = PdfDocument("  |  ".join(identity), _FOOT, _typed_text(report), scratch)
    document.set_title("Myolinks progress report")
    document.set_lang("en")
    document.add_page()
    document.heading("Leg exercise progress report", 17)
    document.paragraph(patient.name, bold=True)
    document.paragraph(
        f"{day_text(activity.first)} to {day_text(activity.last)} ({patient.time_zone}). "
        f"Weak leg: {report.prescribed.prescription.side}. Prepared by {report.author}."
    )
    if unreal := [each for each in origins if each != "imported"]:
        document.paragraph(
            f"This holds {' and '.join(unreal)} data, not measured on a patient.", bold=True
        )
    if "imported" in origins:
        document.paragraph("This holds imported recordings, made with other equipment.", bold=True)
    for section in (
        _summary,
        _symptoms,
        _recovery,
        _tests,
        _dose,
        _assessment,
        _prescription,
        _goals_and_notes,
        _exercises,
    ):
        section(document, report)
    return bytes(document.output())


def _typed_text(report: Report) -> str:
    """Return all the text that people typed, from which the document chooses its fonts."""
    texts = [
        report.patient.name,
        report.patient.record_number,
        report.author,
        *report.names.values(),
        *(each.why for each in report.status.flags),
        *(each.text for each in report.activity.symptoms),
    ]
    texts += [each.tailored().label for each in report.prescribed.prescription.assignments]
    texts += [each.text for each in report.goals]
    return "".join(texts + [each.text + each.author for each in report.notes])


def _summary(document: PdfDocument, report: Report) -> None:
    activity = report.activity
    document.heading("Summary")
    for flag in report.status.flags:
        document.paragraph(f"{flag.title}. {flag.why}", bold=True)
    if not activity.tallies:
        document.paragraph("No repetitions were played in this period.")
        return
    rated = activity.rated_pain.values()
    pain = f"{max(rated)} out of 10" if rated else "not rated"
    adherence = number_text(activity.adherence(activity.days))
    document.paragraph(
        f"Days played: {len(activity.repetitions)}. Repetitions: {activity.repetitions.total()}. "
        f"Adherence to the plan: {adherence} %. Worst pain after a session: {pain}."
    )


def _symptoms(document: PdfDocument, report: Report) -> None:
    if symptoms := report.activity.symptoms:
        document.heading("Reported by the patient")
        lines = (f"{day_text(each.day)}, {each.at:%H:%M}. {each.text}" for each in symptoms)
        document.paragraph("\n".join(lines))


def _recovery(document: PdfDocument, report: Report) -> None:
    sections = recovery_sections(report.recoveries, report.activity)
    for section in sections:
        document.heading(
            f"{section.name}: activation and co-contraction", needs_mm=RECOVERY_MM + 35
        )
        lines = [chart.summary for chart in section.charts]
        lines.append(f"Activation since the start: {section.gain}.")
        lines += [f"Silent or faint: {section.silent}."] if section.silent else []
        document.paragraph("\n".join(lines))
        document.image(draw_recovery(section.charts), w=document.epw, alt_text=" ".join(lines))
    if sections:
        document.small_print(f"{NOT_STRENGTH} {CHART_KEY} Trends are as of the report's last day.")


def _dose(document: PdfDocument, report: Report) -> None:
    if not (tallies := report.activity.tallies):
        return
    document.heading("Dose", needs_mm=ROW_MM + 30)
    rows = [
        ["Exercise", "Days", "Repetitions", "Full efforts", "Success", "Days with a low warm-up"]
    ]
    for exercise, name in report.names.items():
        own = [each for each in tallies if each.exercise == exercise]
        activations = ((e.day, report.activations.get((e.session_id, exercise))) for e in own)
        rows.append(
            [
                name,
                str(len({each.day for each in own})),
                str(sum(each.repetitions for each in own)),
                str(sum(each.full_efforts for each in own)),
                f"{number_text(mean_of(own, 'success_percent'))} %",
                str(len({day for day, each in activations if each and each.low_warm_up})),
            ]
        )
    document.grid(rows, [4, 1.3, 2.3, 2.3, 1.8, 4.6])
    if any(each.full_efforts < each.repetitions for each in tallies):
        document.ln(1)
        document.small_print(_HOLDS)
    document.ln(3)
    _charts(document, charts_of(report.activity, None)[:2])


def _assessment(document: PdfDocument, report: Report) -> None:
    def describe_finding(found: Finding | None) -> str:
        if not found:
            return "-"
        origin = "" if found.origin == "device" else f", {found.origin}"
        day = day_text(day_of(report.patient, found.taken_at))
        return f"{number_text(found.effort_uv)} µV ({day}{origin})"

    if report.assessment:
        document.heading("Latest assessment: effort above rest")
        rows = [
            [
                each.muscle.label.capitalize(),
                describe_finding(each.weak),
                describe_finding(each.sound),
                number_text(each.percent_of_sound),
            ]
            for each in report.assessment
        ]
        document.grid(
            [["Muscle", "Weak leg", "Sound leg", "Weak of sound, %"], *rows], [4, 5, 5, 3]
        )


def _tests(document: PdfDocument, report: Report) -> None:
    if report.outcomes:
        document.heading("Clinical tests")
        rows = [
            [o.test.name, day_text(o.row.day), o.result_text, o.change_text]
            for o in report.outcomes
        ]
        document.grid(
            [["Test", "Date", "Result", "Change since the first"], *rows], [3, 2.2, 4.6, 5]
        )
        bases = dict.fromkeys(f"{each.test.name} {each.test.basis}" for each in report.outcomes)
        document.ln(1)
        document.paragraph(f"Meaningful change: {'; '.join(bases)}.")


def _prescription(document: PdfDocument, report: Report) -> None:
    prescription = report.prescribed.prescription
    document.heading(f"Prescription, version {report.prescribed.version}")
    difficulty = (
        f"adapts between {prescription.easiest} and {prescription.hardest} "
        f"towards {prescription.success_target} % success"
        if prescription.adaptive
        else f"is fixed at {prescription.difficulty}"
    )
    document.paragraph("\n".join(describe(each) for each in prescription.allowed))
    document.paragraph(f"Days a week: {prescription.days_a_week}. Difficulty {difficulty}.")
    rests = " to ".join(map(str, dict.fromkeys(prescription.rest_bounds_s)))
    document.paragraph(f"Rests between sets: {rests} s. {describe_shots(prescription)}")


def _goals_and_notes(document: PdfDocument, report: Report) -> None:
    if report.goals:
        document.heading("Goals")
    for goal in report.goals:
        due = f"due {day_text(goal.due)}" if goal.due else "open"
        document.paragraph(
            f"{goal.text} ({f'reached {day_text(goal.reached)}' if goal.reached else due})"
        )
    if report.notes:
        document.heading("Notes")
    for note in report.notes:
        document.paragraph(
            f"{day_text(day_of(report.patient, note.created_at))}, {note.author}", bold=True
        )
        document.paragraph(note.text)


def _exercises(document: PdfDocument, report: Report) -> None:
    for exercise, name in report.names.items():
        charts = charts_of(report.activity, exercise)[2:]
        document.heading(
            f"{name}: how it was played", needs_mm=15 + ROW_MM * -(-len(charts) // COLUMNS)
        )
        _charts(document, charts)
    if report.names:
        document.ln(2)
        document.small_print(_HOW_TO_READ)


def _charts(document: PdfDocument, charts: list[Chart]) -> None:
    if charts:
        summary = " ".join(f"{chart.title}: {chart.summary}" for chart in charts)
        document.image(draw_charts(charts), w=document.epw, alt_text=summary)
